select append_only(name)
from unnest(array['changes', 'record_versions', 'journal_entries', 'journal_seals', 'journal_checkpoints', 'claim_movements']) as name;
--> statement-breakpoint
select keep_history(name)
from unnest(array[
  'settings', 'days_off', 'trust_items', 'settlements', 'users', 'clients',
  'insurers', 'licences', 'licensing_notices', 'representatives', 'carriers', 'exempt_vehicles',
  'policies', 'policy_objects', 'policy_parties', 'claims', 'claim_movements', 'offences', 'scales'
]) as name;
--> statement-breakpoint
create function queue_for_sealing() returns trigger language plpgsql as $$
begin
  insert into journal_unsealed select id from added;
  return null;
end $$;
--> statement-breakpoint
create trigger queue_for_sealing after insert on journal_entries
referencing new table as added for each statement execute function queue_for_sealing();
--> statement-breakpoint
alter table licences add constraint licences_overlap exclude using gist (
  insurer_id with =, line with =, host_country with =, coalesce(host_regime, '') with =,
  daterange(valid_from, valid_to, '[]') with &&
) deferrable;
--> statement-breakpoint
-- Uploads are stored as they come: compressing them costs more time than the import's own writes.
alter table file_chunks alter column content set storage external;
--> statement-breakpoint
-- Sofia is the centre of two provinces, so 28 provinces have 27 centres.
create view known_settlements as
with centres (code, name, name_latin, municipality, province, postcode) as not materialized (
  values
    ('04279', 'Благоевград', 'Blagoevgrad', 'Благоевград', 'Благоевград', '2700'),
    ('07079', 'Бургас', 'Burgas', 'Бургас', 'Бургас', '8000'),
    ('10135', 'Варна', 'Varna', 'Варна', 'Варна', '9000'),
    ('10447', 'Велико Търново', 'Veliko Tarnovo', 'Велико Търново', 'Велико Търново', '5000'),
    ('10971', 'Видин', 'Vidin', 'Видин', 'Видин', '3700'),
    ('12259', 'Враца', 'Vratsa', 'Враца', 'Враца', '3000'),
    ('14218', 'Габрово', 'Gabrovo', 'Габрово', 'Габрово', '5300'),
    ('40909', 'Кърджали', 'Kardzhali', 'Кърджали', 'Кърджали', '6600'),
    ('41112', 'Кюстендил', 'Kyustendil', 'Кюстендил', 'Кюстендил', '2500'),
    ('43952', 'Ловеч', 'Lovech', 'Ловеч', 'Ловеч', '5500'),
    ('48489', 'Монтана', 'Montana', 'Монтана', 'Монтана', '3400'),
    ('55155', 'Пазарджик', 'Pazardzhik', 'Пазарджик', 'Пазарджик', '4400'),
    ('55871', 'Перник', 'Pernik', 'Перник', 'Перник', '2300'),
    ('56722', 'Плевен', 'Pleven', 'Плевен', 'Плевен', '5800'),
    ('56784', 'Пловдив', 'Plovdiv', 'Пловдив', 'Пловдив', '4000'),
    ('61710', 'Разград', 'Razgrad', 'Разград', 'Разград', '7200'),
    ('63427', 'Русе', 'Ruse', 'Русе', 'Русе', '7000'),
    ('66425', 'Силистра', 'Silistra', 'Силистра', 'Силистра', '7500'),
    ('67338', 'Сливен', 'Sliven', 'Сливен', 'Сливен', '8800'),
    ('67653', 'Смолян', 'Smolyan', 'Смолян', 'Смолян', '4700'),
    ('68134', 'София', 'Sofia', 'Столична', 'София (столица)', '1000'),
    ('68850', 'Стара Загора', 'Stara Zagora', 'Стара Загора', 'Стара Загора', '6000'),
    ('72624', 'Добрич', 'Dobrich', 'Добрич', 'Добрич', '9300'),
    ('73626', 'Търговище', 'Targovishte', 'Търговище', 'Търговище', '7700'),
    ('77195', 'Хасково', 'Haskovo', 'Хасково', 'Хасково', '6300'),
    ('83510', 'Шумен', 'Shumen', 'Шумен', 'Шумен', '9700'),
    ('87374', 'Ямбол', 'Yambol', 'Ямбол', 'Ямбол', '8600')
)
select s.code, s.name, s.name_latin, s.kind, s.municipality, s.province, coalesce(s.postcode, c.postcode) as postcode
from settlements s left join centres c using (code)
union all
select code, name collate bulgarian, name_latin, 'town', municipality collate bulgarian, province collate bulgarian, postcode
from centres c where not exists (select from settlements s where s.code = c.code);

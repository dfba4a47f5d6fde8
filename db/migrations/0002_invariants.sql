-- Rebuilds the journal, still empty, as a partitioned table with the same columns and indexes.
do $$
declare
  indexes text := (select string_agg(pg_get_indexdef(indexrelid), ';') from pg_index
                   where indrelid = 'journal_entries'::regclass and not indisprimary);
begin
  alter table journal_entries rename to journal_template;
  alter sequence journal_entries_id_seq rename to journal_template_id_seq;
  create table journal_entries (like journal_template including all excluding indexes) partition by range (at);
  drop table journal_template;
  alter table journal_entries add constraint journal_entries_id_at_pk primary key (id, at);
  execute indexes;
end $$;
--> statement-breakpoint
-- Takes what no quarter does, so that a write never fails for want of a partition.
create table journal_entries_other partition of journal_entries default;
--> statement-breakpoint
select append_only('journal_entries_other');
--> statement-breakpoint
-- Gives each UTC quarter from `since` to `until` a partition. Attaching, unlike `create table … partition of`, lets
-- writers go on. Entries never move, so a quarter that has some in the default partition is left there.
-- It runs as the schema's owner, and the bounds keep a caller from making tables without end.
create function add_journal_partitions(since timestamptz, until timestamptz) returns void language plpgsql
security definer set search_path = public, pg_temp set timezone = 'UTC' set lock_timeout = '500ms' as $$
declare
  quarter timestamptz;
  name text;
begin
  for quarter in select generate_series(
    date_trunc('quarter', greatest(since, now() - interval '20 years')), least(until, now() + interval '2 years'), '3 months')
  loop
    name := to_char(quarter, '"journal_entries_"YYYY"q"Q');
    continue when to_regclass(name) is not null
      or exists (select from journal_entries_other where at >= quarter and at < quarter + interval '3 months');
    lock table only journal_entries in share update exclusive mode;
    continue when exists (select from pg_class where relname = name and relnamespace = 'public'::regnamespace);
    execute format('create table %I (like journal_entries including storage including compression)', name);
    -- A statement's trigger on the parent does not fire when a partition is addressed by its own name.
    perform append_only(name::regclass);
    execute format('alter table journal_entries attach partition %I for values from (%L) to (%L)',
      name, quarter, quarter + interval '3 months');
  end loop;
end $$;
--> statement-breakpoint
select add_journal_partitions(now(), now() + interval '3 months');
--> statement-breakpoint
select append_only(name)
from unnest(array['changes', 'record_versions', 'journal_entries', 'journal_seals', 'journal_checkpoints', 'journal_stamps',
  'journal_losses', 'claim_movements']) as name;
--> statement-breakpoint
select keep_history(name)
from unnest(array[
  'settings', 'days_off', 'trust_items', 'settlements', 'users', 'clients', 'certifications',
  'insurers', 'licences', 'licensing_notices', 'representatives', 'carriers', 'exempt_vehicles',
  'policies', 'policy_objects', 'policy_parties', 'claims', 'claim_movements', 'offences', 'scales',
  'policies_abroad', 'abroad_filings', 'accident_protocols', 'annual_figures',
  'itemised_records', 'injured_requests', 'injured_inquiries', 'uninsured_cases',
  'codes', 'vehicles', 'vehicle_plates', 'dealer_plates', 'sticker_ranges', 'stickers', 'green_cards', 'premium_corrections'
]) as name;
--> statement-breakpoint
select keep_history('legal_holds');
--> statement-breakpoint
-- Both make a copy due before its own term, so only the erasure itself may write them.
create trigger only_by_erasure before insert or update or delete or truncate on erasure_traces
for each statement execute function refuse_statement();
--> statement-breakpoint
create trigger only_by_erasure before insert or update on retention_items
for each row when (new.follows) execute function refuse_statement();
--> statement-breakpoint
create function queue_for_sealing() returns trigger language plpgsql as $$
begin
  insert into journal_unsealed values (new.id, new.at);
  return null;
end $$;
--> statement-breakpoint
create trigger queue_for_sealing after insert on journal_entries for each row execute function queue_for_sealing();
--> statement-breakpoint
alter table licences add constraint licences_overlap exclude using gist (
  insurer_id with =, line with =, host_country with =, coalesce(host_regime, '') with =,
  daterange(valid_from, valid_to + 1) with &&
) deferrable;
--> statement-breakpoint
-- Code, art. 484. Past policies may overlap among themselves, so issuing checks against those itself.
-- A short chassis number with no plate (a key that ends in a slash) identifies no vehicle.
alter table policy_objects add constraint cover_overlaps exclude using gist (vehicle_key with =, cover with &&)
where (is_liability and type is not null and vehicle_key not like '%/');
--> statement-breakpoint
alter table sticker_ranges add constraint sticker_ranges_overlap exclude using gist (int8range(first, last, '[]') with &&);
--> statement-breakpoint
select append_only('claims_histories');
--> statement-breakpoint
insert into reference_edition default values;
--> statement-breakpoint
create function renew_reference_edition() returns trigger language plpgsql as $$
begin
  update reference_edition set edition = default;
  return null;
end $$;
--> statement-breakpoint
do $$
declare
  name text;
begin
  foreach name in array array['settings', 'days_off', 'codes', 'settlements'] loop
    execute format('create trigger renew_edition after insert or update on %I
      for each statement execute function renew_reference_edition()', name);
  end loop;
end $$;
--> statement-breakpoint
-- Planning this anew for each prefix would cost five times more than running it.
create function last_policy_serial(prefix text, digits int) returns int
language plpgsql set plan_cache_mode = force_generic_plan as $$
begin
  return coalesce((
    select substr(number, length(prefix) + 1, digits)::int from policies
    where number between prefix || repeat('0', digits) and prefix || repeat('9', digits) || 'Z'
      and substr(number, length(prefix) + 1) ~ ('^\d{' || digits || '}(-[GM]+)?$')
    order by number desc limit 1), 0);
end $$;
--> statement-breakpoint
-- The first serial after the stored ones that no open transaction holds. It is held until the commit.
create function claim_policy_serial(prefix text, digits int) returns int language plpgsql as $$
declare
  serial int := last_policy_serial(prefix, digits);
  stored int;
begin
  loop
    serial := serial + 1;
    continue when not pg_try_advisory_xact_lock(hashtextextended(prefix || serial, 8));
    -- Its last holder may have committed since we looked.
    stored := last_policy_serial(prefix, digits);
    exit when stored < serial;
    serial := stored;
  end loop;
  return serial;
end $$;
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
--> statement-breakpoint
-- The code lists start with common values. From here on staff keep them.
with change as (
  insert into changes (at, event, author, door) values (now(), 'migrate', 'system', 'command') returning id, at
)
select set_config('guarantee_fund.change', id::text, true), set_config('guarantee_fund.change_time', at::text, true) from change;
--> statement-breakpoint
insert into codes (list, code, label_bg, label_en) values
  ('vehicle-kind', 'car', 'Лек автомобил', 'Car'),
  ('vehicle-kind', 'bus', 'Автобус', 'Bus'),
  ('vehicle-kind', 'truck', 'Товарен автомобил', 'Truck'),
  ('vehicle-kind', 'tractor-unit', 'Влекач', 'Tractor unit'),
  ('vehicle-kind', 'special', 'Специален автомобил', 'Special vehicle'),
  ('vehicle-kind', 'camper', 'Къмпинг автомобил', 'Camper'),
  ('vehicle-kind', 'motorcycle', 'Мотоциклет', 'Motorcycle'),
  ('vehicle-kind', 'moped', 'Мотопед', 'Moped'),
  ('vehicle-kind', 'tricycle', 'Триколесно превозно средство', 'Tricycle'),
  ('vehicle-kind', 'quadricycle', 'Четириколесно превозно средство', 'Quadricycle'),
  ('vehicle-kind', 'trailer', 'Ремарке', 'Trailer'),
  ('vehicle-kind', 'semi-trailer', 'Полуремарке', 'Semi-trailer'),
  ('vehicle-kind', 'caravan', 'Къмпинг ремарке', 'Caravan'),
  ('vehicle-kind', 'tractor', 'Трактор', 'Tractor'),
  ('vehicle-kind', 'slow', 'Бавнодвижещо се превозно средство', 'Slow vehicle'),
  ('vehicle-kind', 'self-propelled', 'Самоходна машина', 'Self-propelled machine'),
  ('vehicle-kind', 'trolleybus', 'Тролейбус', 'Trolleybus'),
  ('vehicle-kind', 'tram', 'Трамвай', 'Tram'),
  ('fuel', 'petrol', 'Бензин', 'Petrol'),
  ('fuel', 'diesel', 'Дизел', 'Diesel'),
  ('fuel', 'lpg', 'Пропан-бутан', 'LPG'),
  ('fuel', 'cng', 'Метан', 'CNG'),
  ('fuel', 'petrol-lpg', 'Бензин и газ', 'Petrol and LPG'),
  ('fuel', 'hybrid', 'Хибрид', 'Hybrid'),
  ('fuel', 'electric', 'Електричество', 'Electric'),
  ('fuel', 'hydrogen', 'Водород', 'Hydrogen'),
  ('fuel', 'none', 'Без двигател', 'No engine'),
  ('colour', 'white', 'Бял', 'White'),
  ('colour', 'black', 'Черен', 'Black'),
  ('colour', 'grey', 'Сив', 'Grey'),
  ('colour', 'silver', 'Сребрист', 'Silver'),
  ('colour', 'blue', 'Син', 'Blue'),
  ('colour', 'red', 'Червен', 'Red'),
  ('colour', 'green', 'Зелен', 'Green'),
  ('colour', 'yellow', 'Жълт', 'Yellow'),
  ('colour', 'orange', 'Оранжев', 'Orange'),
  ('colour', 'brown', 'Кафяв', 'Brown'),
  ('colour', 'beige', 'Бежов', 'Beige'),
  ('colour', 'purple', 'Лилав', 'Purple'),
  ('colour', 'other', 'Друг', 'Other'),
  ('sticker-reason', 'lost', 'Изгубен', 'Lost'),
  ('sticker-reason', 'stolen', 'Откраднат', 'Stolen'),
  ('sticker-reason', 'destroyed', 'Унищожен или повреден', 'Destroyed or damaged'),
  ('sticker-reason', 'misprinted', 'Грешно попълнен', 'Misprinted'),
  ('sticker-reason', 'instalment', 'Поредна вноска', 'Next instalment'),
  ('sticker-reason', 'policy-ended', 'Прекратена или анулирана полица', 'Policy terminated or annulled'),
  ('termination-reason', 'agreement', 'По взаимно съгласие', 'By agreement'),
  ('termination-reason', 'unpaid', 'Неплатена вноска', 'Unpaid instalment'),
  ('termination-reason', 'sale', 'Смяна на собственика', 'Change of owner'),
  ('termination-reason', 'deregistration', 'Прекратена регистрация', 'Registration ended'),
  ('termination-reason', 'total-loss', 'Погиване или кражба', 'Total loss or theft'),
  ('termination-reason', 'other', 'Друга причина', 'Another reason'),
  ('make', 'other', 'Друга марка', 'Another make');
--> statement-breakpoint
with makes (make, models) as (
  values
    ('Audi', '{A3,A4,A6,Q5}'),
    ('BMW', '{3 Series,5 Series,X3,X5}'),
    ('Citroen', '{C3,C4,Berlingo}'),
    ('Dacia', '{Duster,Logan,Sandero}'),
    ('Fiat', '{500,Doblo,Punto}'),
    ('Ford', '{Fiesta,Focus,Transit}'),
    ('Honda', '{Civic,CR-V}'),
    ('Hyundai', '{i30,Tucson}'),
    ('Kia', '{Ceed,Sportage}'),
    ('Mazda', '{3,6,CX-5}'),
    ('Mercedes-Benz', '{C-Class,E-Class,Sprinter}'),
    ('Nissan', '{Micra,Qashqai}'),
    ('Opel', '{Astra,Corsa,Zafira}'),
    ('Peugeot', '{206,307,308}'),
    ('Renault', '{Clio,Megane,Scenic}'),
    ('Seat', '{Ibiza,Leon}'),
    ('Skoda', '{Fabia,Octavia,Superb}'),
    ('Toyota', '{Corolla,RAV4,Yaris}'),
    ('Volkswagen', '{Golf,Passat,Polo}'),
    ('Volvo', '{V60,XC60}')
)
insert into codes (list, parent, code, label_bg, label_en)
select 'make', '', make, make, make from makes
union all
select 'model', make, model, model, model from makes, unnest(models::text[]) as model;
--> statement-breakpoint
-- Find an itemised record by an identifier, or a claim by a contract, that it no longer has.
create index itemised_past_identifiers on record_versions ((data ->> 'identifier')) where table_name = 'itemised_records';
--> statement-breakpoint
create index itemised_past_contracts on record_versions ((data ->> 'contract_id'))
  where table_name = 'itemised_records' and data ->> 'contract_id' is not null;
--> statement-breakpoint
-- Has `tallies` count a table's rows by the values of some of its columns. The function is written for the one table,
-- so that its statements are planned once.
create function keep_tally(target regclass, variadic columns text[]) returns void language plpgsql as $$
declare
  name text := 'tally_' || target;
  list text := array_to_string(columns, ', ');
  sort text := (select string_agg(format('%1$L, %1$I', one), ', ') from unnest(columns) one);
  tally text := format('insert into public.tallies select %L, jsonb_build_object(%s), sum(step) from (%%s) steps
    group by %s having sum(step) <> 0', target, sort, list);
  added text := format('select %s, 1 as step from added', list);
  removed text := format('select %s, -1 as step from removed', list);
begin
  execute format($f$create function %I() returns trigger language plpgsql as $b$ begin
    case tg_op when 'INSERT' then %s; when 'DELETE' then %s; when 'UPDATE' then %s;
    else delete from public.tallies where table_name = tg_table_name; end case;
    return null; end $b$ $f$,
    name, format(tally, added), format(tally, removed), format(tally, added || ' union all ' || removed));
  execute format('
    create trigger tally_insert after insert on %1$s referencing new table as added execute function %2$I();
    create trigger tally_update after update on %1$s referencing new table as added old table as removed execute function %2$I();
    create trigger tally_delete after delete on %1$s referencing old table as removed execute function %2$I();
    create trigger tally_truncate after truncate on %1$s execute function %2$I();
    alter table %1$s enable always trigger tally_insert, enable always trigger tally_update,
      enable always trigger tally_delete, enable always trigger tally_truncate', target, name);
end $$;
--> statement-breakpoint
select keep_tally('stickers', 'range_id', 'withdrawal'), keep_tally('uninsured_cases', 'state', 'due_on');

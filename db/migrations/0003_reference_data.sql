-- What a new installation knows: the provinces' centres and the code lists.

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

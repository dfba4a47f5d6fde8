import type { Catalogue } from './catalogue';

export const text = {
  vehicles: {
    title: ['Регистър на МПС', 'Vehicle register'],
    intro: [
      'Превозните средства по данни на МВР. Най-скоро променените са първи.',
      'Vehicles as MVR reports them. The most recently changed come first.',
    ],
    empty: [
      'Още няма превозни средства. МВР ги подава с файл.',
      'There are no vehicles yet. MVR delivers them by file.',
    ],
    searchHelp: [
      'Целият номер; търси се и сред предишните.',
      'The whole number; former plates are searched too.',
    ],
    feed: [
      'Последният файл от МВР е приложен на {at}{refused, plural, =0 {} one {, с # отказан ред} other {, с # отказани реда}}.',
      'The latest file from MVR was applied on {at}{refused, plural, =0 {} one {, with # row refused} other {, with # rows refused}}.',
    ],
    stale: ['Оттогава е минала повече от седмица.', 'That is more than a week ago.'],
    noFeed: ['Още няма файл от МВР.', 'No file has come from MVR yet.'],
    vehicle: ['Превозно средство', 'Vehicle'],
    registration: ['Регистрация', 'Registration'],
    platePassed: ['Номерът е на друго МПС', 'Plate now on another vehicle'],
    plates: ['Предишни регистрационни номера', 'Former plates'],
    noPlates: ['Не са известни предишни номера.', 'No former plates are known.'],
    cover: ['Покритие по „Гражданска отговорност“', 'Liability cover'],
    noCover: ['В регистъра няма полица за това МПС.', 'The register has no policy for this vehicle.'],
    gap: ['Без покритие', 'No cover'],
    days: ['{days, plural, one {# ден} other {# дни}}', '{days, plural, one {# day} other {# days}}'],
    cases: ['Преписки за липса на застраховка', 'Cases for lack of cover'],
    accidents: ['Произшествия', 'Accidents'],
    claims: ['Претенции', 'Claims'],
    claimsHelp: [
      'Последните претенции за вреди, причинени от МПС или нанесени по него.',
      'The latest claims for damage that it did or suffered.',
    ],
    length: ['Продължителност', 'Length'],
    viewed: ['Отвесната черта е {at}.', 'The vertical line marks {at}.'],
  },
  dealerPlates: {
    title: ['Временни табели на търговци', 'Dealer plates'],
    intro: [
      'Табелите, които МВР е предоставило на търговци, внасящи превозни средства.',
      'The plates that MVR has handed to traders who import vehicles.',
    ],
    empty: ['Още няма табели. МВР ги подава с файл.', 'There are no plates yet. MVR delivers them by file.'],
    purposeHelp: [
      'Посочете цел, за да видите търговците. Тя се записва в журнала.',
      'State a purpose to see the traders. It is journalled.',
    ],
    policy: ['Полица в сила', 'Policy in force'],
    withheld: ['След посочване на цел', 'After a purpose is stated'],
  },
} satisfies Catalogue;

export const problems = {
  'plate-given-twice': [
    'Друг ред дава същия регистрационен номер на превозно средство със същия номер на рама.',
    'Another row gives the same plate to a vehicle with the same chassis number.',
  ],
  'vehicle-not-in-register': [
    'В регистъра няма такова превозно средство. Първо качете файла с превозните средства.',
    'The register has no such vehicle. Upload the file of vehicles first.',
  ],
  'plate-still-worn': [
    'Датата е в бъдещето, а файлът е само за вече свалени номера.',
    'The date is in the future, and this file is only for plates already taken off.',
  ],
} satisfies Catalogue;

export const events = {
  'search-vehicles': ['Търсене в регистъра на МПС', 'Vehicle register searched'],
  'show-vehicle': ['Преглед на МПС и покритието му', 'Vehicle and its cover viewed'],
  'search-dealer-plates': ['Търсене на временни табели', 'Dealer plates searched'],
} satisfies Catalogue;

export const fields = {
  by: ['Търсене по', 'Search by'],
  engineCc: ['Обем на двигателя, куб. см', 'Engine size, cc'],
  powerKw: ['Мощност, kW', 'Power, kW'],
  seats: ['Брой места', 'Seats'],
  massF1: ['Максимална маса (F1), кг', 'Maximum mass (F1), kg'],
  massF3: ['Маса на състава (F3), кг', 'Mass of the combination (F3), kg'],
  massG: ['Собствена маса (G), кг', 'Own mass (G), kg'],
  fuel: ['Гориво', 'Fuel'],
  colour: ['Цвят', 'Colour'],
  region: ['Област на регистрация', 'Region'],
  stopped: ['Спряно от движение', 'Stopped from use'],
  deregisteredUninsured: ['Прекратено поради липса на застраховка', 'Deregistered for lack of cover'],
  group: ['Групи', 'Groups'],
  previousPlate: ['Предишен номер', 'Previous plate'],
  currentPlate: ['Сегашен номер', 'Current plate'],
  wornFrom: ['Поставен на', 'Put on'],
  wornTo: ['Свален на', 'Taken off'],
  ownerType: ['Собственик', 'Owned by'],
  birthYears: ['Години на раждане на собствениците и ползвателите', 'Birth years of owners and users'],
  traderIdType: ['Вид идентификатор на търговеца', 'Trader’s identifier type'],
  traderId: ['Идентификатор на търговеца', 'Trader’s identifier'],
  traderName: ['Търговец', 'Trader'],
  returnedOn: ['Върната на', 'Returned on'],
  plateOrVin: ['Регистрационен номер или рама', 'Plate or chassis number'],
  sticker: ['Стикер', 'Sticker'],
  at: ['Дата и час', 'Date and time'],
} satisfies Catalogue;

export const codes = {
  vehicleStatus: {
    registered: ['Регистрирано', 'Registered'],
    stopped: ['Спряно от движение', 'Stopped from use'],
    deregistered: ['Служебно прекратено', 'Deregistered: no cover'],
    ended: ['Прекратена регистрация', 'Registration ended'],
  },
  vehicleGroup: {
    а: ['а) със запор или с временна регистрация', 'а) under distraint, or temporarily registered'],
    б: [
      'б) на държавен орган, на особен режим или издирвано',
      'б) of a state body, under a special regime, or wanted',
    ],
    в: [
      'в) продадено на чужденец, или ремарке извън категория О1',
      'в) sold to a foreigner, or a trailer other than O1',
    ],
    г: ['г) с транзитна регистрация', 'г) registered for transit'],
    д: ['д) ремарке от категория О1', 'д) a trailer of category O1'],
    е: ['е) мотоциклет, мотопед, три- или четириколка', 'е) a motorcycle, moped, tricycle or quadricycle'],
  },
  ownerType: { person: ['Физическо лице', 'A person'], company: ['Юридическо лице', 'A company'] },
  dealerPlateStatus: {
    valid: ['Валидна', 'Valid'],
    expired: ['Изтекла', 'Expired'],
    returned: ['Върната', 'Returned'],
  },
  province: {
    BLG: ['Благоевград', 'Blagoevgrad'],
    BGS: ['Бургас', 'Burgas'],
    VAR: ['Варна', 'Varna'],
    VTR: ['Велико Търново', 'Veliko Tarnovo'],
    VID: ['Видин', 'Vidin'],
    VRC: ['Враца', 'Vratsa'],
    GAB: ['Габрово', 'Gabrovo'],
    DOB: ['Добрич', 'Dobrich'],
    KRZ: ['Кърджали', 'Kardzhali'],
    KNL: ['Кюстендил', 'Kyustendil'],
    LOV: ['Ловеч', 'Lovech'],
    MON: ['Монтана', 'Montana'],
    PAZ: ['Пазарджик', 'Pazardzhik'],
    PER: ['Перник', 'Pernik'],
    PVN: ['Плевен', 'Pleven'],
    PDV: ['Пловдив', 'Plovdiv'],
    RAZ: ['Разград', 'Razgrad'],
    RSE: ['Русе', 'Ruse'],
    SLS: ['Силистра', 'Silistra'],
    SLV: ['Сливен', 'Sliven'],
    SML: ['Смолян', 'Smolyan'],
    SOF: ['София-град', 'Sofia City'],
    SFO: ['София-област', 'Sofia Province'],
    SZR: ['Стара Загора', 'Stara Zagora'],
    TGV: ['Търговище', 'Targovishte'],
    HKV: ['Хасково', 'Haskovo'],
    SHU: ['Шумен', 'Shumen'],
    JAM: ['Ямбол', 'Yambol'],
  },
} satisfies Catalogue;

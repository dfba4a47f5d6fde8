import type { Catalogue } from './catalogue';

export const text = {
  insurers: {
    title: ['Застрахователи', 'Insurers'],
    intro: [
      'Застрахователи по „Гражданска отговорност“ на автомобилистите (чл. 14) и „Злополука“ на пътниците (чл. 15).',
      'Insurers of motor third-party liability (art. 14) and of passenger accident (art. 15).',
    ],
    empty: [
      'Още няма застрахователи. Те се вписват от промените в лицензи на КФН, от файл или ръчно.',
      'There are no insurers yet. They come from KFN’s licensing changes, from a file or by hand.',
    ],
    add: ['Нов застраховател', 'New insurer'],
    edit: ['Редакция на застраховател', 'Edit insurer'],
    lines: ['Лицензи в сила', 'Licences in force'],
    incomplete: ['Непълен запис', 'Incomplete'],
    missing: [
      'Записът е непълен. Чл. 14 и 15 изискват още: {what}.',
      'This record is incomplete. Art. 14 and 15 still require: {what}.',
    ],
    identity: ['Идентификация', 'Identity'],
    headOffice: ['Адрес на управление', 'Head office'],
    local: [
      'Клон или представител по чл. 51, ал. 2 от КЗ в България',
      'Branch, or representative under Code art. 51(2), in Bulgaria',
    ],
    licences: ['Лицензи за България', 'Licences for Bulgaria'],
    noLicences: ['Няма вписан лиценз.', 'No licence is recorded.'],
    abroad: ['Дейност в други държави членки', 'Business in other member states'],
    addLicence: ['Нов лиценз или дейност в чужбина', 'New licence or business abroad'],
    editLicence: ['Редакция на лиценз', 'Edit licence'],
    licence: ['Лиценз', 'Licence'],
    hostContact: ['Клон или представител в приемащата държава', 'Branch or representative in the host state'],
    code: ['Код', 'Code'],
    inForce: ['В сила', 'In force'],
    notInForce: ['Не е в сила', 'Not in force'],
    representatives: ['Представители за уреждане на претенции', 'Claims representatives'],
    noRepresentatives: ['Няма действащи представители.', 'There are no serving representatives.'],
    allRepresentatives: ['Пълен списък ({total})', 'Full list ({total})'],
    notices: ['Промени, съобщени от КФН', 'Changes reported by KFN'],
  },
  licensing: {
    title: ['Промени в лицензи', 'Licensing changes'],
    intro: [
      'Какво е съобщила КФН по чл. 16 и дали в срок.',
      'What KFN has reported under art. 16, and whether in time.',
    ],
    empty: [
      'Още няма одобрени промени. Качете файл или въведете промяна.',
      'No change has been approved yet. Upload a file, or enter a change.',
    ],
    enter: ['Въведи промяна', 'Enter a change'],
    decision: ['Решение или уведомление', 'Decision or notification'],
    insurer: ['Данни за застрахователя', 'The insurer’s details'],
    insurerHelp: [
      'Нужни са за нов застраховател. Празно поле оставя вписаната стойност.',
      'Needed for a new insurer. An empty field keeps the stored value.',
    ],
    pick: ['Избор от регистъра', 'Pick from the register'],
    newInsurer: ['Нов застраховател', 'A new insurer'],
    due: ['(до {day})', '(due {day})'],
  },
  representatives: {
    title: ['Представители за уреждане на претенции', 'Claims representatives'],
    intro: [
      'Представителите в България на застрахователи от други държави членки и тези на българските застрахователи в чужбина (чл. 18).',
      'Representatives in Bulgaria of insurers from other member states, and those of Bulgarian insurers abroad (art. 18).',
    ],
    empty: [
      'Още няма представители. Застрахователите подават списъците си като файл.',
      'There are no representatives yet. Insurers send their lists as a file.',
    ],
    add: ['Нов представител', 'New representative'],
    edit: ['Редакция на представител', 'Edit representative'],
    insurer: ['Представляван застраховател', 'The insurer represented'],
    insurerHelp: [
      'Посочете кода на застрахователя или наименованието му.',
      'Give the insurer’s code or its name.',
    ],
    representative: ['Представител', 'Representative'],
    coverage: ['Държави без представител', 'States with no representative'],
    coverageIntro: [
      'Всеки български застраховател по „Гражданска отговорност“ назначава представител във всяка друга държава членка (чл. 503, ал. 1 от КЗ).',
      'Every Bulgarian motor insurer must appoint a representative in each other member state (Code, art. 503(1)).',
    ],
    coverageEmpty: [
      'Няма български застраховател с лиценз за „Гражданска отговорност“ в сила.',
      'No Bulgarian insurer holds a motor liability licence today.',
    ],
    covered: ['Покрити държави', 'States covered'],
    coveredOf: ['{covered} от {all}', '{covered} of {all}'],
    everywhere: ['Има представител навсякъде', 'Represented everywhere'],
    unrepresented: ['Няма представител в: {countries}.', 'No representative in: {countries}.'],
    addressHelp: [
      'За адрес в България изберете населено място; за чужбина попълнете града.',
      'For an address in Bulgaria pick the settlement; abroad, fill in the city.',
    ],
    oneInsurer: ['Един застраховател', 'One insurer'],
  },
  carriers: {
    title: ['Превозвачи', 'Carriers'],
    intro: [
      'Лицензите за обществен превоз на пътници, по данни на ИА „Автомобилна администрация“ (чл. 19).',
      'Licences for public passenger transport, as the road transport agency reports them (art. 19).',
    ],
    empty: [
      'Още няма превозвачи. ИА „Автомобилна администрация“ ги подава като файл.',
      'There are no carriers yet. The road transport agency sends them as a file.',
    ],
    add: ['Нов лиценз на превозвач', 'New carrier’s licence'],
    edit: ['Редакция на превозвач', 'Edit carrier'],
    carrier: ['Превозвач', 'Carrier'],
    licence: ['Лиценз', 'Licence'],
    licences: ['Всички лицензи на превозвача', 'All of this carrier’s licences'],
    withheld: ['Не се публикува', 'Not published'],
  },
  exemptVehicles: {
    title: ['Освободени от застраховка МПС', 'Exempt vehicles'],
    intro: [
      'Категориите превозни средства, които всяка държава членка освобождава от задължителната застраховка (чл. 20 и 21).',
      'The categories of vehicle that each member state exempts from compulsory insurance (art. 20 and 21).',
    ],
    empty: [
      'Още няма данни от информационните центрове на държавите членки.',
      'Nothing has come from the member states’ information centres yet.',
    ],
    add: ['Нова освободена категория', 'New exempt category'],
    edit: ['Редакция на освободена категория', 'Edit exempt category'],
    detail: ['Освободена категория', 'Exempt category'],
  },
  settlements: {
    title: ['Населени места', 'Settlements'],
    intro: [
      'Списъкът по ЕКАТТЕ, от който адресите взимат област, община и пощенски код. Областните центрове са вградени; пълният списък на НСИ се качва като файл.',
      'The EKATTE list, from which addresses take their province, municipality and postcode. The province centres are built in; the statistical institute’s full list is uploaded as a file.',
    ],
  },
} satisfies Catalogue;

export const problems = {
  'bad-lei': [
    'Невалиден LEI: трябват 20 знака с верни контролни цифри.',
    'Not a valid LEI: it needs 20 characters and the right check digits.',
  ],
  'wrong-regime': [
    'Режимът „Седалище в България“ е за български застраховател в България; всяка друга дейност е чрез клон или свободно предоставяне на услуги.',
    'The domestic regime is for a Bulgarian insurer at home; any other business is through a branch or by services.',
  ],
  'only-abroad': [
    'Попълва се само за дейност в друга държава членка.',
    'This is only for business in another member state.',
  ],
  'host-of-foreign-insurer': [
    'За чуждестранен застраховател се вписва само дейността в България.',
    'For a foreign insurer, only its business in Bulgaria is registered.',
  ],
  'host-country-needed': [
    'Посочете държавата членка, за която е уведомлението.',
    'Name the member state that the notification is for.',
  ],
  'insurer-exists': [
    'Вече има застраховател с тази държава и идентификационен код.',
    'An insurer with this country and identification code already exists.',
  ],
  'insurer-code-taken': [
    'Този код на застраховател е даден на друг.',
    'This insurer code belongs to another insurer.',
  ],
  'licences-overlap': [
    'Периодът се застъпва с друг лиценз за същия вид застраховка и държава.',
    'The period overlaps another licence for the same line and state.',
  ],
  'licence-start-needed': [
    'Липсва началната дата на лиценза. Лиценз не се изтрива: приключва се с крайна дата.',
    'The licence has no first day. A licence is never removed: it is closed with a last day.',
  ],
  'not-the-latest-licence': [
    'Файлът описва последния лиценз, а тези дати засягат по-ранен. Поправете го от страницата на застрахователя.',
    'The file describes the latest licence, and these dates reach an earlier one. Correct that on the insurer’s page.',
  ],
  'already-licensed': [
    'Застрахователят вече има това право към датата на влизане в сила или след нея.',
    'The insurer already holds this right on or after the effective date.',
  ],
  'nothing-to-withdraw': [
    'Към датата на влизане в сила застрахователят няма такова право.',
    'The insurer holds no such right on the effective date.',
  ],
  'withdrawn-before-start': [
    'Отнемането трябва да влезе в сила след първия ден на лиценза.',
    'A withdrawal must take effect after the first day of the licence.',
  ],
  'no-home-licence': [
    'Към тази дата застрахователят няма такъв лиценз в България.',
    'The insurer holds no such licence in Bulgaria on that date.',
  ],
  'another-regime': [
    'Застрахователят е вписан с друг режим.',
    'The insurer is registered under another regime.',
  ],
  'details-apply-now': [
    'Лицензът се променя от тази дата, но новите данни за застрахователя се вписват още при одобрението.',
    'The licence changes from this date, but the insurer’s new details are entered on approval.',
  ],
  'licence-looks-alike': [
    'Превозвачът вече има лиценз „{number}“. Ако е същият, изпишете номера по същия начин; иначе се вписва втори.',
    'The carrier already has the licence “{number}”. If this is the same one, write its number the same way; otherwise a second is entered.',
  ],
  'unknown-insurer': ['В регистъра няма такъв застраховател.', 'There is no such insurer in the register.'],
  'new-insurer-needs-name': [
    'Застрахователят е нов за регистъра, затова е нужно наименование.',
    'The insurer is new to the register, so it needs a name.',
  ],
  'insurer-has-ended': [
    'Записът на застрахователя е прекратен. Регистратор трябва първо да отмени прекратяването.',
    'The insurer’s record has ended. A registrar must take the ending back first.',
  ],
  'notice-differs': [
    'Това решение вече е вписано с други данни. Поправката се прави от регистратор, от страницата на застрахователя.',
    'This decision is already registered with other values. A registrar corrects it on the insurer’s page.',
  ],
  'decided-in-future': ['Датата на решението е в бъдещето.', 'The date of the decision is in the future.'],
  'ends-abroad-too': [
    'С лиценза приключва и дейността в: {countries}.',
    'Business in these states ends with the licence: {countries}.',
  ],
  late: ['Подадено със закъснение: срокът беше {dueOn}.', 'Sent late: it was due on {dueOn}.'],
  'insurer-needed': [
    'Посочете наименованието или кода на застрахователя.',
    'Give the insurer’s name or its code.',
  ],
  'insurer-named-otherwise': [
    'Застрахователят с този код се казва „{name}“; ползва се това наименование.',
    'The insurer with this code is named “{name}”; that name is used.',
  ],
  'insurer-not-registered': [
    'Няма български застраховател с това наименование, затова представителят не е свързан със запис.',
    'No Bulgarian insurer has this name, so the representative is not linked to a record.',
  ],
  'not-your-record': ['Застраховател подава данни само за себе си.', 'An insurer reports only for itself.'],
  'representative-at-home': [
    'Представителят е в държава, различна от тази на застрахователя.',
    'A representative serves in a state other than the insurer’s own.',
  ],
  'settlement-abroad': [
    'Код по ЕКАТТЕ има само адрес в България.',
    'Only an address in Bulgaria has an EKATTE code.',
  ],
  'representative-exists': [
    'Този представител вече е вписан за същия застраховател и държава.',
    'This representative is already registered for the same insurer and state.',
  ],
  'carrier-exists': [
    'Този лиценз на превозвача вече е вписан.',
    'This licence of the carrier is already registered.',
  ],
  'category-exists': [
    'Тази категория вече е вписана за държавата.',
    'This category is already registered for the state.',
  ],
} satisfies Catalogue;

export const events = {
  'list-insurers': ['Списък на застрахователите', 'List of insurers'],
  'list-insurer-choices': ['Избор на застраховател', 'Choice of insurer'],
  'read-insurer': ['Преглед на застраховател', 'Insurer opened'],
  'save-insurer': ['Запис на застраховател', 'Insurer saved'],
  'end-insurer': ['Прекратяване на застраховател', 'Insurer ended or reopened'],
  'save-licence': ['Запис на лиценз', 'Licence saved'],
  'list-notices': ['Списък на промените в лицензи', 'List of licensing changes'],
  'list-representatives': ['Списък на представителите', 'List of representatives'],
  'read-representative': ['Преглед на представител', 'Representative opened'],
  'save-representative': ['Запис на представител', 'Representative saved'],
  'end-representative': ['Прекратяване на представител', 'Representative ended or reopened'],
  'list-coverage': ['Държави без представител', 'States with no representative'],
  'list-carriers': ['Списък на превозвачите', 'List of carriers'],
  'read-carrier': ['Преглед на превозвач', 'Carrier opened'],
  'save-carrier': ['Запис на превозвач', 'Carrier saved'],
  'end-carrier': ['Прекратяване на превозвач', 'Carrier ended or reopened'],
  'list-exempt-vehicles': ['Списък на освободените МПС', 'List of exempt vehicles'],
  'read-exempt-vehicle': ['Преглед на освободена категория', 'Exempt category opened'],
  'save-exempt-vehicle': ['Запис на освободена категория', 'Exempt category saved'],
  'end-exempt-vehicle': ['Прекратяване на освободена категория', 'Exempt category ended or reopened'],
  'find-settlements': ['Търсене на населено място', 'Search for a settlement'],
  'read-work': ['Чакаща работа', 'Waiting work'],
  'search-registers': ['Търсене в регистрите', 'Search of the registers'],
  'open-page': ['Отваряне на страница', 'Page opened'],
} satisfies Catalogue;

export const fields = {
  contact: ['За връзка', 'Contact'],
  decision: ['Решение', 'Decision'],
  identificationCode: ['Идентификационен код', 'Identification code'],
  regime: ['Режим', 'Regime'],
  lei: ['LEI', 'LEI'],
  website: ['Интернет сайт', 'Website'],
  localName: ['Име на представителя в България', 'Name of the representative in Bulgaria'],
  localSettlement: ['Населено място в България (ЕКАТТЕ)', 'Settlement in Bulgaria (EKATTE)'],
  localAddress: ['Адрес в България', 'Address in Bulgaria'],
  localPhone: ['Телефон в България', 'Phone in Bulgaria'],
  localFax: ['Факс в България', 'Fax in Bulgaria'],
  localEmail: ['Електронна поща в България', 'E-mail in Bulgaria'],
  mtplFrom: ['Лиценз за ГО от', 'Liability licence from'],
  mtplTo: ['Лиценз за ГО до', 'Liability licence to'],
  passengerAccidentFrom: ['Лиценз за „Злополука“ от', 'Passenger accident licence from'],
  passengerAccidentTo: ['Лиценз за „Злополука“ до', 'Passenger accident licence to'],
  line: ['Застраховка', 'Line of business'],
  hostCountry: ['Държава на дейността', 'Host country'],
  hostRegime: ['Форма на дейността в чужбина', 'Form of business abroad'],
  hostName: ['Име в приемащата държава', 'Name in the host country'],
  hostAddress: ['Адрес в приемащата държава', 'Address in the host country'],
  hostPhone: ['Телефон в приемащата държава', 'Phone in the host country'],
  hostFax: ['Факс в приемащата държава', 'Fax in the host country'],
  hostEmail: ['Електронна поща в приемащата държава', 'E-mail in the host country'],
  action: ['Промяна', 'Action'],
  decidedOn: ['Дата на решението или уведомлението', 'Decided or notified on'],
  effectiveOn: ['Влиза в сила на', 'Effective on'],
  decisionNumber: ['Номер на решението', 'Decision number'],
  dueOn: ['Срок за съобщаване', 'Due on'],
  reportedOn: ['Съобщено на', 'Reported on'],
  receivedOn: ['Получено на', 'Received on'],
  term: ['Срок', 'Term'],
  direction: ['Посока', 'Direction'],
  insurerCountry: ['Държава на застрахователя', 'Insurer’s country'],
  insurerName: ['Застраховател', 'Insurer'],
  appointedOn: ['Дата на назначаване', 'Appointed on'],
  city: ['Град', 'City'],
  eik: ['ЕИК', 'EIK'],
  licenceNumber: ['Номер на лиценза', 'Licence number'],
  licenceKind: ['Вид на лиценза', 'Kind of licence'],
  category: ['Категория', 'Category'],
  notes: ['Бележки', 'Notes'],
  informationCentre: ['Информационен център', 'Information centre'],
  municipality: ['Община', 'Municipality'],
  province: ['Област', 'Province'],
  nameLatin: ['Име на латиница', 'Name in Latin letters'],
  municipalityCode: ['Код на общината', 'Municipality code'],
  provinceCode: ['Код на областта', 'Province code'],
  licence: ['Лиценз', 'Licence'],
  representative: ['Представител за уреждане на претенции в България', 'Claims representative in Bulgaria'],
  hostContact: ['Данни за връзка в приемащата държава', 'Contact details in the host state'],
} satisfies Catalogue;

export const codes = {
  regime: {
    domestic: ['Седалище в България', 'Domestic'],
    branch: ['Клон', 'Branch'],
    services: ['Свободно предоставяне на услуги', 'Freedom of services'],
  },
  line: {
    mtpl: ['Гражданска отговорност', 'Motor liability'],
    'passenger-accident': ['Злополука на пътниците', 'Passenger accident'],
  },
  insurerStatus: {
    licensed: ['С лиценз', 'Licensed'],
    unlicensed: ['Без лиценз в сила', 'No licence in force'],
    withdrawn: ['Отнет лиценз', 'Licence withdrawn'],
    ended: ['Прекратен', 'Ended'],
  },
  action: {
    granted: ['Издаден лиценз', 'Licence granted'],
    withdrawn: ['Отнет лиценз', 'Licence withdrawn'],
    notified: ['Уведомление за дейност', 'Business notified'],
    ceased: ['Прекратена дейност', 'Business ceased'],
  },
  direction: {
    inbound: ['На чужди застрахователи', 'Of foreign insurers'],
    outbound: ['На български застрахователи', 'Of Bulgarian insurers'],
  },
  recordStatus: {
    current: ['В сила', 'In force'],
    upcoming: ['Предстоящ', 'Upcoming'],
    ended: ['Прекратен', 'Ended'],
  },
  carrierStatus: {
    valid: ['Валиден', 'Valid'],
    upcoming: ['Предстоящ', 'Upcoming'],
    expired: ['Изтекъл', 'Expired'],
    ended: ['Прекратен', 'Ended'],
  },
  licenceKind: {
    community: ['Лиценз на Общността', 'Community licence'],
    national: ['Лиценз за страната', 'National licence'],
    taxi: ['Таксиметров превоз', 'Taxi registration'],
  },
  settlementKind: {
    town: ['гр.', 'town'],
    village: ['с.', 'village'],
    monastery: ['ман.', 'monastery'],
  },
} satisfies Catalogue;

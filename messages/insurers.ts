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
    noCode: [
      'Застрахователят няма код, затова не може да получи профил, ключ за API или знаци. Кодът се вписва с „Редактирай“.',
      'This insurer has no code, so it can get no account, API key or stickers. Use Edit to give it one.',
    ],
    business: ['В регистрите', 'In the registers'],
    policies: ['Полици', 'Policies'],
    claims: ['Претенции', 'Claims'],
    period: ['Период', 'Period'],
    since: ['от {day}', 'since {day}'],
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
  'no-home-licence': [
    'Към тази дата застрахователят няма такъв лиценз в България.',
    'The insurer holds no such licence in Bulgaria on that date.',
  ],
  'licence-looks-alike': [
    'Превозвачът вече има лиценз „{number}“. Ако е същият, изпишете номера по същия начин; иначе се вписва втори.',
    'The carrier already has the licence “{number}”. If this is the same one, write its number the same way; otherwise a second is entered.',
  ],
  'unknown-insurer': ['В регистъра няма такъв застраховател.', 'There is no such insurer in the register.'],
  'insurer-has-ended': [
    'Записът на застрахователя е прекратен. Регистратор трябва първо да отмени прекратяването.',
    'The insurer’s record has ended. A registrar must take the ending back first.',
  ],
  late: ['Подадено със закъснение: срокът беше {dueOn}.', 'Sent late: it was due on {dueOn}.'],
  'not-your-record': ['Застраховател подава данни само за себе си.', 'An insurer reports only for itself.'],
  'settlement-abroad': [
    'Код по ЕКАТТЕ има само адрес в България.',
    'Only an address in Bulgaria has an EKATTE code.',
  ],
} satisfies Catalogue;

export const events = {
  'list-insurers': ['Списък на застрахователите', 'List of insurers'],
  'list-insurer-choices': ['Избор на застраховател', 'Choice of insurer'],
  'read-insurer': ['Преглед на застраховател', 'Insurer opened'],
  'save-insurer': ['Запис на застраховател', 'Insurer saved'],
  'end-insurer': ['Прекратяване на застраховател', 'Insurer ended or reopened'],
  'save-licence': ['Запис на лиценз', 'Licence saved'],
} satisfies Catalogue;

export const fields = {
  contact: ['За връзка', 'Contact'],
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
  decisionNumber: ['Номер на решението', 'Decision number'],
  dueOn: ['Срок за съобщаване', 'Due on'],
  reportedOn: ['Съобщено на', 'Reported on'],
  receivedOn: ['Получено на', 'Received on'],
  term: ['Срок', 'Term'],
  licence: ['Лиценз', 'Licence'],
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
  recordStatus: {
    current: ['В сила', 'In force'],
    upcoming: ['Предстоящ', 'Upcoming'],
    ended: ['Прекратен', 'Ended'],
  },
} satisfies Catalogue;

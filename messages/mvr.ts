import type { Catalogue } from './catalogue';

export const text = {
  vehicleLookups: {
    title: ['Заявки към МВР', 'Requests to MVR'],
    intro: [
      'Всяка заявка стига до МВР с номер, по който тук се намират застрахователят, крайният потребител и часът (чл. 9, ал. 3).',
      'Every request reaches MVR with a number, by which its insurer, end user and time are found here (art. 9(3)).',
    ],
    empty: ['Още няма заявки.', 'There are no requests yet.'],
    recheck: ['повторна проверка от Фонда', 'asked again by the Fund'],
    link: ['Връзка с МВР', 'The link to MVR'],
    answeredAt: ['Последен отговор', 'Last answer'],
    failedAt: ['Последен неуспех', 'Last failure'],
    failingSince: ['Без отговор от', 'Failing since'],
    ownDataFrom: ['Данни на Фонда от', 'The Fund’s data from'],
  },
  codeLists: {
    title: ['Номенклатури', 'Code lists'],
    intro: [
      'Кодовете, които се ползват в полиците и в регистъра на МПС. Изваденият от употреба код остава в старите записи, но не се приема в нови.',
      'The codes used in policies and in the vehicle register. A retired code stays in old records and is refused in new ones.',
    ],
    list: ['Номенклатура', 'List'],
    add: ['Добави код', 'Add a code'],
    edit: ['Промени', 'Change'],
    editTitle: ['Промяна на код {code}', 'Change the code {code}'],
    models: ['Модели', 'Models'],
    modelsOf: ['Модели на {make}', 'Models of {make}'],
    inUse: ['В употреба', 'In use'],
    retired: ['Изваден от употреба', 'Retired'],
    empty: ['В този списък още няма кодове.', 'This list has no codes yet.'],
  },
  feed: {
    title: ['Съобщения', 'Messages'],
    intro: [
      'Съобщенията на Фонда до вашата организация. Всяко се предлага тук и през API, докато не бъде потвърдено на едно от двете места.',
      'The Fund’s messages to your organisation. Each is offered here and through the API until it is acknowledged in either place.',
    ],
    waiting: ['Непотвърдени', 'Waiting'],
    acknowledged: ['Потвърдени', 'Acknowledged'],
    empty: ['Няма такива съобщения.', 'There are no such messages.'],
    acknowledge: ['Потвърди', 'Acknowledge'],
    acknowledgeHelp: [
      'Съобщението вече няма да се предлага и на вашата информационна система.',
      'The message will no longer be offered to your own system either.',
    ],
    sentAt: ['Изпратено', 'Sent'],
    message: ['Съобщение', 'Message'],
    acknowledgedAt: ['Потвърждение', 'Acknowledgement'],
    policy: ['Полица {number}', 'Policy {number}'],
    corrected: [
      'Полицата за {plate} е сключена при прекъсната връзка с МВР и вече е сверена. Данните за МПС и лицата са тези на МВР; премията и коефициентът не са променяни. Различаваха се: {fields}.',
      'The policy for {plate} was made while MVR was down, and has now been checked. It carries MVR’s vehicle and persons; its premium and coefficient are as they were. These differed: {fields}.',
    ],
    unconfirmed: [
      'Полицата за {plate} е сключена при прекъсната връзка с МВР. МВР не потвърждава това МПС с посочените номер и свидетелство, затова данните остават непроверени.',
      'The policy for {plate} was made while MVR was down. MVR does not confirm this vehicle with the plate and certificate given, so its data stays unverified.',
    ],
  },
} satisfies Catalogue;

export const problems = {
  'mvr-unavailable': [
    'В момента няма връзка с МВР. Опитайте отново след {retryAfter} секунди.',
    'MVR cannot be reached at the moment. Try again in {retryAfter} seconds.',
  ],
  'no-such-registration': [
    'Не е намерено МПС с този регистрационен номер и това свидетелство.',
    'No vehicle was found with this plate and this certificate.',
  ],
  'lookup-needs-licence': [
    'Справка в МВР прави само застраховател с действащ лиценз за „Гражданска отговорност“ на автомобилистите.',
    'Only an insurer with a motor liability licence in force may ask MVR.',
  ],
  'bad-mvr-url': [
    'MVR_URL трябва да е адрес с https. Обикновен http се допуска само към същата машина.',
    'MVR_URL must be an https address. Plain http is allowed only on loopback.',
  ],
  'bad-fleet-file': [
    '{file} не може да се прочете като JSON масив от превозни средства.',
    '{file} cannot be read as a JSON array of vehicles.',
  ],
  'code-exists': ['Списъкът вече има такъв код.', 'The list already has this code.'],
  'label-in-use': ['Този текст вече означава код {code}.', 'This text already stands for the code {code}.'],
  'model-needs-make': [
    'Моделът се добавя към марка в употреба.',
    'A model is added under a make that is in use.',
  ],
  'only-models-have-make': ['Само моделите имат марка.', 'Only models have a make.'],
} satisfies Catalogue;

export const events = {
  'look-up-vehicle': ['Справка за МПС в МВР', 'Vehicle looked up at MVR'],
  'ask-mvr': ['Заявка, изпратена до МВР', 'Request sent to MVR'],
  'recheck-policy': ['Сверяване на полица с МВР', 'Policy checked against MVR'],
  'list-vehicle-lookups': ['Преглед на заявките към МВР', 'Requests to MVR listed'],
  'list-codes': ['Преглед на номенклатура', 'Code list read'],
  'read-code': ['Преглед на код', 'Code read'],
  'add-code': ['Добавяне на код', 'Code added'],
  'change-code': ['Промяна на код', 'Code changed'],
  'list-messages': ['Преглед на съобщения', 'Messages listed'],
  'poll-messages': ['Изтегляне на съобщения', 'Messages fetched'],
  'acknowledge-message': ['Потвърждаване на съобщение', 'Message acknowledged'],
} satisfies Catalogue;

export const fields = {
  certificateNumber: ['Номер на свидетелството', 'Certificate number'],
  endUser: ['Краен потребител', 'End user'],
  requestNumber: ['Заявка №', 'Request number'],
  askedAt: ['Подадена', 'Asked at'],
  owners: ['Собственици', 'Owners'],
  labelBg: ['Име на български', 'Label in Bulgarian'],
  labelEn: ['Име на английски', 'Label in English'],
  retired: ['Изваден от употреба', 'Retired'],
} satisfies Catalogue;

export const codes = {
  lookupOutcome: {
    asked: ['Изпратена', 'Sent'],
    mvr: ['Данни от МВР', 'MVR’s data'],
    fund: ['Данни на Фонда', 'The Fund’s data'],
    'not-found': ['Не е намерено', 'Not found'],
    failed: ['Без отговор', 'No answer'],
  },
  linkState: {
    unknown: ['Няма скорошни заявки', 'No recent requests'],
    working: ['Работи', 'Working'],
    failing: ['Не отговаря', 'Failing'],
    outage: ['Прекъсната: ползват се данни на Фонда', 'Down: the Fund’s data is used'],
  },
  linkFailure: {
    'not-set-up': ['връзката не е настроена', 'the link is not set up'],
    'timed-out': ['времето за отговор изтече', 'no answer in time'],
    unreachable: ['няма връзка със сървъра', 'no connection'],
    untrusted: ['отхвърлен сертификат', 'a certificate was rejected'],
    refused: ['МВР отказа заявката', 'MVR refused the request'],
    nonsense: ['негоден отговор', 'an unusable answer'],
  },
  codeList: {
    'vehicle-kind': ['Видове МПС', 'Vehicle kinds'],
    make: ['Марки и модели', 'Makes and models'],
    model: ['Модели', 'Models'],
    fuel: ['Горива', 'Fuels'],
    colour: ['Цветове', 'Colours'],
    'sticker-reason': ['Причини за анулиране на знак', 'Reasons for annulling a sticker'],
    'termination-reason': ['Причини за прекратяване', 'Reasons for termination'],
  },
  messageType: {
    'vehicle-changed': [
      'МВР промени данните на застраховано МПС',
      'MVR changed the data of an insured vehicle',
    ],
    'vehicle-corrected': ['Данните на МПС са поправени по МВР', 'A vehicle’s data was corrected from MVR'],
    'vehicle-unconfirmed': ['МВР не потвърждава застраховано МПС', 'MVR does not confirm an insured vehicle'],
    'claims-late': ['Претенции, регистрирани със закъснение', 'Claims registered late'],
    'reserve-changes-late': ['Промени на резерв, подадени със закъснение', 'Reserve changes reported late'],
    'call-issued': ['Покана на КФН за отчет', 'KFN calls for a report'],
    'call-withdrawn': ['КФН оттегли покана', 'KFN has withdrawn a call'],
    'report-incomplete': ['Застраховател обяви отчет за непълен', 'An insurer declares a report incomplete'],
  },
} satisfies Catalogue;

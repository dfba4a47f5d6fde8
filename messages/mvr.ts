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
} satisfies Catalogue;

export const events = {
  'look-up-vehicle': ['Справка за МПС в МВР', 'Vehicle looked up at MVR'],
  'ask-mvr': ['Заявка, изпратена до МВР', 'Request sent to MVR'],
  'recheck-policy': ['Сверяване на полица с МВР', 'Policy checked against MVR'],
  'list-vehicle-lookups': ['Преглед на заявките към МВР', 'Requests to MVR listed'],
} satisfies Catalogue;

export const fields = {
  certificateNumber: ['Номер на свидетелството', 'Certificate number'],
  endUser: ['Краен потребител', 'End user'],
  requestNumber: ['Заявка №', 'Request number'],
  askedAt: ['Подадена', 'Asked at'],
  owners: ['Собственици', 'Owners'],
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
} satisfies Catalogue;

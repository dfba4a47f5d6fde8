import type { Catalogue } from './catalogue';

export const text = {
  feed: {
    title: ['Съобщения', 'Messages'],
    intro: [
      'Съобщенията на Фонда до вашата организация. Всяко се предлага тук и през API, докато не бъде потвърдено на едно от двете места.',
      'The Fund’s messages to your organisation. Each is offered here and through the API until it is acknowledged in either place.',
    ],
    waiting: ['Непотвърдени', 'Waiting'],
    acknowledged: ['Потвърдени', 'Acknowledged'],
    noneWaiting: ['Няма съобщение, което да чака потвърждение.', 'No message is waiting.'],
    noneAcknowledged: ['Още няма потвърдени съобщения.', 'No message has been acknowledged yet.'],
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

export const events = {
  'list-messages': ['Преглед на съобщения', 'Messages listed'],
  'poll-messages': ['Изтегляне на съобщения', 'Messages fetched'],
  'acknowledge-message': ['Потвърждаване на съобщение', 'Message acknowledged'],
} satisfies Catalogue;

export const codes = {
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

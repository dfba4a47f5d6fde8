import type { Catalogue } from './catalogue';

export const text = {
  uninsuredLetter: {
    title: ['Уведомление за липса на застраховка', 'Notice of missing insurance'],
    basis: ['по чл. 574, ал. 10 от Кодекса за застраховането', 'under art. 574(10) of the Insurance Code'],
    number: ['Уведомление № {number}', 'Notice no. {number}'],
    municipality: ['общ. {name}', '{name} municipality'],
    province: ['обл. {name}', '{name} province'],
    finding: [
      'Към {day} в регистъра на Гаранционния фонд няма действаща задължителна застраховка „Гражданска отговорност“ на автомобилистите за това превозно средство, което по данни на МВР е Ваша собственост:',
      'On {day} the Fund’s register has no motor liability insurance in force for this vehicle, which MVR’s records say is yours:',
    ],
    whatToDo: ['Какво да направите', 'What to do'],
    term: [
      'В срок от {days} дни от изпращането на това уведомление сключете застраховка. Застрахователят сам ще я съобщи на Фонда.',
      'Insure the vehicle within {days} days of the sending of this notice. The insurer will tell the Fund.',
    ],
    proof: [
      'Ако вече имате застраховка или смятате, че уведомлението е погрешно, в същия срок ни изпратете доказателство или възражение, като посочите номера на уведомлението. Докато го разглеждаме, няма да искаме прекратяване на регистрацията.',
      'If you are insured, or think this notice is wrong, send us proof or an objection within the same term, quoting its number. While we consider it, we will not ask for deregistration.',
    ],
    contact: ['За връзка с Фонда: {contact}', 'To reach the Fund: {contact}'],
    otherwise: ['Ако не го направите', 'If you do not'],
    consequence: [
      'Фондът ще уведоми МВР, което ще прекрати служебно регистрацията на превозното средство. Тя се възстановява служебно след сключване на застраховка.',
      'The Fund will tell MVR, which will end the vehicle’s registration. It is restored once the vehicle is insured.',
    ],
    meanwhile: [
      'Ако междувременно сте сключили застраховка, не е нужно да правите нищо.',
      'If you have insured the vehicle meanwhile, you need do nothing.',
    ],
    signature: ['Гаранционен фонд', 'Guarantee Fund'],
  },
} as const satisfies Catalogue;

export const problems = {
  'vehicles-stale': [
    'Регистърът на превозните средства е остарял: последните данни от МВР са от {time}. Заредете нови и опитайте пак.',
    'The vehicle register is stale: MVR’s last feed was on {time}. Load a new one and try again.',
  ],
  'vehicles-never-fed': [
    'Регистърът на превозните средства е празен. Първо заредете данните от МВР.',
    'The vehicle register is empty. Load MVR’s feed first.',
  ],
  'sweep-jump': [
    'Проверката би открила {count, number} нови преписки, което е необичайно много. Не е открита нито една, докато регистратор не потвърди.',
    'The sweep would open {count, number} new cases, which is unusually many. It opens none until a registrar confirms.',
  ],
  'sweep-superseded': [
    'Междувременно има по-нова проверка. Презаредете страницата.',
    'There has been a newer sweep. Reload the page.',
  ],
  'no-cases-waiting': ['Няма преписки, които да чакат тази стъпка.', 'No case is waiting for this step.'],
  'reply-refused': [
    'Отговорът не е приет и нищо от него не е приложено. Грешки: {count}.',
    'The reply is refused, and none of it is applied. Errors: {count}.',
  ],
  'reply-too-large': [
    'Отговорът е по-голям от {limit, number} байта.',
    'The reply is larger than {limit, number} bytes.',
  ],
  'choose-reply': ['Изберете файла с отговора.', 'Choose the file with the reply.'],
  'not-requested': ['Това превозно средство не е в заявката.', 'This vehicle is not in the request.'],
  'already-replied': ['По тази заявка вече е приет друг отговор.', 'This request already has another reply.'],
  'unknown-exchange-file': [
    'Името на файла не е owners-НОМЕР с номера на заявка, received-НОМЕР с номера на файл или vehicles-ТЕКСТ.',
    'The file’s name is not owners-NUMBER with a request’s number, received-NUMBER with a file’s, or vehicles-TEXT.',
  ],
  'feed-rows-refused': [
    'Тези редове не са приети. Останалите, ако има такива, са приложени.',
    'These rows are refused. The others, if any, are applied.',
  ],
  'sending-day': ['Посочете ден от {from} до {to}.', 'Give a day from {from} to {to}.'],
  'no-notice-yet': ['По преписката още няма уведомление.', 'The case has no notice yet.'],
  'case-moved-on': [
    'Преписката вече е в друго състояние. Презаредете страницата.',
    'The case has moved on. Reload the page.',
  ],
  'registers-busy': [
    'В момента се зареждат полици или превозни средства. Опитайте след малко.',
    'Policies or vehicles are being loaded. Try again shortly.',
  ],
} as const satisfies Catalogue;

export const events = {
  'sweep-uninsured': ['Проверка за незастраховани МПС', 'Sweep for uninsured vehicles'],
  'advance-uninsured-cases': ['Придвижване на преписките за незастраховани МПС', 'Advance uninsured cases'],
  'request-owners': ['Заявка до МВР за собственици', 'Ask MVR for owners'],
  'deliver-owners': ['Отговор на МВР за собственици', 'Deliver MVR’s reply on owners'],
  'prepare-notices': ['Изготвяне на уведомления до собственици', 'Prepare notices to owners'],
  'download-notices': ['Изтегляне на уведомления до собственици', 'Download notices to owners'],
  'record-notices-sent': ['Отбелязване на изпратени уведомления', 'Record the sending of notices'],
  'hold-uninsured-case': ['Спиране на преписка за незастраховано МПС', 'Hold an uninsured case'],
  'decide-uninsured-case': ['Решение по спряна преписка', 'Decide a held case'],
  'release-deregistrations': [
    'Уведомяване на МВР за прекратяване на регистрации',
    'Release deregistration notices',
  ],
  'list-mvr-files': ['Списък на файловете за МВР', 'List the files for MVR'],
  'fetch-mvr-file': ['Изтегляне на файл за МВР', 'Fetch a file for MVR'],
  'acknowledge-mvr-file': ['Потвърждаване на файл от МВР', 'Acknowledge a file for MVR'],
  'list-uninsured-cases': ['Списък на преписките за незастраховани МПС', 'List uninsured cases'],
  'show-uninsured-case': ['Преглед на преписка за незастраховано МПС', 'Read an uninsured case'],
  'summarise-uninsured': ['Обобщение за незастрахованите МПС', 'Summarise uninsured vehicles'],
  'list-uninsured-batches': [
    'Списък на пакетите по незастраховани МПС',
    'List batches on uninsured vehicles',
  ],
} as const satisfies Catalogue;

export const fields = {
  caseNote: ['Мотиви', 'Explanation'],
  caseKey: ['Рег. номер, рама или № на уведомление', 'Plate, chassis or notice number'],
  hold: ['Причина за спиране', 'Held because'],
  batchKind: ['Пакет', 'Batch'],
  batchSize: ['Брой МПС', 'Vehicles'],
  ownerRequest: ['Заявка', 'Request'],
  openedAt: ['Открита на', 'Opened at'],
  noticeNumber: ['Уведомление №', 'Notice no.'],
  sentOn: ['Изпратено на', 'Sent on'],
  termEndsOn: ['Последен ден от срока', 'Last day of the term'],
  deregisteredAt: ['МВР е уведомено на', 'MVR told at'],
  closedAt: ['Приключена на', 'Closed at'],
  settlementCode: ['Код на населеното място', 'Settlement code'],
  uninsuredNoticeDays: ['Срок след уведомление, дни', 'Term after an owner’s notice, days'],
  restoreWhenCoverStarts: [
    'Регистрацията се възстановява с началото на покритието',
    'Restore a registration when cover starts',
  ],
  vehicleFeedDays: ['Данните от МВР остаряват след, дни', 'MVR’s feed is stale after, days'],
  sweepJumpCases: ['Скок: нови преписки над, брой', 'A jump: new cases above, count'],
  sweepJumpPercent: ['Скок: над % от незастрахованите', 'A jump: above % of the uninsured'],
  caseRestDays: [
    'Дни до нова преписка след закрита без полица',
    'Days until a new case, after one closed without a policy',
  ],
} as const satisfies Catalogue;

export const codes = {
  caseState: {
    open: ['Открита', 'Open'],
    requested: ['Чака МВР', 'Waiting for MVR'],
    identified: ['Собственикът е известен', 'Owner known'],
    printed: ['За изпращане', 'To be posted'],
    notified: ['Тече срокът', 'Term running'],
    due: ['Срокът е изтекъл', 'Term over'],
    held: ['Спряна', 'On hold'],
    deregistered: ['Прекратена регистрация', 'Deregistered'],
    restored: ['Възстановена регистрация', 'Restored'],
    closed: ['Закрита', 'Closed'],
  },
  caseReason: {
    proof: ['Собственикът представи доказателство', 'The owner sent proof'],
    objection: ['Собственикът възрази', 'The owner objected'],
    returned: ['Писмото се върна', 'The letter came back'],
    'doubtful-match': ['Полица, която може да е за това МПС', 'A policy may be for this vehicle'],
    insured: ['Има застраховка', 'Insured'],
    'out-of-scope': [
      'Спряно, с прекратена регистрация или в група б или д',
      'Stopped, deregistered, or in group б or д',
    ],
    'not-in-reply': ['Липсва в отговора на МВР', 'Missing from MVR’s reply'],
    decided: ['По решение на регистратор', 'By a registrar’s decision'],
    'policy-void': ['Възобновена: полицата отпадна', 'Reopened: its policy fell away'],
    'ended-by-mvr': ['Прекратена по данни на МВР', 'Deregistered according to MVR'],
    'restored-by-mvr': ['Възстановена от МВР без полица', 'Restored by MVR without a policy'],
  },
  caseDecision: {
    continue: ['Преписката продължава', 'Go on with the case'],
    'notify-again': ['Нов адрес от МВР и ново уведомление', 'Ask MVR again and send a new notice'],
    close: ['Преписката се закрива', 'Close the case'],
  },
  batchKind: {
    'owner-request': ['Заявка за собственици', 'Request for owners'],
    notices: ['Уведомления до собственици', 'Notices to owners'],
    deregistration: ['Уведомление за прекратяване', 'Deregistration notice'],
    restoration: ['Уведомление за възстановяване', 'Restoration notice'],
  },
} as const satisfies Catalogue;

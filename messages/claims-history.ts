import type { Catalogue } from './catalogue';

export const text = {
  claimsHistory: {
    title: ['Удостоверение за щети', 'Claims-history certificate'],
    intro: [
      'Показва застраховките Ви „Гражданска отговорност“ за едно превозно средство и уредените претенции по тях през последните години (чл. 502 от Кодекса за застраховането). Безплатно е, на български и английски.',
      'It shows your motor liability policies for one vehicle, and the claims settled under them in recent years (art. 502 of the Insurance Code). It is free, and in Bulgarian and English.',
    ],
    idHelp: ['На застраховащия по полицата.', 'That of the policyholder.'],
    policyHelp: [
      'На която и да е от полиците Ви за това превозно средство.',
      'Of any of your policies for this vehicle.',
    ],
    submit: ['Издай удостоверение', 'Issue the certificate'],
    journalled: [
      'Всяко искане се записва в журнала за достъп.',
      'Every request is recorded in the access journal.',
    ],
    ready: ['Удостоверението е издадено', 'Your certificate is issued'],
    readyHelp: [
      'Изтеглете го до един час. След това можете да издадете ново.',
      'Download it within an hour. After that you can issue a new one.',
    ],
    download: ['Изтегли PDF', 'Download the PDF'],
    checkTitle: ['Проверка на удостоверение', 'Check a certificate'],
    checkIntro: [
      'Въведете кода от удостоверение за щети, за да видите дали е издадено от Фонда и дали не е променяно.',
      'Enter the code of a claims-history certificate, to see that the Fund issued it and that it was not altered.',
    ],
    codeHelp: ['16 знака, в долния край на всяка страница.', '16 characters, at the foot of every page.'],
    checkSubmit: ['Провери', 'Check'],
    genuine: ['Фондът е издал удостоверение с този код', 'The Fund issued a certificate with this code'],
    genuineHelp: [
      'Сравнете данните с документа. Ако нещо се различава, той е променян. Данните са към деня на издаването.',
      'Compare these facts with the paper. If anything differs, it was altered. The facts are as of the day of issue.',
    ],
    sample: {
      genuine: ['Истинско удостоверение', 'A genuine certificate'],
      forged: ['Фалшиво удостоверение', 'A forged certificate'],
    },
    initials: ['Инициали на застраховащия', 'Policyholder’s initials'],
    idEnding: ['Идентификаторът завършва на', 'Identifier ends in'],
    vehicleEnding: [
      'Номерът на рамата (или на табелата, ако няма рама) завършва на',
      'Chassis number (or plate, if it has none) ends in',
    ],
  },
  /** The paper has both languages at once, so these take no values. */
  claimsHistoryPaper: {
    issuer: ['Гаранционен фонд', 'Guarantee Fund'],
    centre: ['Информационен център, България', 'Information Centre, Bulgaria'],
    demo: ['Демонстрация с измислени данни', 'A demo with invented data'],
    title: ['Удостоверение за застрахователни претенции', 'Claims-history certificate'],
    code: ['Код за проверка', 'Check code'],
    issuedOn: ['Издадено на', 'Issued on'],
    period: ['Период', 'Period'],
    policyholder: ['Застраховащ', 'Policyholder'],
    plate: ['Рег. номер', 'Plate'],
    vin: ['Рама', 'Chassis number'],
    covers: ['Застраховки „Гражданска отговорност“', 'Motor liability cover'],
    noCovers: ['Няма застраховки през периода.', 'There was no cover in the period.'],
    insurer: ['Застраховател', 'Insurer'],
    policy: ['Полица', 'Policy'],
    from: ['От', 'From'],
    to: ['До', 'To'],
    claims: ['Уредени претенции', 'Settled claims'],
    noClaims: [
      'Няма уредени претенции за събития през периода.',
      'No claim was settled for an event in the period.',
    ],
    eventDate: ['Дата на събитието', 'Event date'],
    paidOn: ['Последно плащане', 'Last payment'],
    state: ['Състояние', 'Status'],
    closed: ['платена', 'paid'],
    partlyPaid: ['частично платена', 'partly paid'],
    basis: [
      'Издава се по чл. 502 от Кодекса за застраховането, по данните, подадени от застрахователите до деня на издаването. Обхваща само полиците на това лице за това превозно средство. Уредена е претенция, по която е платено обезщетение. Едно събитие може да доведе до няколко претенции.',
      'Issued under art. 502 of the Bulgarian Insurance Code, from what insurers had reported by the day of issue. It covers only this person’s policies for this vehicle. A claim is settled once compensation has been paid on it. One event may give rise to several claims.',
    ],
    check: [
      'Всеки може да провери това удостоверение по кода му на адреса по-долу.',
      'Anyone can check this certificate by its code at the address below.',
    ],
  },
} as const satisfies Catalogue;

export const problems = {
  'claims-history-not-found': [
    'Не намерихме полица по тези данни. Идентификаторът на застраховащия, регистрационният номер и номерът на полицата трябва да са точно като в нея.',
    'We found no policy with these details. The policyholder’s identifier, the plate and the policy number must be just as the policy has them.',
  ],
  'bad-certificate-code': [
    'Кодът е от 16 букви и цифри, например 7K2M-9XQ4-B1TD-0RWE.',
    'A code has 16 letters and digits, such as 7K2M-9XQ4-B1TD-0RWE.',
  ],
  'no-such-claims-history': [
    'Фондът не е издавал удостоверение с този код. Ако кодът е преписан вярно, документът не е истински.',
    'The Fund issued no certificate with this code. If the code is typed correctly, the paper is not genuine.',
  ],
} as const satisfies Catalogue;

export const events = {
  'issue-claims-history': ['Издаване на удостоверение за щети', 'Claims-history certificate issued'],
  'download-claims-history': ['Изтегляне на удостоверение за щети', 'Claims-history certificate downloaded'],
  'request-claims-history': [
    'Удостоверение за щети, поискано от застраховател',
    'Claims-history certificate issued to an insurer',
  ],
  'fetch-claims-history': [
    'Удостоверение за щети, изтеглено от застраховател',
    'Claims-history certificate downloaded by an insurer',
  ],
  'check-claims-history': ['Проверка на удостоверение за щети', 'Claims-history certificate checked'],
} as const satisfies Catalogue;

export const fields = {
  certificateCode: ['Код за проверка', 'Check code'],
  claimsHistoryYears: [
    'Години, които обхваща удостоверението за щети',
    'Years that a claims-history certificate covers',
  ],
} as const satisfies Catalogue;

export const codes = {} as const satisfies Catalogue;

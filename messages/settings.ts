import type { Catalogue } from './catalogue';

export const text = {
  settings: {
    title: ['Настройки', 'Settings'],
    intro: [
      'Промените действат веднага и се вписват в журнала. Вече изчислените срокове не се променят.',
      'Changes take effect at once, and are journalled. Terms already worked out stay as they are.',
    ],
    contact: ['Данни за връзка с Фонда', 'The Fund’s contact details'],
    contactHelp: [
      'Печатат се на всички писма и удостоверения. На този адрес собствениците изпращат доказателства и възражения.',
      'They are printed on every letter and certificate. Owners send proof and objections to this address.',
    ],
    terms: ['Законови срокове', 'Legal terms'],
    letters: ['Писма на КФН', 'KFN’s letters'],
    lettersHelp: [
      'Първо добавете сертификатите на КФН в „Доверени сертификати“.',
      'First add KFN’s certificates under “Trusted certificates”.',
    ],
  },
  daysOff: {
    title: ['Почивни дни', 'Days off'],
    intro: [
      'Уикендите, официалните празници и преместените от тях дни са вградени. Тук се добавят дните, обявени еднократно от Министерския съвет.',
      'Weekends, public holidays and the days carried over from them are built in. Add here the one-off days that the Council of Ministers declares.',
    ],
    empty: ['Няма еднократни почивни дни.', 'There are no one-off days.'],
    add: ['Добави ден', 'Add a day'],
    remove: ['Премахни', 'Remove'],
    removeHelp: [
      'Денят отново ще се брои за работен в новите срокове.',
      'The day will count as a working day again in new terms.',
    ],
  },
  trust: {
    title: ['Доверени сертификати', 'Trusted certificates'],
    intro: [
      'Писмо на КФН се приема, ако веригата на подписа стига до някой от тези сертификати (чл. 16, ал. 3). Доверен издател означава доверие към всеки негов сертификат: за обществен доставчик добавете сертификатите на самите служители.',
      'A KFN letter is accepted when its signature’s chain leads to one of these certificates (art. 16(3)). Trusting an issuer trusts every certificate that it issues: for a public provider, add the officials’ own certificates.',
    ],
    certificates: ['Сертификати', 'Certificates'],
    noCertificates: [
      'Няма доверени сертификати, затова всяко подписано писмо ще бъде отказано.',
      'No certificate is trusted, so every signed letter will be refused.',
    ],
    lists: ['Списъци на отменените сертификати', 'Revocation lists'],
    noLists: ['Не е качен списък.', 'No list has been uploaded.'],
    add: ['Добави', 'Add'],
    drop: [
      'Пуснете сертификат или списък тук или го изберете',
      'Drop a certificate or a list here, or choose it',
    ],
    formats: [
      'PEM или DER (.pem, .cer, .crt, .crl), до 3 MB.',
      'PEM or DER (.pem, .cer, .crt, .crl), up to 3 MB.',
    ],
    authority: ['Издател', 'Authority'],
    expired: ['Изтекъл', 'Expired'],
    outdated: ['Има по-нов', 'Superseded by now'],
    remove: ['Премахни', 'Remove'],
    removeHelp: [
      'Премахването важи и за писмата, които още чакат одобрение.',
      'The removal also applies to letters that still await approval.',
    ],
  },
} satisfies Catalogue;

export const problems = {
  'already-a-day-off': ['Този ден вече е почивен.', 'This is a day off already.'],
  'choose-a-file': ['Изберете файл.', 'Choose a file.'],
} satisfies Catalogue;

export const events = {
  'show-settings': ['Преглед на настройките', 'Settings opened'],
  'save-settings': ['Промяна на настройките', 'Settings saved'],
  'list-days-off': ['Списък на почивните дни', 'List of days off'],
  'add-day-off': ['Добавяне на почивен ден', 'Day off added'],
  'withdraw-day-off': ['Премахване на почивен ден', 'Day off removed'],
  'list-trust': ['Списък на доверените сертификати', 'List of trusted certificates'],
  'add-trust': ['Добавяне на сертификат или списък', 'Certificate or list added'],
  'withdraw-trust': ['Премахване на сертификат или списък', 'Certificate or list removed'],
} satisfies Catalogue;

export const fields = {
  domesticNoticeWorkingDays: [
    'Български застраховател, работни дни (чл. 16)',
    'Bulgarian insurer, working days (art. 16)',
  ],
  foreignNoticeWorkingDays: [
    'Чужд застраховател, работни дни (чл. 16)',
    'Foreign insurer, working days (art. 16)',
  ],
  representativeNoticeDays: ['Представители, дни (чл. 18)', 'Representatives, days (art. 18)'],
  correctionHours: ['Корекция и анулиране, часове (чл. 8)', 'Correction and annulment, hours (art. 8)'],
  premiumCorrectionWorkingDays: ['Корекция на премия, работни дни', 'Premium correction, working days'],
  claimReportWorkingDays: ['Нова претенция, работни дни (чл. 13)', 'A new claim, working days (art. 13)'],
  reserveReportMonths: ['Промяна на резерв, месеци (чл. 13)', 'A reserve change, months (art. 13)'],
  reserveReportDays: ['Промяна на резерв, още дни', 'A reserve change, further days'],
  abroadFileDay: ['Полици в чужбина, ден от месеца (чл. 7)', 'Policies abroad, day of the month (art. 7)'],
  shortestTermDays: ['Най-кратък срок на полица, дни', 'Shortest term of a policy, days'],
  borderTermDays: ['Най-дълга гранична полица, дни', 'Longest border policy, days'],
  borderDaysPerYear: ['Гранични полици за година, дни', 'Border cover in a year, days'],
  lookupValidHours: ['Валидност на справка от МВР, часове', 'Validity of an MVR lookup, hours'],
  mvrOutageHours: ['Собствени данни при срив на МВР след, часове', 'Own data in an MVR outage after, hours'],
  signatureRequired: [
    'Промените в лицензи се приемат само с електронен подпис',
    'Licensing changes are accepted only with an electronic signature',
  ],
  fundAddress: ['Пощенски адрес', 'Postal address'],
  fundPhone: ['Телефон', 'Phone'],
  fundEmail: ['Електронна поща', 'E-mail'],
  day: ['Ден', 'Day'],
  note: ['Основание', 'Grounds'],
  subject: ['Титуляр', 'Subject'],
  issuedAt: ['Издаден на', 'Issued on'],
  nextUpdate: ['Следващо издание', 'Next update'],
  revokedCount: ['Отменени', 'Revoked'],
  operations: ['Действия', 'Actions'],
} satisfies Catalogue;

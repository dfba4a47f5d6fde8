import type { Catalogue } from './catalogue';

export const text = {
  settings: {
    title: ['Настройки', 'Settings'],
    intro: [
      'Промените действат веднага и се вписват в журнала. Вече изчислените срокове не се променят.',
      'Changes take effect at once, and are journalled. Terms already worked out stay as they are.',
    ],
    groups: {
      contact: ['Данни за връзка с Фонда', 'The Fund’s contact details'],
      notices: ['Лицензи и представители', 'Licences and representatives'],
      policies: ['Полици', 'Policies'],
      uninsured: ['Незастраховани МПС', 'Uninsured vehicles'],
      claims: ['Претенции', 'Claims'],
      injured: ['Увредени лица', 'Injured persons'],
      retention: ['Съхранение на данните', 'Retention'],
      market: ['Пазарът в числа', 'The market in figures'],
      mvr: ['Връзка с МВР', 'The link to MVR'],
      api: ['API', 'API'],
    },
    help: {
      contact: [
        'Печатат се на всички писма и удостоверения. На този адрес собствениците изпращат доказателства и възражения.',
        'They are printed on every letter and certificate. Owners send proof and objections to this address.',
      ],
      notices: [
        'В какъв срок се съобщава промяна. Преди да изискате подпис, добавете сертификатите на КФН в „Доверени сертификати“.',
        'How soon a change must be reported. Before you require a signature, add KFN’s certificates under “Trusted certificates”.',
      ],
      policies: [
        'Докога се поправя полица, за какъв срок се сключва и кога се отчитат полиците в чужбина.',
        'How long a policy may be corrected, how long it may run, and when those written abroad are reported.',
      ],
      uninsured: [
        'Скок има, когато новите преписки надхвърлят и двата прага. Тогава нощното издирване чака потвърждение от регистратор.',
        'A jump is when the new cases pass both thresholds. The nightly sweep then waits for a registrar to confirm.',
      ],
      claims: [
        'В какъв срок ги отчитат застрахователите и колко назад стига удостоверението за щети.',
        'How soon insurers must report them, and how far back a claims-history certificate goes.',
      ],
      injured: [
        'Сроковете по чл. 572 от Кодекса и за исканията до министерствата.',
        'The terms of art. 572 of the Code, and of the letters to ministries.',
      ],
      retention: [
        'След тези срокове данните влизат в нощната справка за заличаване.',
        'Past these terms, data goes into the nightly report for erasure.',
      ],
      market: [
        'Кога застраховател вижда общо число, без да може да разпознае друг в него.',
        'When an insurer may see a total, so that it cannot tell another one apart in it.',
      ],
      mvr: [
        'Докога се разчита на данните от МВР и кога при срив се ползва регистърът на Фонда.',
        'How long MVR’s data is relied on, and when the Fund’s own register stands in during an outage.',
      ],
      api: [
        'Над това ограничение клиентът получава отказ и опитва по-късно.',
        'Past this limit a client is refused, and tries again later.',
      ],
    },
  },
  daysOff: {
    title: ['Почивни дни', 'Days off'],
    intro: [
      'Уикендите, официалните празници и преместените от тях дни са вградени. Тук се добавят дните, обявени еднократно от Министерския съвет.',
      'Weekends, public holidays and the days carried over from them are built in. A registrar adds the one-off days that the Council of Ministers declares.',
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
    addTitle: ['Нов сертификат или списък', 'Add a certificate or a list'],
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
    outdated: ['Остарял', 'Out of date'],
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
  note: ['Основание', 'Ground'],
  subject: ['Титуляр', 'Subject'],
  issuedAt: ['Издаден на', 'Issued on'],
  nextUpdate: ['Следващо издание', 'Next update'],
  revokedCount: ['Отменени', 'Revoked'],
  operations: ['Действия', 'Actions'],
} satisfies Catalogue;

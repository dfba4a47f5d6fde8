import type { Catalogue } from './catalogue';

export const text = {
  lookup: {
    title: ['Проверка на клас „бонус-малус“', 'Check a bonus-malus class'],
    intro: [
      'Класът е на един собственик с едно превозно средство. От него зависи коефициентът, с който се умножава премията по „Гражданска отговорност“.',
      'A class belongs to one owner with one vehicle. It sets the coefficient by which the motor liability premium is multiplied.',
    ],
    idHelp: [
      'На собственика по свидетелството за регистрация.',
      'That of the owner on the registration certificate.',
    ],
    plateHelp: ['На кирилица или на латиница.', 'In Cyrillic or Latin letters.'],
    policyHelp: [
      'По желание. С него виждате и причините по години.',
      'Optional. With it you also see the reasons, year by year.',
    ],
    purposeHelp: [
      'Например номер на преписка. Записва се в журнала.',
      'Such as a case number. It goes into the journal.',
    ],
    submit: ['Провери', 'Check'],
    journalled: [
      'Всяка проверка се записва в журнала за достъп.',
      'Every lookup is recorded in the access journal.',
    ],
    result: ['Резултат', 'Result'],
    class: ['Клас', 'Class'],
    nextReview: ['Следващ преглед', 'Next review'],
    effect: [
      '{sign, select, less {Премията е с {percent}% под основната.} more {Премията е с {percent}% над основната.} other {Премията е без отстъпка и без завишение.}}',
      '{sign, select, less {The premium is {percent}% below the base premium.} more {The premium is {percent}% above the base premium.} other {The premium has neither a discount nor a surcharge.}}',
    ],
    scale: ['Скала „{name}“, в сила от {day}', 'Scale “{name}”, in force from {day}'],
    noScale: [
      'Няма действаща скала „бонус-малус“. Затова клас не се определя, а коефициентът е 1 за всички, както предвижда приложение № 1 към наредбата.',
      'No bonus-malus scale is in force. So there is no class, and the coefficient is 1 for everyone, as Annex 1 of the ordinance provides.',
    ],
    reasons: ['Година по година', 'Year by year'],
    reasonsNeedPolicy: [
      'За да видите причините по години, въведете и номера на някоя от полиците си за това превозно средство.',
      'To see the reasons year by year, also enter the number of one of your policies for this vehicle.',
    ],
    noPeriods: [
      'Още няма завършен период от 12 месеца, затова класът е началният.',
      'No period of 12 months has finished yet, so the class is the entry class.',
    ],
    move: ['от клас {before} в клас {after}', 'from class {before} to class {after}'],
    stay: ['остава клас {after}', 'stays in class {after}'],
    reason: {
      clean: ['Без точки', 'No points'],
      points: [
        '{points, plural, one {# точка} other {# точки}}',
        '{points, plural, one {# point} other {# points}}',
      ],
      'short-cover': ['Под {minimum} дни покритие', 'Under {minimum} days of cover'],
    },
    coverDays: [
      '{days, plural, one {# ден} other {# дни}} покритие',
      '{days, plural, one {# day} other {# days}} of cover',
    ],
    accident: [
      'ПТП на {eventDate}, първо плащане на {paidOn}, претенции: {claims}. Точки: {points}.',
      'Accident on {eventDate}, first paid on {paidOn}, claims: {claims}. Points: {points}.',
    ],
    offence: [
      'Нарушение {number} („{category}“) от {committedOn}, в сила от {finalOn}, извършено от {role} с {idType} {id}. Точки: {points}.',
      'Offence {number} (“{category}”) of {committedOn}, final on {finalOn}, by the {role}, {idType} {id}. Points: {points}.',
    ],
    missTitle: ['Не намерихме клас по тези данни', 'We found no class for these details'],
    missMeans: [
      'В регистъра няма полица „Гражданска отговорност“, в която всички въведени данни да съвпадат. Проверете ги. При лизинг собственик обикновено е лизинговото дружество.',
      'The register has no liability policy that matches everything you entered. Check the details. The owner of a leased vehicle is usually the leasing company.',
    ],
    missDoesNotMean: [
      'Това не означава, че превозното средство е без застраховка или че класът е лош. Собственик без история започва от началния клас. За да пазим личните данни, не казваме кое от полетата не съвпада.',
      'This does not mean that the vehicle is uninsured, or that the class is a bad one. An owner with no history starts in the entry class. To protect personal data, we do not say which detail did not match.',
    ],
    samples: ['Примери за проба', 'Samples to try'],
    samplesHelp: ['Хората и превозните средства са измислени.', 'The people and the vehicles are invented.'],
    sample: {
      careful: ['Шест години без щети', 'Six years without a claim'],
      accident: ['Едно ПТП с две претенции', 'One accident with two claims'],
      offender: ['ПТП и нарушения', 'An accident and offences'],
      newcomer: ['Първа година', 'The first year'],
    },
  },
  scales: {
    title: ['Скали „бонус-малус“', 'Bonus-malus scales'],
    intro: [
      'Скалата действа от началната си дата, след като я одобри втори служител. Без действаща скала коефициентът е 1.',
      'A scale applies from its first day, once a second person has approved it. With none in force the coefficient is 1.',
    ],
    empty: [
      'Още няма скала. Регистратор може да качи първата като JSON или да я въведе тук.',
      'There is no scale yet. A registrar can upload the first as JSON, or enter it here.',
    ],
    add: ['Нова скала', 'New scale'],
    addIntro: [
      'Скалата ще чака одобрение от друг регистратор.',
      'The scale will wait for another registrar’s approval.',
    ],
    upload: ['Качи JSON', 'Upload JSON'],
    uploadHelp: [
      'Файлът е във вида, в който се изтегля всяка скала. Скалата ще чака одобрение от друг регистратор.',
      'The file has the form in which any scale downloads. The scale will wait for another registrar’s approval.',
    ],
    file: ['Файл със скала', 'Scale file'],
    download: ['Изтегли JSON', 'Download JSON'],
    copy: ['Редактирай копие', 'Edit a copy'],
    send: ['Изпрати за одобрение', 'Send for approval'],
    approve: ['Одобри', 'Approve'],
    approveHelp: [
      'От {day} всички класове ще се изчисляват по тази скала. Тя заменя одобрена скала със същата начална дата, ако има такава.',
      'From {day} every class is computed by this scale. It replaces an approved scale with the same first day, if there is one.',
    ],
    return: ['Върни', 'Return'],
    ownDraft: [
      'Вие сте автор на скалата, затова я одобрява друг регистратор.',
      'You drafted this scale, so another registrar approves it.',
    ],
    terms: ['Условия', 'Terms'],
    approval: ['Одобрение', 'Approval'],
    author: ['Съставена от', 'Drafted by'],
    reviewer: ['Прегледана от', 'Reviewed by'],
    byCommand: ['Заредена с команда, без втори служител', 'Loaded by command, with no second person'],
    classesHelp: [
      'В кой клас се преминава след 12 месеца според събраните точки.',
      'The class that follows after 12 months, by the points gathered.',
    ],
    after: [
      '{points, plural, one {# точка} other {# точки}}',
      '{points, plural, one {# point} other {# points}}',
    ],
    afterMore: ['{points} и повече', '{points} or more'],
    entry: ['начален', 'entry'],
    nextHelp: [
      'Следващите класове се изброяват със запетая: за 0 точки, за 1 и нататък. Последният важи и за повече точки.',
      'List the next classes with commas: for 0 points, for 1, and so on. The last also serves for more points.',
    ],
    addRow: ['Добави ред', 'Add a row'],
    remove: ['Премахни', 'Remove'],
    removeRow: ['Премахни ред {row}', 'Remove row {row}'],
    cell: ['{label}, ред {row}', '{label}, row {row}'],
  },
} satisfies Catalogue;

export const problems = {
  'class-not-found': [
    'Няма полица, в която всички въведени данни да съвпадат. Това не означава, че превозното средство е без застраховка.',
    'No policy matches all of these details. This does not mean that the vehicle is uninsured.',
  ],
  'scale-not-json': [
    'Файлът не е валиден JSON{line, plural, =0 {} other { (ред #)}}.',
    'The file is not valid JSON{line, plural, =0 {} other { (line #)}}.',
  ],
  'scale-too-large': ['Файлът със скала е над {limit} байта.', 'The scale file is over {limit} bytes.'],
  'one-scale-needed': [
    'Изберете JSON файл с точно една скала.',
    'Choose a JSON file with exactly one scale.',
  ],
  'bad-list-length': [
    'Списъкът трябва да има от 1 до {max} елемента.',
    'The list must have from 1 to {max} items.',
  ],
  'unknown-class': ['В скалата няма клас „{name}“.', 'The scale has no class “{name}”.'],
  'unknown-next-class': [
    'Клас „{name}“ при {points, plural, one {# точка} other {# точки}} води към „{target}“, а в скалата няма такъв клас.',
    'Class “{name}” with {points, plural, one {# point} other {# points}} leads to “{target}”, which is not on the scale.',
  ],
  'class-repeated': ['Клас „{name}“ се среща повече от веднъж.', 'Class “{name}” appears more than once.'],
  'offence-category-repeated': [
    'Категория „{name}“ се среща повече от веднъж.',
    'Category “{name}” appears more than once.',
  ],
  'coefficient-not-positive': [
    'Коефициентът на клас „{name}“ трябва да е над 0.',
    'The coefficient of class “{name}” must be above 0.',
  ],
  'scale-day-taken': ['Друга скала започва в същия ден.', 'Another scale starts on the same day.'],
  'scale-already-reviewed': [
    'Скалата вече е одобрена или върната.',
    'The scale has already been approved or returned.',
  ],
  'own-scale': [
    'Скалата се одобрява или връща от друг регистратор, а не от автора ѝ.',
    'A scale is approved or returned by another registrar, not by its author.',
  ],
} satisfies Catalogue;

export const events = {
  'look-up-class': ['Публична проверка на клас „бонус-малус“', 'Public bonus-malus lookup'],
  'explain-class': ['Служебна проверка на клас „бонус-малус“', 'Staff bonus-malus lookup'],
  'list-scales': ['Списък на скалите', 'List of scales'],
  'read-scale': ['Преглед на скала', 'Scale viewed'],
  'count-waiting-scales': ['Брой скали за одобрение', 'Count of waiting scales'],
  'draft-scale': ['Съставяне на скала', 'Scale drafted'],
  'approve-scale': ['Одобряване на скала', 'Scale approved'],
  'return-scale': ['Връщане на скала', 'Scale returned'],
  'import-scale': ['Зареждане на скала с команда', 'Scale imported by command'],
  generate: ['Генериране на измислени данни', 'Invented data generated'],
  'export-scales': ['Експорт на скалите', 'Scales exported'],
  'download-scale': ['Изтегляне на скала', 'Scale downloaded'],
} satisfies Catalogue;

export const fields = {
  lookupId: ['ЕГН, ЛНЧ или ЕИК', 'EGN, LNCh or EIK'],
  scale: ['Скала', 'Scale'],
  rules: ['Правила на скалата', 'Rules of the scale'],
  historyFrom: ['Отчита история от', 'Counts history from'],
  entry: ['Начален клас', 'Entry class'],
  minCoverDays: ['Най-малко дни покритие за бонус', 'Fewest days of cover for a bonus'],
  claimPoints: ['Точки за ПТП', 'Points for an accident'],
  offencePoints: ['Точки за нарушения', 'Points for offences'],
  classes: ['Класове', 'Classes'],
  class: ['Клас', 'Class'],
  coefficient: ['Коефициент', 'Coefficient'],
  next: ['Следващи класове', 'Next classes'],
  points: ['Точки', 'Points'],
} satisfies Catalogue;

export const codes = {
  scaleStatus: {
    waiting: ['Чака одобрение', 'Waiting for approval'],
    returned: ['Върната', 'Returned'],
    replaced: ['Заменена', 'Replaced'],
    'in-force': ['В сила', 'In force'],
    upcoming: ['Предстояща', 'Upcoming'],
    past: ['Изтекла', 'Past'],
  },
} satisfies Catalogue;

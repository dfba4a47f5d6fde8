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
    scale: ['Скала: {name}. В сила от {day}.', 'Scale: {name}. In force from {day}.'],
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
} satisfies Catalogue;

export const problems = {
  'class-not-found': [
    'Няма полица, в която всички въведени данни да съвпадат. Това не означава, че превозното средство е без застраховка.',
    'No policy matches all of these details. This does not mean that the vehicle is uninsured.',
  ],
} satisfies Catalogue;

export const events = {
  'look-up-class': ['Публична проверка на клас „бонус-малус“', 'Public bonus-malus lookup'],
  'explain-class': ['Служебна проверка на клас „бонус-малус“', 'Staff bonus-malus lookup'],
  generate: ['Генериране на измислени данни', 'Invented data generated'],
} satisfies Catalogue;

export const fields = {
  lookupId: ['ЕГН, ЛНЧ или ЕИК', 'EGN, LNCh or EIK'],
  class: ['Клас', 'Class'],
  coefficient: ['Коефициент', 'Coefficient'],
  points: ['Точки', 'Points'],
} satisfies Catalogue;

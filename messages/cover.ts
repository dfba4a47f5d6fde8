import type { Catalogue } from './catalogue';

export const text = {
  coverCheck: {
    title: ['Проверка за „Гражданска отговорност“', 'Check a vehicle’s cover'],
    intro: [
      'Вижте дали превозно средство е застраховано сега или в избран от Вас момент, и при кой застраховател.',
      'See whether a vehicle is insured now or at a time you choose, and by which insurer.',
    ],
    numberHelp: [
      'На кирилица или латиница, със или без интервали.',
      'In either alphabet, with or without spaces.',
    ],
    atHelp: [
      'Например 31.01.2026 14:30, българско време. Дата без час означава 00:00, а празно поле – сега.',
      'For example 31.01.2026 14:30, Bulgarian time. A date alone means 00:00, and an empty field means now.',
    ],
    submit: ['Провери', 'Check'],
    asked: ['{number}, към {at}', '{number}, as at {at}'],
    askedNow: ['{number}, към момента', '{number}, as of now'],
    insured: ['Има застраховка', 'Insured'],
    notInsured: ['Не намерихме застраховка', 'We found no cover'],
    missMeans: [
      'В регистъра няма полица по тези данни, която да е в сила в този момент.',
      'The register has no policy under these details that is in force at that time.',
    ],
    missDoesNotMean: {
      plate: [
        'Това не доказва, че превозното средство е без застраховка: то може да е застраховано в чужбина. Проверете изписването или търсете по номер на рама.',
        'This does not prove that the vehicle is uninsured: it may be insured abroad. Check what you typed, or search by chassis number.',
      ],
      vin: [
        'Това не доказва, че превозното средство е без застраховка: то може да е застраховано в чужбина. Проверете изписването. Ако номерът на рамата е по-къс от 17 знака, търсете по регистрационен номер.',
        'This does not prove that the vehicle is uninsured: it may be insured abroad. Check what you typed. If the chassis number is shorter than 17 characters, search by plate.',
      ],
      sticker: [
        'Това не доказва, че превозното средство е без застраховка: стикер, който е изтекъл или обявен за невалиден, не показва покритие. Проверете изписването или търсете по регистрационен номер.',
        'This does not prove that the vehicle is uninsured: a sticker that has expired or was withdrawn shows no cover. Check what you typed, or search by plate.',
      ],
    },
    harmed: [
      'Пострадали сте от това превозно средство? Поискайте писмен отговор от Фонда.',
      'Harmed by this vehicle? Ask the Fund for a written answer.',
    ],
    deregistered: [
      'Към днешна дата регистрацията на превозното средство е служебно прекратена поради липса на застраховка.',
      'As of today, the vehicle’s registration has been ended for lack of cover.',
    ],
    restoring: {
      insure: [
        'Не го управлявайте. Ако още не сте, сключете „Гражданска отговорност“ при който и да е застраховател: Фондът сам ще уведоми МВР, което ще възстанови регистрацията служебно. Не е нужно заявление. Ако смятате, че има грешка, изпратете полицата си на Фонда.',
        'Do not drive it. If you have not yet, take out liability cover with any insurer: the Fund will tell MVR, which restores the registration without an application. If you think this is a mistake, send your policy to the Fund.',
      ],
      wait: [
        'Вече има застраховка, така че не е нужно да правите нищо. Фондът уведомява МВР, обикновено до няколко дни след сключването, и то възстановява регистрацията служебно. Дотогава не го управлявайте.',
        'It is insured again, so you need do nothing. The Fund tells MVR, usually within a few days of the policy being made, and MVR restores the registration. Do not drive it until then.',
      ],
    },
    sample: {
      insured: ['Застрахован автомобил', 'An insured car'],
      past: ['Същият автомобил преди две години', 'The same car two years ago'],
      bySticker: ['По номер на стикер', 'By sticker number'],
      byVin: ['По номер на рама', 'By chassis number'],
      newPlate: ['Със сменен номер', 'With a changed plate'],
      deregistered: ['С прекратена регистрация', 'Deregistered for lack of cover'],
    },
  },
} satisfies Catalogue;

export const problems = {
  'one-key-needed': [
    'Посочете точно едно от трите: регистрационен номер, номер на рама или номер на стикер.',
    'Give exactly one of the three: a plate, a chassis number or a sticker number.',
  ],
  'unreadable-sticker': [
    'Номерът на стикера е от най-много 9 цифри.',
    'A sticker number has at most 9 digits.',
  ],
} satisfies Catalogue;

export const events = {
  'check-cover': ['Публична проверка за застраховка', 'Public cover check'],
} satisfies Catalogue;

import type { Catalogue } from './catalogue';

export const text = {
  stickerStock: {
    title: ['Наличност на знаци', 'Sticker stock'],
    intro: [
      'Знаците на Гаранционния фонд, предадени на застрахователите с тристранен протокол. Всеки знак се използва веднъж, затова невалидният или анулираният не се освобождава.',
      'The Fund’s stickers, handed to insurers under a three-party protocol. Each is used once, so a withdrawn sticker does not become free again.',
    ],
    byInsurer: ['По застрахователи', 'By insurer'],
    byRange: ['По диапазони', 'By range'],
    range: ['Диапазон', 'Range'],
    handed: ['Предадени', 'Handed over'],
    inUse: ['Използвани', 'In use'],
    withdrawn: ['Невалидни и анулирани', 'Withdrawn'],
    free: ['Свободни', 'Free'],
    nextFree: ['Следващ свободен', 'Next free'],
    empty: ['Още няма предадени знаци.', 'No stickers have been handed over yet.'],
    upload: ['Качи файл', 'Upload a file'],
    handOver: ['Предай диапазон', 'Hand over a range'],
    handOverHelp: [
      'Първият и последният номер са част от диапазона. Датата е тази на протокола.',
      'The first and the last number belong to the range. The date is that of the protocol.',
    ],
    correct: ['Поправи', 'Correct'],
    correctHelp: [
      'Използваните знаци трябва да останат в диапазона и при същия застраховател.',
      'Used stickers must stay in the range and with the same insurer.',
    ],
  },
  policiesAbroad: {
    title: ['Полици в чужбина', 'Policies written abroad'],
    titleOf: ['Полици в чужбина за {month}', 'Policies written abroad in {month}'],
    intro: [
      'Българските застрахователи отчитат всеки месец полиците, сключени при правото на установяване или свободата на предоставяне на услуги (чл. 6, ал. 4 и чл. 7, ал. 3).',
      'Each month Bulgarian insurers report the policies that they wrote under the right of establishment or the freedom to provide services (art. 6(4) and 7(3)).',
    ],
    monthIntro: [
      'Полиците, сключени през месеца, и корекциите на премии с дата в него.',
      'The policies concluded in the month, and the premium corrections dated in it.',
    ],
    filings: ['Месечни отчети', 'Monthly files'],
    filingsHelp: [
      'Отчет се очаква за всеки месец, в който застрахователят има вписана дейност в друга държава.',
      'A file is expected for each month in which the insurer has business registered in another state.',
    ],
    upload: ['Качи месечен отчет', 'Upload a monthly file'],
    ofInsurer: ['Застраховател: {code}', 'Insurer: {code}'],
    see: ['полици', 'policies'],
    none: ['без полици', 'no policies'],
    correction: ['Корекция на премия', 'Premium correction'],
    declare: ['Декларирай без полици', 'Declare no policies'],
    declareHelp: [
      'Декларирате, че през {month} {insurer} няма сключени полици в чужбина и корекции на премии по такива полици.',
      'You declare that in {month} {insurer} wrote no policy abroad and corrected the premium of none.',
    ],
    nothingExpected: ['За тези месеци не се очакват отчети.', 'No file is expected for these months.'],
    empty: ['Няма отчетени полици за този месец.', 'No policies are reported for this month.'],
    overdue: ['Просрочени отчети за полици в чужбина', 'Overdue files of policies abroad'],
    ownOverdue: [
      'Просрочен отчет за полици в чужбина{more, plural, =0 {} other { и още #}}',
      'Overdue file of policies abroad{more, plural, =0 {} other {, and # more}}',
    ],
    ownDue: ['Отчет за полици в чужбина до {day}', 'File of policies abroad due by {day}'],
  },
  premiumIncome: {
    title: ['Премиен приход', 'Premium income'],
    titleOf: ['Премиен приход за {year} г.', 'Premium income in {year}'],
    intro: [
      'Премиите за всички периоди се отчитат в годината на сключване, заедно с корекциите от нея. По-късните корекции се сумират по полица и година: положителният сбор е приход, а отрицателният е разход. Анулираните полици не се отчитат.',
      'The premiums of all periods count in the year of conclusion, with that year’s corrections. Later corrections are summed by policy and year: a positive sum is income, and a negative one an expense. Annulled policies count nothing.',
    ],
    domestic: ['Полици в България', 'Written in Bulgaria'],
    domesticHelp: [
      'Сборът в евро включва левовете, превалутирани веднъж по курс 1,95583.',
      'The total in euro includes the leva, converted once at 1.95583.',
    ],
    abroad: ['Полици в чужбина', 'Written abroad'],
    abroadHelp: [
      'По месечните отчети. Не влизат в сбора и в графиката по-горе.',
      'From the monthly files. They are in neither the total nor the chart above.',
    ],
    income: ['Приход', 'Income'],
    expense: ['Разход', 'Expense'],
    total: ['Общо', 'Total'],
    chart: ['Приход по застрахователи и години', 'Income by insurer and year'],
    chartHelp: ['В евро, по код на застрахователя.', 'In euro, by insurer’s code.'],
    empty: ['През тази година няма премии и корекции.', 'There are no premiums or corrections in this year.'],
  },
} satisfies Catalogue;

export const problems = {
  'bad-month': ['Посочете месеца като 11.2026 или 2026-11.', 'Give the month as 11.2026 or 2026-11.'],
  'month-not-over': ['Месецът се отчита, след като изтече.', 'A month is reported once it is over.'],
  'after-reported-month': [
    'Датата на сключване или на корекция е след отчетния месец.',
    'The date of conclusion or correction is after the reported month.',
  ],
  'month-already-filed': ['Този месец вече е отчетен.', 'This month has been reported already.'],
  'month-not-empty': [
    'За този месец вече има подадени полици или корекции.',
    'Policies or corrections of this month have been sent already.',
  ],
  'not-abroad': [
    'Полица, сключена в България, се издава в реално време и не влиза в този отчет.',
    'A policy written in Bulgaria is issued in real time, and does not belong in this file.',
  ],
  'bulgarian-insurers-only': [
    'Полици в чужбина отчитат само застрахователите със седалище в България.',
    'Only insurers based in Bulgaria report policies written abroad.',
  ],
  'host-not-registered': [
    'Към датата на сключване застрахователят няма вписана дейност по тази застраховка в тази държава.',
    'On the day of conclusion the insurer had no business of this line registered in that state.',
  ],
  'correction-on-own-row': [
    'Корекцията се подава на отделен ред, само с номера на полицата, датата, сумата и валутата.',
    'A correction takes a row of its own, with only the policy’s number, the date, the amount and the currency.',
  ],
  'correction-without-policy': [
    'Нито във файла, нито в регистъра има полица с този номер, сключена до датата на корекцията.',
    'Neither the file nor the register has a policy of this number, concluded by the date of the correction.',
  ],
  'last-before-first': ['Последният номер е по-малък от първия.', 'The last number is below the first.'],
  'ranges-overlap-in-file': [
    'Диапазонът се застъпва с друг ред от файла.',
    'The range overlaps another row of the file.',
  ],
  'sticker-ranges-overlap': [
    'Някои от тези номера вече са предадени с друг диапазон.',
    'Some of these numbers have been handed over in another range.',
  ],
  'range-loses-sticker': [
    'Знак № {number} вече е използван, затова трябва да остане в този диапазон и при този застраховател.',
    'Sticker {number} has been used, so it must stay in this range and with this insurer.',
  ],
} satisfies Catalogue;

export const events = {
  'save-sticker-range': ['Запис на диапазон от знаци', 'Sticker range saved'],
  'read-sticker-stock': ['Преглед на наличността на знаци', 'Sticker stock opened'],
  'list-policies-abroad': ['Списък на полици в чужбина', 'List of policies written abroad'],
  'list-abroad-filings': [
    'Списък на отчетите за полици в чужбина',
    'List of files of policies written abroad',
  ],
  'declare-empty-month': [
    'Деклариране на месец без полици в чужбина',
    'Month with no policies abroad declared',
  ],
  'report-premium-income': ['Справка за премиен приход', 'Premium income report'],
  'export-premium-income': ['Извличане на премиен приход', 'Premium income exported'],
} satisfies Catalogue;

export const fields = {
  year: ['Година', 'Year'],
  month: ['Отчетен месец', 'Reported month'],
  concludedOn: ['Дата на сключване', 'Concluded on'],
  startsOn: ['Начална дата на покритие', 'First day of cover'],
  endsOn: ['Крайна дата на покритие', 'Last day of cover'],
  correctedOn: ['Дата на корекция', 'Corrected on'],
  premiumCorrection: ['Корекция на премия', 'Premium correction'],
  first: ['Първи номер', 'First number'],
  last: ['Последен номер', 'Last number'],
  handedOn: ['Дата на предаване', 'Handed over on'],
} satisfies Catalogue;

export const codes = {
  filingState: {
    'on-time': ['В срок', 'In time'],
    late: ['Със закъснение', 'Late'],
    due: ['Очаква се', 'Due'],
    overdue: ['Просрочен', 'Overdue'],
  },
} satisfies Catalogue;

import type { Catalogue } from './catalogue';

export const text = {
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
} satisfies Catalogue;

export const events = {
  'list-policies-abroad': ['Списък на полици в чужбина', 'List of policies written abroad'],
  'list-abroad-filings': [
    'Списък на отчетите за полици в чужбина',
    'List of files of policies written abroad',
  ],
  'declare-empty-month': [
    'Деклариране на месец без полици в чужбина',
    'Month with no policies abroad declared',
  ],
} satisfies Catalogue;

export const fields = {
  month: ['Отчетен месец', 'Reported month'],
  concludedOn: ['Дата на сключване', 'Concluded on'],
  startsOn: ['Начална дата на покритие', 'First day of cover'],
  endsOn: ['Крайна дата на покритие', 'Last day of cover'],
  correctedOn: ['Дата на корекция', 'Corrected on'],
  premiumCorrection: ['Корекция на премия', 'Premium correction'],
} satisfies Catalogue;

export const codes = {
  filingState: {
    'on-time': ['В срок', 'On time'],
    late: ['Със закъснение', 'Late'],
    due: ['Очаква се', 'Due'],
    overdue: ['Просрочен', 'Overdue'],
  },
} satisfies Catalogue;

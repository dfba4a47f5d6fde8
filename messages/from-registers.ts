import type { Catalogue } from './catalogue';

export const text = {
  fromRegisters: {
    title: ['Отчет от регистрите', 'Report from the registers'],
    intro: [
      'Подробният отчет за тримесечие, съставен от регистрите на полиците и на претенциите, и равнение с това, което вече е подадено. В него няма имена, ЕГН, регистрационни номера и рами.',
      'A quarter’s itemised report, made from the policy and claims registers, and its reconciliation with what has been filed. It holds no names, personal numbers, plates or chassis numbers.',
    ],
    insurer: ['Застраховател', 'Insurer'],
    quarter: ['Тримесечие', 'Quarter'],
    choose: [
      'Изберете застраховател, за да сравните подаденото от него с регистрите.',
      'Choose an insurer, to set what it has filed beside the registers.',
    ],
    due: [
      'По регистрите в отчета влизат {contract, plural, one {# договор} other {# договора}} и {claim, plural, one {# щета} other {# щети}}.',
      'By the registers, the report holds {contract, plural, one {# contract} other {# contracts}} and {claim, plural, one {# claim} other {# claims}}.',
    ],
    download: ['Редовен отчет (XML)', 'Regular report (XML)'],
    send: ['Подай изтегления файл', 'Send the downloaded file'],
    agrees: ['Подаденото съвпада с регистрите.', 'What was filed agrees with the registers.'],
    notFiled: [
      'За това тримесечие още няма приет отчет.',
      'No report has been accepted for this quarter yet.',
    ],
    corrections: [
      '{count, plural, one {# подаден запис се различава} other {# подадени записа се различават}} от регистрите. Коригиращият отчет изравнява това и следващите тримесечия и не изтрива записи. Подава се преди следващия редовен.',
      '{count, plural, one {# filed record differs} other {# filed records differ}} from the registers. The corrective report brings this and later quarters into line, and deletes no record. It goes in before the next regular report.',
    ],
    corrective: ['Коригиращ отчет (XML)', 'Corrective report (XML)'],
    deletions: [
      '{count, plural, one {# подаден запис няма} other {# подадени записа нямат}} съответствие в регистрите, изцяло или отчасти. Ако пропускът е в регистрите, допълнете тях. Изтривайте само подаденото по грешка, например анулирана полица.',
      '{count, plural, one {# filed record has} other {# filed records have}} no match in the registers, in whole or in part. If the registers are at fault, add to them. Delete only what was filed in error, such as an annulled policy.',
    ],
    deleting: [
      'Коригиращ отчет, който изтрива {count, plural, one {# запис} other {# записа}} (XML)',
      'Corrective report that deletes {count, plural, one {# record} other {# records}} (XML)',
    ],
    unmatched: [
      'Нито един от подадените записи не е намерен в регистрите, затова не се предлага поправка. Или полиците на застрахователя не са заредени, или в отчетите му те не са под номерата си.',
      'None of the filed records is found in the registers, so no correction is offered. Either the insurer’s policies are not loaded, or its reports do not name them by their numbers.',
    ],
    gaps: [
      '{count, plural, one {# запис не е отчетен} other {# записа не са отчетени}} или не изцяло. Липсващото се добавя само по покана на надзора, след като застрахователят обяви отчета си за непълен, или със следващия редовен отчет, ако записът е още действащ.',
      '{count, plural, one {# record is} other {# records are}} not reported, or not in full. A gap is filled only on the supervisor’s call, which the insurer prompts by declaring its report incomplete, or by the next regular report if the record is still running.',
    ],
    gapsCalled: [
      '{count, plural, one {# запис не е отчетен} other {# записа не са отчетени}} или не изцяло. Допълващият отчет отговаря на покана № {call}.',
      '{count, plural, one {# record is} other {# records are}} not reported, or not in full. The gap-filling report answers call no. {call}.',
    ],
    noGapsCalled: [
      'Покана № {call} чака отговор, но по регистрите не липсва нито един запис. Ако няма какво да се добави, на нея се отговаря с празен допълващ отчет.',
      'Call no. {call} awaits an answer, but by the registers no record is missing. If there is nothing to add, an empty gap-filling report answers it.',
    ],
    gapFilling: ['Допълващ отчет (XML)', 'Gap-filling report (XML)'],
    totals: ['Общи суми', 'Totals'],
    totalsHelp: [
      'Всяка валута е отделно, без превалутиране.',
      'Each currency stands apart, with no conversion.',
    ],
    noTotals: ['За това тримесечие няма суми.', 'There are no amounts for this quarter.'],
    measure: ['Показател', 'Measure'],
    reported: ['Подадено', 'Filed'],
    registered: ['В регистрите', 'In the registers'],
    difference: ['Разлика', 'Difference'],
    differences: ['Разлики по записи', 'Differences, record by record'],
    record: ['Запис', 'Record'],
    asFiled: ['Подаденият запис', 'As filed'],
    receipts: ['Разписки', 'Receipts'],
    day: ['Дата', 'Date'],
  },
} satisfies Catalogue;

export const events = {
  'produce-itemised': [
    'Съставяне на подробен отчет от регистрите',
    'Producing an itemised report from the registers',
  ],
  'reconcile-itemised': [
    'Равнение на подробен отчет с регистрите',
    'Reconciling an itemised report with the registers',
  ],
  'export-reconciliation': [
    'Износ на разликите с регистрите',
    'Exporting the differences from the registers',
  ],
} satisfies Catalogue;

export const codes = {
  reconciledMeasure: {
    premium: ['Премии по действащи договори в края', 'Premiums of the contracts in force at the end'],
    paid: ['Платени обезщетения през тримесечието', 'Claims paid in the quarter'],
    reserve: ['Резерв по щети в края', 'Case reserves at the end'],
  },
  differenceKind: {
    'not-reported': ['Не е отчетен', 'Not reported'],
    'not-in-registers': ['Няма го в регистрите', 'Not in the registers'],
  },
} satisfies Catalogue;

import type { Catalogue } from './catalogue';

export const text = {
  runOff: {
    title: ['Развитие на претенциите', 'Claims run-off'],
    titleOf: ['Развитие на претенциите към края на {year} г.', 'Claims run-off at the end of {year}'],
    intro: [
      'Плащанията по „Гражданска отговорност“ от регистъра на претенциите, без разходите за уреждане, и прогноза по верижно-стълбовия метод (претеглени коефициенти, без опашка), сравнена с резервите на застрахователя.',
      'Liability payments from the claims register, without handling costs, and a chain-ladder projection (volume-weighted, no tail) beside the insurer’s own reserves.',
    ],
    show: ['Покажи', 'Show'],
    empty: [
      'Към края на тази година застрахователят няма претенции по „Гражданска отговорност“.',
      'The insurer had no liability claims by the end of this year.',
    ],
    noIbnr: [
      'За тази година не е подадена таблица 43C6, затова резервите на застрахователя са без IBNR.',
      'Table 43C6 has not been filed for this year, so the insurer’s reserves lack IBNR.',
    ],
    accidentYear: ['Година на събитието', 'Accident year'],
    latest: ['Платено досега', 'Paid so far'],
    ultimate: ['Очаквано общо', 'Expected in all'],
    reserve: ['Резерв по метода', 'Chain-ladder reserve'],
    caseReserves: ['Резерви по претенции', 'Case reserves'],
    ibnr: ['Деклариран IBNR', 'Declared IBNR'],
    held: ['Резерви по претенции и IBNR', 'Case reserves and IBNR'],
    difference: ['Излишък или недостиг (−)', 'Surplus or shortfall (−)'],
    total: ['Общо', 'Total'],
    chart: [
      'Прогноза и резерви по години на събитието, {currency}',
      'Projection and reserves by accident year, {currency}',
    ],
    reserves: ['Резерви, {currency}', 'Reserves, {currency}'],
    reservesHelp: [
      'Всяка сума е закръглена поотделно. IBNR от реда „По-ранни години“ на 43C6 влиза само в сбора.',
      'Each amount is rounded by itself. IBNR from the row “Earlier years” of 43C6 is in the total only.',
    ],
    triangle: ['Платено с натрупване, {currency}', 'Cumulative payments, {currency}'],
    triangleHelp: [
      'По години на развитие; първата е годината на събитието. Сумите в курсив са прогноза. Липсващ коефициент се приема за 1. Годините след последното движение не се показват.',
      'By year of development; the first is the accident year. Amounts in italics are projected. A missing factor counts as 1. The years after the last movement are left out.',
    ],
    factor: ['Коефициент', 'Factor'],
  },
} satisfies Catalogue;

export const events = {
  'report-run-off': ['Справка за развитието на претенциите', 'Claims run-off report'],
} satisfies Catalogue;

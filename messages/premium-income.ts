import type { Catalogue } from './catalogue';

export const text = {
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
      'По месечните отчети. Не се събират с полиците в България.',
      'From the monthly files. They are not added to those written in Bulgaria.',
    ],
    income: ['Приход', 'Income'],
    expense: ['Разход', 'Expense'],
    total: ['Общо', 'Total'],
    chart: ['Приход по застрахователи и години', 'Income by insurer and year'],
    chartHelp: ['В евро, по код на застрахователя.', 'In euro, by insurer’s code.'],
    empty: ['През тази година няма премии и корекции.', 'There are no premiums or corrections in this year.'],
  },
} satisfies Catalogue;

export const events = {
  'report-premium-income': ['Справка за премиен приход', 'Premium income report'],
  'export-premium-income': ['Извличане на премиен приход', 'Premium income exported'],
} satisfies Catalogue;

export const fields = {
  year: ['Година', 'Year'],
} satisfies Catalogue;

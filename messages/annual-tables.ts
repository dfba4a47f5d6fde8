import type { Catalogue } from './catalogue';

/** Every error of a table begins by naming its place. */
function inCell(bg: string, en: string): [string, string] {
  return [
    `Таблица {table}, ред {row}{side, select, amount {, бруто} netAmount {, нето} other {}}: ${bg}`,
    `Table {table}, row {row}{side, select, amount {, gross} netAmount {, net} other {}}: ${en}`,
  ];
}

export const text = {
  annual: {
    title: ['Годишни таблици', 'Annual tables'],
    titleOf: ['Годишни таблици за {year} г.', 'Annual tables for {year}'],
    intro: [
      'След края на всяка година застрахователят подава три таблици за задължителната „Гражданска отговорност“: отчет за приходите и разходите (43JA), резерви (43B) и IBNR по години на събитието (43C6).',
      'After each year an insurer files three tables on its compulsory motor liability business: the profit and loss account (43JA), the reserves (43B), and IBNR by accident year (43C6).',
    ],
    ownRows: [
      'Официалните редове на таблиците не са достъпни. Тези тук са наши и следват подредбата за общо застраховане в Директива 91/674/ЕИО (чл. 6 и 34).',
      'The official rows of these tables are not available. Those here are our own, and follow the non-life layout of Directive 91/674/EEC (art. 6 and 34).',
    ],
    filings: ['Подадени таблици', 'Who has filed'],
    filingsHelp: [
      'Таблици се очакват за всяка година, в която застрахователят е имал лиценз. Датата е на последната промяна.',
      'Tables are expected for each year in which the insurer was licensed. The date is that of the latest change.',
    ],
    noInsurers: [
      'Още няма застрахователи с код. Фондът го вписва в регистъра:',
      'No insurer has a code yet. The Fund enters it in the register:',
    ],
    upload: ['Качи файл', 'Upload a file'],
    fillIn: ['Попълни', 'Fill in'],
    correct: ['Поправи', 'Correct'],
    open: ['Отвори', 'Open'],
    file: ['Подай', 'File the tables'],
    download: ['Изтегли в Excel', 'Download for Excel'],
    about: ['{code} · {name}. Сумите са в {currency}.', '{code} · {name}. Amounts are in {currency}.'],
    formHelp: [
      'Разходите и увеличенията на резерви се пишат без минус. Празен ред се чете като 0. Сборовете се попълват от вас и се проверяват. Таблица, оставена изцяло празна, може да се подаде по-късно.',
      'Enter charges, and the growth of a reserve, without a minus. A blank row counts as 0. You enter the sums, and they are checked. A table that you leave wholly blank can be filed later.',
    ],
    notFiled: ['Таблицата още не е подадена.', 'This table has not been filed yet.'],
    gross: ['Бруто', 'Gross'],
    net: ['Нето', 'Net'],
    ibnrHelp: [
      'Бруто, без разходите за уреждане. Сборът е равен на ред 220 без ред 222 от таблица 43B.',
      'Gross, without handling costs. The total equals row 220 less row 222 of table 43B.',
    ],
  },
} satisfies Catalogue;

export const problems = {
  'annual-sum-differs': inCell(
    'посочено е {given}, а редове {formula} дават {expected}.',
    '{given} is given, but rows {formula} come to {expected}.',
  ),
  'annual-sum-missing': inCell(
    'сборът липсва. Редове {formula} дават {expected}.',
    'the sum is missing. Rows {formula} come to {expected}.',
  ),
  'annual-reserve-negative': inCell('резервът не може да е отрицателен.', 'a reserve cannot be negative.'),
  'net-above-gross': inCell(
    'сумата е по-голяма от брутната, която е {gross}.',
    'the amount is above the gross one, which is {gross}.',
  ),
  'ibnr-differs': inCell(
    'посочено е {given}, а брутният IBNR без разходите в таблица 43B (редове {withCosts} − {costs}) е {expected}.',
    '{given} is given, but gross IBNR less costs in table 43B (rows {withCosts} − {costs}) is {expected}.',
  ),
  'ibnr-needs-reserves': inCell(
    'сборът се сверява с таблица 43B. Подайте я заедно с тази или преди нея.',
    'the total is checked against table 43B. File that with this one, or before it.',
  ),
  'unknown-annual-row': [
    'Таблица {table} няма ред „{row}“. Редовете ѝ са: {rows}.',
    'Table {table} has no row “{row}”. Its rows are: {rows}.',
  ],
  'no-net-amount': [
    'Таблица {table}, ред {row}: нетна сума има само в таблица 43B.',
    'Table {table}, row {row}: only table 43B has a net amount.',
  ],
  'not-the-years-currency': [
    'Таблица {table}, ред {row}: таблиците за {year} г. са в {currency}.',
    'Table {table}, row {row}: the tables for {year} are in {currency}.',
  ],
  'year-not-over': ['Годината се отчита, след като изтече.', 'A year is reported once it is over.'],
  'no-table-filled': ['Попълнете поне една таблица.', 'Fill in at least one table.'],
} satisfies Catalogue;

export const events = {
  'list-annual-filings': ['Списък на годишните таблици', 'List of annual tables'],
  'read-annual-filing': ['Преглед на годишни таблици', 'Annual tables opened'],
  'download-annual-filing': ['Изтегляне на годишни таблици', 'Annual tables downloaded'],
  'save-annual-filing': ['Подаване на годишни таблици', 'Annual tables filed'],
} satisfies Catalogue;

export const fields = {
  tableCode: ['Таблица', 'Table'],
  rowCode: ['Ред', 'Row'],
  netAmount: ['Нетна сума', 'Net amount'],
} satisfies Catalogue;

export const codes = {
  annualTable: {
    '43JA': ['43JA Отчет за приходите и разходите', '43JA Profit and loss account'],
    '43B': ['43B Технически резерви', '43B Technical reserves'],
    '43C6': ['43C6 IBNR по години на събитието', '43C6 IBNR by accident year'],
  },
  annualState: {
    filed: ['Подадени', 'Filed'],
    partial: ['Непълни', 'Partly filed'],
    missing: ['Неподадени', 'Not filed'],
    unexpected: ['Не се очакват', 'Not expected'],
  },
  rowsOf43JA: {
    110: ['Спечелени премии, нетно', 'Premiums earned, net'],
    111: ['Записани премии, бруто', 'Premiums written, gross'],
    112: ['Премии, отстъпени на презастрахователи', 'Premiums ceded to reinsurers'],
    113: ['Увеличение на пренос-премийния резерв, бруто', 'Growth of the unearned premium reserve, gross'],
    114: ['Дял на презастрахователите в увеличението', 'Reinsurers’ part of that growth'],
    120: ['Инвестиционен доход, отнесен към застраховането', 'Investment return credited to underwriting'],
    130: ['Други технически приходи', 'Other underwriting income'],
    140: ['Възникнали претенции, нетно', 'Cost of claims, net'],
    141: ['Изплатени претенции, бруто', 'Claims paid, gross'],
    142: ['Дял на презастрахователите в изплатеното', 'Reinsurers’ part of the claims paid'],
    143: ['Увеличение на резерва за предстоящи плащания, бруто', 'Growth of the claims reserve, gross'],
    144: ['Дял на презастрахователите в увеличението', 'Reinsurers’ part of that growth'],
    150: ['Увеличение на другите технически резерви, нетно', 'Growth of other technical reserves, net'],
    160: ['Бонуси и отстъпки, нетно', 'Bonuses and rebates, net'],
    170: ['Оперативни разходи, нетно', 'Operating costs, net'],
    171: ['Аквизиционни разходи', 'Costs of acquiring business'],
    172: ['Увеличение на отсрочените аквизиционни разходи', 'Growth of deferred acquisition costs'],
    173: ['Административни разходи', 'Costs of administration'],
    174: ['Комисиони и дял в печалбата от презастрахователи', 'Commission and profit shares from reinsurers'],
    180: ['Други технически разходи', 'Other underwriting charges'],
    190: ['Увеличение на изравнителния резерв', 'Growth of the equalisation reserve'],
    200: ['Технически резултат', 'Underwriting result'],
    310: ['Приходи от инвестиции', 'Income from investments'],
    320: ['Разходи по инвестиции', 'Charges on investments'],
    330: ['Инвестиционен доход, прехвърлен към застраховането', 'Investment return passed to underwriting'],
    340: ['Други приходи', 'Other income'],
    350: ['Други разходи', 'Other charges'],
    400: ['Резултат от обичайната дейност преди данъци', 'Ordinary result before tax'],
  },
  rowsOf43B: {
    100: ['Пренос-премиен резерв', 'Unearned premiums'],
    200: ['Резерв за предстоящи плащания', 'Outstanding claims'],
    210: ['Предявени претенции', 'Reported claims'],
    211: ['Обезщетения по предявени претенции', 'Compensation on reported claims'],
    212: ['Разходи за уреждане на предявени претенции', 'Handling costs of reported claims'],
    220: ['Възникнали, но непредявени претенции (IBNR)', 'Claims incurred but not reported (IBNR)'],
    221: ['Обезщетения в IBNR', 'Compensation in IBNR'],
    222: ['Разходи за уреждане в IBNR', 'Handling costs in IBNR'],
    230: ['Ренти', 'Annuities'],
    240: ['Очаквани регресни постъпления', 'Expected recoveries'],
    300: ['Резерв за бонуси и отстъпки', 'Bonuses and rebates'],
    400: ['Изравнителен резерв', 'Equalisation reserve'],
    500: ['Други технически резерви', 'Other technical reserves'],
    900: ['Общо технически резерви', 'All technical reserves'],
  },
  rowsOf43C6: {
    earlier: ['По-ранни години', 'Earlier years'],
    total: ['Общо', 'Total'],
  },
} satisfies Catalogue;

export const annualTables = ['43JA', '43B', '43C6'] as const;

export type AnnualTable = (typeof annualTables)[number];

export interface AnnualRow {
  code: string;
  /** Of a sum: the rows of the same table that it adds, and those that it takes away. */
  plus?: string[];
  minus?: string[];
  /** A part of the sum above it, or a part of such a part. */
  depth?: 1 | 2;
}

/**
 * The official rows are not available. These follow the non-life items of Directive 91/674, art. 34, as far as the
 * ordinary result before tax. A charge is a positive amount, and so is the growth of a reserve.
 */
const profitAndLoss: AnnualRow[] = [
  { code: '110', plus: ['111', '114'], minus: ['112', '113'] },
  { code: '111', depth: 1 },
  { code: '112', depth: 1 },
  { code: '113', depth: 1 },
  { code: '114', depth: 1 },
  { code: '120' },
  { code: '130' },
  { code: '140', plus: ['141', '143'], minus: ['142', '144'] },
  { code: '141', depth: 1 },
  { code: '142', depth: 1 },
  { code: '143', depth: 1 },
  { code: '144', depth: 1 },
  { code: '150' },
  { code: '160' },
  { code: '170', plus: ['171', '173'], minus: ['172', '174'] },
  { code: '171', depth: 1 },
  { code: '172', depth: 1 },
  { code: '173', depth: 1 },
  { code: '174', depth: 1 },
  { code: '180' },
  { code: '190' },
  { code: '200', plus: ['110', '120', '130'], minus: ['140', '150', '160', '170', '180', '190'] },
  { code: '310' },
  { code: '320' },
  { code: '330', plus: ['120'] },
  { code: '340' },
  { code: '350' },
  { code: '400', plus: ['200', '310', '340'], minus: ['320', '330', '350'] },
];

/** The non-life technical provisions of art. 6, with the claims outstanding split so that IBNR and its costs show. */
const reserves: AnnualRow[] = [
  { code: '100' },
  { code: '200', plus: ['210', '220', '230'], minus: ['240'] },
  { code: '210', depth: 1, plus: ['211', '212'] },
  { code: '211', depth: 2 },
  { code: '212', depth: 2 },
  { code: '220', depth: 1, plus: ['221', '222'] },
  { code: '221', depth: 2 },
  { code: '222', depth: 2 },
  { code: '230', depth: 1 },
  { code: '240', depth: 1 },
  { code: '300' },
  { code: '400' },
  { code: '500' },
  { code: '900', plus: ['100', '200', '300', '400', '500'] },
];

/** The rows of 43B that the total of 43C6 answers to. */
export const IBNR = { withCosts: '220', costs: '222' };

export const TOTAL = 'total';

/** The accident years before the ten that 43C6 lists. */
export const EARLIER = 'earlier';

function ibnrByAccidentYear(year: number): AnnualRow[] {
  const parts = [...Array.from({ length: 10 }, (_, back) => String(year - back)), EARLIER];
  return [...parts.map((code) => ({ code })), { code: TOTAL, plus: parts }];
}

/** A table's rows, in their order. The last is its bottom line. */
export function rowsOf(table: AnnualTable, year: number): AnnualRow[] {
  if (table === '43C6') return ibnrByAccidentYear(year);
  return table === '43JA' ? profitAndLoss : reserves;
}

export type AmountColumn = 'amount' | 'netAmount';

export function amountColumnsOf(table: AnnualTable): AmountColumn[] {
  return table === '43B' ? ['amount', 'netAmount'] : ['amount'];
}

export function formulaOf({ plus = [], minus = [] }: AnnualRow): string {
  if (plus.includes(EARLIER)) return `${plus[0]} + ${plus[1]} + …`;
  return [plus.join(' + '), ...minus].join(' − ');
}

/** `label` words a code of a list in the messages. An accident year is its own name. */
export function rowName(
  table: AnnualTable,
  code: string,
  label: (list: string, code: string) => string,
): string {
  if (table !== '43C6') return `${code} ${label(`rowsOf${table}`, code)}`;
  return code === EARLIER || code === TOTAL ? label('rowsOf43C6', code) : code;
}

import * as f from '../fields';
import { currency, EURO_FROM } from '../money';
import { record, type RecordSchema } from '../record';
import {
  type AmountColumn,
  amountColumnsOf,
  type AnnualTable,
  annualTables,
  EARLIER,
  rowsOf,
  TOTAL,
} from './rows';

export const reportedYear = f.integer(1900, 2999);

export function currencyOfYear(year: number): 'BGN' | 'EUR' {
  return `${year}-12-31` < EURO_FROM ? 'BGN' : 'EUR';
}

/** One row of a table, as it is stored. A blank amount counts as 0. */
export interface AnnualFigure extends Record<AmountColumn, string | null> {
  tableCode: AnnualTable;
  rowCode: string;
}

const SPOKEN_ROWS = new Map([
  ['общо', TOTAL],
  ['43c61', TOTAL],
  ['по-ранни', EARLIER],
  ['по-ранни години', EARLIER],
  ['earlier years', EARLIER],
]);

/** A row's name may follow its number, as it does in the file that the portal offers to fill in. */
const rowCode = f.field({ type: 'identifier' }, (value) => {
  const text = value.toLowerCase().replace(/\s+/g, ' ');
  const code = SPOKEN_ROWS.get(text) ?? /^\d+(?= \p{L})/u.exec(text)?.[0] ?? text;
  return code.length > 50 ? new f.Invalid('too-long', { max: 50 }) : code;
});

/** A row of the file. Its synonyms of the tables' codes have Cyrillic letters of the same shape. */
export const annualRowSchema = record(
  {
    insurerCode: f.numbered('insurer-code'),
    year: reportedYear,
    tableCode: f.choice('annualTable', annualTables, { '43JA': ['43JА'], '43B': ['43В'], '43C6': ['43С6'] }),
    rowCode,
    amount: f.amount('currency').orEmpty(),
    netAmount: f.amount('currency').orEmpty(),
    currency: currency.orEmpty(),
  },
  ({ year, tableCode: table, rowCode: row }) => {
    if (!year || !table || !row) return false;
    const codes = rowsOf(table, year).map(({ code }) => code);
    const params = { table, row, rows: codes.join(', ') };
    return !codes.includes(row) && { field: 'rowCode', code: 'unknown-annual-row', params };
  },
  ({ tableCode: table, rowCode: row, netAmount }) =>
    table &&
    row &&
    netAmount &&
    table !== '43B' && { field: 'netAmount', code: 'no-net-amount', params: { table, row } },
  ({ year, tableCode: table, rowCode: row, currency: given }) => {
    if (!year || !table || !row || !given || given === currencyOfYear(year)) return false;
    const params = { table, row, year: String(year), currency: currencyOfYear(year) };
    return { field: 'currency', code: 'not-the-years-currency', params };
  },
);

export interface Cell {
  table: AnnualTable;
  row: string;
  column: AmountColumn;
}

/** The name of a cell in the form and in the history. */
export function fieldOf({ table, row, column }: Cell): string {
  return `${table}-${row}-${column}`;
}

export function cellsOf(year: number): Cell[] {
  return annualTables.flatMap((table) =>
    rowsOf(table, year).flatMap(({ code }) =>
      amountColumnsOf(table).map((column) => ({ table, row: code, column })),
    ),
  );
}

/** The three tables as one record, with a field for each cell. */
export function filingSchema(year: number): RecordSchema {
  return record(Object.fromEntries(cellsOf(year).map((cell) => [fieldOf(cell), f.amount().orEmpty()])));
}

export function valuesOf(figures: readonly AnnualFigure[]): Record<string, string | null> {
  return Object.fromEntries(
    figures.flatMap((figure) =>
      amountColumnsOf(figure.tableCode).map((column) => [
        fieldOf({ table: figure.tableCode, row: figure.rowCode, column }),
        figure[column],
      ]),
    ),
  );
}

/** Every row of some tables, from the values of their cells. */
export function figuresOf(
  year: number,
  tables: readonly AnnualTable[],
  values: Record<string, unknown>,
): AnnualFigure[] {
  return tables.flatMap((table) =>
    rowsOf(table, year).map(({ code: row }) => {
      const value = (column: AmountColumn): string | null =>
        values[fieldOf({ table, row, column })]?.toString() ?? null;
      return { tableCode: table, rowCode: row, amount: value('amount'), netAmount: value('netAmount') };
    }),
  );
}

export function tablesIn(figures: readonly AnnualFigure[]): AnnualTable[] {
  return annualTables.filter((table) => figures.some(({ tableCode }) => tableCode === table));
}

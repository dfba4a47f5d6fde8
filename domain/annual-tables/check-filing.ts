import { fromCents, toCents } from '../money';
import type { Problem, ProblemParams } from '../refusal';
import { type AnnualFigure, type Cell, fieldOf, tablesIn, valuesOf } from './filing';
import { amountColumnsOf, type AnnualTable, formulaOf, IBNR, rowsOf, TOTAL } from './rows';

export interface CellProblem extends Problem {
  cell: Cell;
}

type Values = Record<string, string | null>;

/** Its text names the table and the row. `side` tells the two columns of 43B apart. */
function at(cell: Cell, { code, params }: { code: string; params?: ProblemParams }): CellProblem {
  const side = cell.table === '43B' ? cell.column : 'only';
  return { cell, code, params: { table: cell.table, row: cell.row, side, ...params } };
}

function centsIn(values: Values, cell: Cell): bigint {
  return toCents(values[fieldOf(cell)] ?? '0.00');
}

/** Part II, 1.1 and 1.2. The bottom line must be given, so that a table left blank does not pass for one of zeros. */
function* checkSums(table: AnnualTable, year: number, values: Values): Iterable<CellProblem> {
  const rows = rowsOf(table, year);
  for (const column of amountColumnsOf(table)) {
    const add = (codes: string[] = []): bigint =>
      codes.reduce((sum, row) => sum + centsIn(values, { table, row, column }), 0n);
    for (const row of rows.filter(({ plus }) => plus)) {
      const cell = { table, row: row.code, column };
      const expected = fromCents(add(row.plus) - add(row.minus));
      const given = values[fieldOf(cell)];
      const params = { formula: formulaOf(row), expected };
      if (!given && (row === rows.at(-1) || expected !== '0.00'))
        yield at(cell, { code: 'annual-sum-missing', params });
      if (given && given !== expected)
        yield at(cell, { code: 'annual-sum-differs', params: { ...params, given } });
    }
  }
}

/** No reserve is below 0, and reinsurance only lowers one. */
function* checkReserves(table: AnnualTable, year: number, values: Values): Iterable<CellProblem> {
  for (const { code: row } of rowsOf(table, year).filter(({ plus }) => !plus)) {
    const cells = amountColumnsOf(table).map((column) => ({ table, row, column }));
    const negative = cells.filter((cell) => centsIn(values, cell) < 0n);
    yield* negative.map((cell) => at(cell, { code: 'annual-reserve-negative' }));
    const [gross, net] = cells;
    if (negative.length === 0 && gross && net && centsIn(values, net) > centsIn(values, gross))
      yield at(net, { code: 'net-above-gross', params: { gross: fromCents(centsIn(values, gross)) } });
  }
}

/** Part II, 1.3. */
function* checkIbnr(hasReserves: boolean, values: Values): Iterable<CellProblem> {
  const total: Cell = { table: '43C6', row: TOTAL, column: 'amount' };
  const gross = (row: string): bigint => centsIn(values, { table: '43B', row, column: 'amount' });
  const expected = fromCents(gross(IBNR.withCosts) - gross(IBNR.costs));
  const given = values[fieldOf(total)];
  if (!hasReserves) yield at(total, { code: 'ibnr-needs-reserves' });
  else if (given && given !== expected)
    yield at(total, { code: 'ibnr-differs', params: { ...IBNR, expected, given } });
}

/** What is wrong with an insurer's tables of one year. A table of which there is no row has not been filed yet. */
export function checkFiling(year: number, figures: readonly AnnualFigure[]): CellProblem[] {
  const values = valuesOf(figures);
  const tables = tablesIn(figures);
  return tables.flatMap((table) => [
    ...(table === '43JA' ? [] : checkReserves(table, year, values)),
    ...checkSums(table, year, values),
    ...(table === '43C6' ? checkIbnr(tables.includes('43B'), values) : []),
  ]);
}

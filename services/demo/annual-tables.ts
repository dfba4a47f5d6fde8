import { database } from '@/db/connection';
import { annualFigures } from '@/db/schema/annual-tables';
import { currencyOfYear } from '@/domain/annual-tables/filing';
import { type AnnualTable, annualTables, rowsOf } from '@/domain/annual-tables/rows';
import { LEVA_PER_EURO } from '@/domain/money';
import { type Day, yearOf } from '@/domain/time';
import { atTime, now } from '../clock';
import { loadTable, type Row } from './load-table';

type Amounts = Record<string, number>;

/** In leva, of an insurer as small as the demo's claims make it. The sums are left to `rowsFor`. */
function usualAmounts(year: number): Record<AnnualTable, Amounts> {
  return {
    '43JA': {
      ...{ 111: 126_400, 112: 25_280, 113: 4100, 114: 820, 120: 2350, 130: 410 },
      ...{ 141: 78_900, 142: 15_780, 143: 5200, 144: 1040, 160: 600, 180: 2900 },
      ...{ 171: 21_500, 172: 700, 173: 9800, 174: 5050, 310: 4700, 320: 520, 340: 260, 350: 390 },
    },
    '43B': { 100: 61_200, 211: 52_000, 212: 2600, 221: 15_000, 222: 750, 240: 1800, 300: 500 },
    '43C6': { [year]: 12_400, [year - 1]: 1900, [year - 2]: 700 },
  };
}

function rowsFor(code: string, year: number, table: AnnualTable, scale: number): Row[] {
  const rows = rowsOf(table, year);
  const usual = usualAmounts(year)[table];
  const amountOf = (row: string, share: number): number => {
    const { plus, minus = [] } = rows.find((known) => known.code === row) ?? {};
    const add = (codes: string[]): number => codes.reduce((sum, part) => sum + amountOf(part, share), 0);
    return plus ? add(plus) - add(minus) : Math.round((usual[row] ?? 0) * scale * share);
  };
  return rows.map(({ code: row }) => ({
    insurer_code: code,
    year,
    table_code: table,
    row_code: row,
    amount: amountOf(row, 1) || null,
    net_amount: (table === '43B' && amountOf(row, 0.8)) || null,
  }));
}

/** The demo's insurer had left out some other income. */
function correction(rows: Row[]): Row[] {
  return rows
    .filter((row) => row.insurer_code === '91' && row.table_code === '43JA')
    .filter(({ row_code }) => row_code === '340' || row_code === '400')
    .map((row) => ({ ...row, amount: Number(row.amount) + 480 }));
}

/** On that day or, if it has not come yet, now. */
function send(day: Day, rows: Row[]): Promise<void> {
  const sentAt = new Date(Math.min(Date.parse(`${day}T09:00Z`), now().getTime()));
  return atTime(sentAt, () => loadTable('annual-tables', rows));
}

/** By insurer. Of the latest year, 94 has filed one table and 95 none; 91 still owes the earliest. */
const sizes = { 91: 1, 92: 3.4, 93: 2.1, 94: 0.8, 95: 1.5, 96: 0.6, 97: 1.2, 98: 0.4 };

export async function loadDemoAnnualTables(today: Day): Promise<void> {
  if ((await database().$count(annualFigures)) > 0) return;
  for (const back of [4, 3, 2, 1]) {
    const year = yearOf(today) - back;
    const level = (1 - (back - 1) * 0.05) / (currencyOfYear(year) === 'EUR' ? Number(LEVA_PER_EURO) : 1);
    const isOwed = (code: string, table: AnnualTable): boolean =>
      (back === 1 && (code === '95' || (code === '94' && table !== '43JA'))) || (back === 4 && code === '91');
    const rows = Object.entries(sizes).flatMap(([code, size]) =>
      annualTables
        .filter((table) => !isOwed(code, table))
        // Whole hundredths keep 43C6 equal to its row of 43B, whatever the rounding.
        .flatMap((table) => rowsFor(code, year, table, Math.round(size * level * 100) / 100)),
    );
    await send(`${year + 1}-03-27`, rows);
    if (back === 1) await send(`${year + 1}-05-14`, correction(rows));
  }
}

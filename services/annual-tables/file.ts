import { sql } from 'drizzle-orm';
import { query } from '@/db/connection';
import { annualFigures } from '@/db/schema/annual-tables';
import { checkFiling } from '@/domain/annual-tables/check-filing';
import { type AnnualFigure, annualRowSchema } from '@/domain/annual-tables/filing';
import type { ImportProblem } from '@/domain/imports';
import { snakeCase } from '@/domain/record';
import { yearOf } from '@/domain/time';
import { columnNames } from '../imports/columns';
import type { ImportKind, ImportRun } from '../imports/import-kind';
import { currencyOn, findInsurers, insurerRule, ownRecords } from '../imports/shared-rules';
import { addProblems } from '../imports/stage';
import { writeRows } from '../imports/write-plan';

interface Filing {
  year: number;
  firstRow: number;
  /** `row` is the file's. A stored figure that the file leaves alone has none. */
  figures: (AnnualFigure & { row: number | null })[];
}

/** Each filing that the file changes, as it would be stored. One with a refused row is left out: its sums prove nothing. */
const filings = sql`
  with changed as (
    select insurer_id, year, min("row") as first_row from plan where insurer_id is not null group by 1, 2
    having bool_or(outcome in ('added', 'changed')) and not bool_or(outcome = 'refused')
      and not exists (select from plan where outcome = 'refused' and (insurer_code is null or year is null))
  ), figures as (
    select insurer_id, year, "row", table_code, row_code, amount, net_amount from plan where outcome <> 'repeated'
    union all
    select insurer_id, year, null, table_code, row_code, amount, net_amount from annual_figures stored
    where not exists (select from plan where record_id = stored.id)
  )
  select year, first_row as "firstRow", json_agg(json_build_object(
    'row', "row", 'tableCode', table_code, 'rowCode', row_code, 'amount', amount::text, 'netAmount', net_amount::text
  ) order by "row") as figures
  from changed join figures using (insurer_id, year) group by insurer_id, year, first_row`;

/** An error stands at its own row of the file or, where the file lacks that, at the first of its table or its filing. */
function problemsOf({ year, firstRow, figures }: Filing): ImportProblem[] {
  return checkFiling(year, figures).map(({ cell, code, params }) => {
    const ofTable = figures.filter(({ tableCode }) => tableCode === cell.table);
    const own = ofTable.find(({ rowCode }) => rowCode === cell.row)?.row;
    const column = own ? snakeCase(cell.column) : null;
    return { row: own ?? ofTable[0]?.row ?? firstRow, column, severity: 'error', code, params };
  });
}

async function checkFilings({ tx }: ImportRun): Promise<void> {
  await addProblems(tx, (await query<Filing>(tx, filings)).flatMap(problemsOf));
}

/** Part II of the specification of supervisory reporting. */
export const annualTablesFile: ImportKind = {
  name: 'annual-tables',
  schema: annualRowSchema,
  synonyms: {
    year: ['Отчетна година'],
    table_code: ['Код на таблица'],
    row_code: ['Код на ред', 'Шифър'],
    amount: ['Бруто', 'Брутна сума', 'Gross', 'Gross amount'],
    net_amount: ['Нето', 'Net'],
  },
  upload: 'report-to-supervisor',
  read: 'read-supervision',
  needsApproval: false,
  indivisible: true,
  tables: [annualFigures],
  key: ['insurer_code', 'year', 'table_code', 'row_code'],
  current: sql`select f.*, i.insurer_code from annual_figures f join insurers i on i.id = f.insurer_id`,
  scope: ownRecords,
  derived: { insurer_id: 'uuid' },
  resolve: findInsurers,
  defaults: { currency: currencyOn(sql`make_date(s.year, 12, 31)`) },
  rules: (run) => [
    insurerRule(run),
    { column: 'year', code: 'year-not-over', when: sql`plan.year >= ${yearOf(run.receivedOn)}` },
  ],
  review: checkFilings,
  write: (run) =>
    writeRows(run, [...columnNames(run.kind).filter((name) => name !== 'insurer_code'), 'insurer_id']),
};

import { sql } from 'drizzle-orm';
import type { Database } from '@/db/connection';
import { copyRows } from '@/db/copy';
import type { ImportOptions, ImportProblem } from '@/domain/imports';
import { camelCase } from '@/domain/record';
import { openTable, type Table } from '@/formats/table/open-table';
import type { ByteSource, TableRecord } from '@/formats/table/types';
import { config } from '../config';
import { column, columnNames, columnsOf, commaList, SQL_TYPES } from './columns';
import type { ImportKind, ImportRun } from './import-kind';
import { rowReader } from './read-row';

/** From this size an index or fresh statistics pay for themselves. */
export const MANY_ROWS = 10_000;

export function openFile(kind: ImportKind, source: ByteSource, options: ImportOptions): Promise<Table> {
  const { sheet, mapping, fixed } = options;
  return openTable(source, columnsOf(kind), { limits: config(), sheet, mapping, fixed });
}

export async function createWorkTables(tx: Database, kind: ImportKind): Promise<void> {
  const types = [
    ...columnsOf(kind).map(({ name, type }) => [name, SQL_TYPES[type]] as const),
    ...Object.entries(kind.derived ?? {}),
  ];
  const columns = commaList(types.map(([name, type]) => sql`${column(name)} ${sql.raw(type)}`));
  // The planner needs only a rough idea of the work tables. One core is enough: the others are for requests.
  // A few rows of a large register are cheaper to find by its index than the default for spinning disks assumes.
  await tx.execute(sql`
    select set_config('work_mem', '64MB', true), set_config('default_statistics_target', '20', true),
           set_config('max_parallel_workers_per_gather', '0', true), set_config('random_page_cost', '1.5', true)`);
  await tx.execute(
    sql`create temp table staged ("row" integer, is_valid boolean, ${columns}) on commit drop`,
  );
  await tx.execute(sql`
    create temp table problems (
      "row" integer, "column" text, severity text, code text, params jsonb, in_file boolean default false
    ) on commit drop`);
}

export async function addProblems(tx: Database, problems: ImportProblem[], inFile = false): Promise<void> {
  const rows = problems.map(({ row, column, severity, code, params }) => [
    row,
    column,
    severity,
    code,
    params,
    inFile,
  ]);
  if (rows.length > 0)
    await copyRows(tx, 'problems', ['row', 'column', 'severity', 'code', 'params', 'in_file'], [rows]);
}

/** Problems wait in memory while `COPY` has the connection. This many interrupt it. */
const PROBLEMS_HELD = 20_000;

/** Streams a file's records into `staged`. */
export async function stageRecords(
  run: ImportRun,
  table: Pick<Table, 'records'>,
  onProgress?: (share: number) => void,
): Promise<void> {
  const { tx, kind } = run;
  const read = rowReader(kind);
  const translate = await kind.translator?.(run);
  const fields = Object.keys(kind.schema.shape);
  const derived = kind.derive ? Object.keys(kind.derived ?? {}) : [];
  const columns = ['row', 'is_valid', ...columnNames(kind), ...derived];

  const batches = table.records()[Symbol.asyncIterator]();
  const problems: ImportProblem[] = [];
  let isRead = false;
  let failure: { error: unknown } | undefined;

  function toRow(record: TableRecord): unknown[] {
    const { values, isValid, problems: found } = read(record);
    problems.push(...found);
    translate?.(values);
    const worked = isValid ? kind.derive?.(values, run) : undefined;
    const row: unknown[] = [record.row, isValid];
    for (const name of fields) row.push(values[name]);
    for (const name of derived) row.push(worked?.[name]);
    return row;
  }

  async function* rows(): AsyncIterable<unknown[][]> {
    while (problems.length < PROBLEMS_HELD) {
      // A refusal must not break off the `COPY`: that would abort the transaction that reports it.
      const next = await batches.next().catch((error: unknown) => void (failure = { error }));
      isRead = !next || !!next.done;
      if (!next || next.done) return;
      problems.push(...next.value.skipped);
      yield next.value.records.map(toRow);
      onProgress?.(next.value.progress);
    }
  }

  while (!isRead) {
    await copyRows(tx, 'staged', columns, rows());
    await addProblems(tx, problems.splice(0), true);
  }
  if (failure) throw failure.error;
}

/** A row of `plan` or of an export, by field in place of column. */
export function byField(row: Record<string, unknown>): Record<string, unknown> {
  return Object.fromEntries(Object.entries(row).map(([name, value]) => [camelCase(name), value]));
}

import { sql } from 'drizzle-orm';
import type { Database } from '@/db/connection';
import { copyRows } from '@/db/copy';
import type { ImportOptions, ImportProblem } from '@/domain/imports';
import { camelCase } from '@/domain/record';
import { openTable, type Table } from '@/formats/table/open-table';
import type { ByteSource } from '@/formats/table/types';
import { config } from '../config';
import { column, columnNames, columnsOf, commaList, SQL_TYPES } from './columns';
import type { ImportKind, ImportRun } from './import-kind';
import { rowReader } from './read-row';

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
  await tx.execute(sql`set local work_mem = '64MB'`);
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
  await copyRows(tx, 'problems', ['row', 'column', 'severity', 'code', 'params', 'in_file'], rows);
}

/** Streams a file's records into `staged`. PostgreSQL takes in one batch while the next is being read. */
export async function stageRecords(
  run: ImportRun,
  table: Table,
  onProgress?: (share: number) => void,
): Promise<void> {
  const { tx, kind } = run;
  const read = rowReader(kind);
  const fields = Object.keys(kind.schema.shape);
  const derived = kind.derive ? Object.keys(kind.derived ?? {}) : [];
  const columns = ['row', 'is_valid', ...columnNames(kind), ...derived];

  let copying: Promise<unknown> = Promise.resolve();
  try {
    for await (const { records, skipped, progress } of table.records()) {
      const problems: ImportProblem[] = [...skipped];
      const rows = records.map((record) => {
        const { values, isValid, problems: found } = read(record);
        problems.push(...found);
        const worked = isValid ? kind.derive?.(values, run) : undefined;
        return [
          record.row,
          isValid,
          ...fields.map((name) => values[name]),
          ...derived.map((name) => worked?.[name]),
        ];
      });
      await copying;
      copying = copyRows(tx, 'staged', columns, rows).then(() => addProblems(tx, problems, true));
      copying.catch(() => undefined); // Reported where it is awaited.
      onProgress?.(progress);
    }
  } finally {
    await copying;
  }
}

/** A row of `plan` or of an export, by field in place of column. */
export function byField(row: Record<string, unknown>): Record<string, unknown> {
  return Object.fromEntries(Object.entries(row).map(([name, value]) => [camelCase(name), value]));
}

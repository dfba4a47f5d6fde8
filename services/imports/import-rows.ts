import { randomUUID } from 'node:crypto';
import { sql } from 'drizzle-orm';
import { query } from '@/db/connection';
import { importOptions, type ImportProblem, type RowOutcome } from '@/domain/imports';
import { camelCase, snakeCase } from '@/domain/record';
import { type FieldProblem, Refusal } from '@/domain/refusal';
import type { RecordBatch } from '@/formats/table/types';
import { beginChange } from '../history/begin-change';
import type { Context } from '../use-case';
import { columnNames, currentRecords, keyOf } from './columns';
import { compare } from './compare';
import type { ImportKind, ImportRun } from './import-kind';
import { stageRecords } from './stage';
import { startRunOf } from './start-run';
import { lockRegister, writePlan } from './write-plan';

export interface ImportedRow {
  /** Null for a refused row that names no stored record. */
  id: string | null;
  version: number;
  outcome: RowOutcome;
  warnings: FieldProblem[];
  errors: FieldProblem[];
}

interface Options {
  /** Applies the good rows and returns the others. By default, one bad row refuses them all. */
  skipRefused?: boolean;
  /** The request's field that holds the rows. An error then names its place as `list.3.field`. */
  list?: string;
  reason?: string | null;
}

/**
 * Records from a form, the API or a feed take the road of a file, so that each rule is written once.
 * A row is a whole record, by field: one that it leaves out is empty. The results are in the order of the rows.
 */
export async function importRows(
  context: Context,
  kind: ImportKind,
  rows: readonly object[],
  { skipRefused, list, reason }: Options = {},
): Promise<ImportedRow[]> {
  if (rows.length === 0) return [];
  const { tx, actor, now, journal } = context;
  const upload = { id: randomUUID(), sender: actor, options: importOptions.parse({}), submittedAt: now };
  const run = await startRunOf(context, kind, upload, columnNames(kind));
  await stageRecords(run, { records: () => asRecords(rows) });
  await lockRegister(run);
  const counts = await compare(run);
  const isAccepted = counts.refused === 0 || skipRefused;
  if (isAccepted && counts.added + counts.changed > 0) {
    await beginChange(context, { reason });
    await writePlan(run, counts);
  }
  const results = await readResults(run);
  if (!isAccepted) {
    const errors = results.flatMap(({ errors }, index) =>
      errors.map((error) => ({ ...error, field: list ? `${list}.${index}.${error.field}` : error.field })),
    );
    throw new Refusal('invalid', 'invalid', {}, errors);
  }
  await tx.execute(sql`drop table staged, plan, problems`);

  const written = results.flatMap(({ id, version, outcome }) =>
    id && (outcome === 'added' || outcome === 'changed') ? [{ id, version }] : [],
  );
  journal.gave(kind.tables[0], written, []);
  return results;
}

async function* asRecords(rows: readonly object[]): AsyncIterable<RecordBatch> {
  const asText = (value: unknown): string =>
    value instanceof Date ? value.toISOString() : String(value ?? '');
  const records = rows.map((row, index) => ({
    row: index + 1,
    values: Object.fromEntries(Object.entries(row).map(([name, value]) => [snakeCase(name), asText(value)])),
    problems: [],
  }));
  yield { records, skipped: [], progress: 1 };
}

async function readResults({ tx, kind, sender }: ImportRun): Promise<ImportedRow[]> {
  const rows = await query<Omit<ImportedRow, 'warnings' | 'errors'> & { found: ImportProblem[] | null }>(
    tx,
    sql`select c.id, coalesce(c.version, 0) as version, plan.outcome, listed.found
        from plan left join ${currentRecords(kind, sender)} c on (${keyOf(kind, 'plan')}) = (${keyOf(kind, 'c')})
        left join (select "row", json_agg(problems) as found from problems group by "row") listed on listed."row" = plan."row"
        order by plan."row"`,
  );
  return rows.map(({ found, ...row }) => {
    const only = (wanted: ImportProblem['severity']): FieldProblem[] =>
      (found ?? [])
        .filter(({ severity }) => severity === wanted)
        .map(({ column, code, params }) => ({
          field: camelCase(column ?? kind.key.at(-1) ?? ''),
          code,
          params: params ?? undefined,
        }));
    return { ...row, warnings: only('warning'), errors: only('error') };
  });
}

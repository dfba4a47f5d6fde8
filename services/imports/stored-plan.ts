import { eq, sql } from 'drizzle-orm';
import { type Database, only, query } from '@/db/connection';
import { importProblems, importRows } from '@/db/schema/imports';
import type { ImportRun } from './import-kind';

/** Changes when any row's outcome, values or underlying record version does. */
export async function digestOfPlan({ tx }: ImportRun): Promise<string> {
  const statement = sql`select md5(concat(count(*), ':', sum(hashtextextended(plan::text, 0)))) as digest from plan`;
  return only(await query<{ digest: string }>(tx, statement)).digest;
}

/** Keeps the rows as they were read, before `resolve` completes them from other registers. */
export async function rememberStaged({ tx }: ImportRun): Promise<void> {
  await tx.execute(sql`
    create temp table as_read on commit drop as select "row", jsonb_strip_nulls(to_jsonb(staged)) as staged from staged`);
}

/** The same from the stored plan, for when it has to be made again. */
export async function recallStaged({ tx, id }: ImportRun): Promise<void> {
  await tx.execute(sql`
    create temp table as_read on commit drop as select "row", staged from import_rows where import_id = ${id} and "row" > 0`);
}

export async function forgetPlan(tx: Database, id: string): Promise<void> {
  await tx.delete(importRows).where(eq(importRows.importId, id));
  await tx.delete(importProblems).where(eq(importProblems.importId, id));
}

export async function storeProblems(tx: Database, id: string): Promise<void> {
  await tx.execute(sql`
    insert into import_problems (import_id, "row", "column", severity, code, params, in_file)
    select ${id}, "row", "column", severity, code, params, in_file from problems`);
}

export async function storePlan({ tx, id }: ImportRun): Promise<void> {
  await forgetPlan(tx, id);
  await storeProblems(tx, id);
  await tx.execute(sql`
    insert into import_rows (import_id, "row", outcome, record_id, staged, before, after)
    select ${id}, "row", outcome, record_id, staged, before,
           jsonb_strip_nulls(to_jsonb(plan) - '{row,outcome,record_id,record_version,before}'::text[])
    from plan left join as_read using ("row")`);
}

/** Fills `staged` from the stored plan, so that what is applied is what was shown and never a second reading. */
export async function restage({ tx, id }: ImportRun): Promise<void> {
  await tx.execute(sql`
    insert into staged
    select as_read.* from import_rows stored, jsonb_populate_record(null::staged, stored.staged) as_read
    where stored.import_id = ${id} and stored."row" > 0`);
  await tx.execute(sql`
    insert into problems
    select "row", "column", severity, code, params, in_file from import_problems where import_id = ${id} and in_file`);
}

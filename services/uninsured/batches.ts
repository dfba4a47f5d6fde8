import { randomUUID } from 'node:crypto';
import { and, eq, inArray, type SQL, sql } from 'drizzle-orm';
import { type Database, only, query } from '@/db/connection';
import { uninsuredBatches } from '@/db/schema/uninsured';
import { found } from '@/domain/refusal';
import type { BatchKind } from '@/domain/uninsured';
import { enqueue } from '../jobs/enqueue';
import type { Context } from '../use-case';

export type Batch = typeof uninsuredBatches.$inferSelect;

/** Keeps a file printable and a release short. What is left goes into the next batch. */
export const BATCH_LIMIT = 10_000;

/** Locks the longest-waiting cases that meet a condition, and gives their ids. */
export async function pickCases(tx: Database, condition: SQL): Promise<string[]> {
  const rows = await query<{ id: string }>(
    tx,
    sql`select c.id from uninsured_cases c where ${condition} order by c.opened_at limit ${BATCH_LIMIT} for update`,
  );
  return rows.map(({ id }) => id);
}

/** Records what a batch says of its cases. All kinds share one series of numbers, so MVR can tell their order. */
export async function createBatch(
  { tx, now, actor, journal }: Context,
  values: Pick<Batch, 'kind'> & Partial<Pick<Batch, 'termDays'>>,
  caseIds: string[],
): Promise<Batch> {
  const id = randomUUID();
  const region = sql`coalesce(v.region, (select max(w.region) from uninsured_owners w where w.case_id = c.id))`;
  const number = sql`(select coalesce(max(number), 0) + 1 from uninsured_batches)`;
  const row = { ...values, id, number, createdAt: now, author: actor.name, size: caseIds.length };
  const batch = only(await tx.insert(uninsuredBatches).values(row).returning());
  await tx.execute(sql`
    insert into uninsured_entries
      (batch_id, case_id, plate, vin, region, request_id, notice_number, sent_on, concluded_at, starts_at, ends_at)
    select ${id}, c.id, v.plate, v.vin, ${region}, c.request_id, c.notice_number, c.sent_on,
           p.concluded_at, lower(o.cover), upper(o.cover)
    from uninsured_cases c join vehicles v on v.id = c.vehicle_id
      left join policy_objects o on o.id = c.object_id left join policies p on p.id = o.policy_id
    where c.id = any(${sql.param(caseIds)}::uuid[])`);
  journal.wrote(uninsuredBatches, batch);
  if (batch.kind !== 'notices') await enqueue(tx, 'uninsured-exchange', { id });
  return batch;
}

export async function findBatch(db: Database, id: string, kinds: readonly BatchKind[]): Promise<Batch> {
  const { id: key, kind } = uninsuredBatches;
  const [batch] = await db
    .select()
    .from(uninsuredBatches)
    .where(and(eq(key, id), inArray(kind, kinds)));
  return found(batch);
}

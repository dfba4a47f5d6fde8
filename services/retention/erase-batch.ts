import { and, eq, sql } from 'drizzle-orm';
import { z } from 'zod';
import { type Database, only, query } from '@/db/connection';
import { erasureTraces, retentionItems, retentionRuns } from '@/db/schema/retention';
import { integer, recordId } from '@/domain/fields';
import { copyCategories, recordCategories, type RetentionCategory } from '@/domain/retention';
import { beginChange } from '../history/begin-change';
import { erasureMarks } from '../journal/erasure-mark';
import { type Context, defineUseCase } from '../use-case';
import { keepingClasses } from './keep-classes';
import { keepTotals } from './keep-totals';
import { takeTurn } from './take-turn';

const BATCH_SIZE = 1000;

interface Batch {
  category: RetentionCategory | 'traces';
  ids: string[];
}

/** The records go first, and their traces then add the copies to the run. */
async function nextBatch(tx: Database, runId: string, size: number): Promise<Batch | undefined> {
  for (const category of [...recordCategories, 'traces', ...copyCategories] as const) {
    if (category === 'traces') {
      if ((await tx.select().from(erasureTraces).limit(1)).length > 0) return { category, ids: [] };
      continue;
    }
    const items = await tx
      .select({ id: retentionItems.recordId })
      .from(retentionItems)
      .where(and(eq(retentionItems.runId, runId), eq(retentionItems.category, category)))
      .orderBy(retentionItems.recordId)
      .limit(size);
    if (items.length > 0) return { category, ids: items.map(({ id }) => id) };
  }
  return undefined;
}

async function eraseExpired(
  { tx, today }: Context,
  runId: string,
  { category, ids }: Batch,
): Promise<number> {
  const marks = category === 'journal_entries' ? erasureMarks(ids.map(Number)) : [];
  const call = sql`erase_expired(${runId}, ${category}, ${sql.param(ids)}::text[], ${sql.param(marks)}::text[], ${today})`;
  return only(await query<{ erased: number }>(tx, sql`select ${call} as erased`)).erased;
}

async function erase(context: Context, runId: string, batch: Batch): Promise<number> {
  const { tx, today } = context;
  const { category, ids } = batch;
  if (category === 'traces') return eraseExpired(context, runId, batch);
  const { due } = only(
    await query<{ due: string[] }>(
      tx,
      sql`select lock_due(${runId}, ${category}, ${sql.param(ids)}::text[], ${today}) as due`,
    ),
  );
  if (category === 'policies') await beginChange(context);
  await keepTotals(tx, category, due);
  const erased = await keepingClasses(context, category, due, () => eraseExpired(context, runId, batch));
  // The totals are of `due`. The job's next attempt sees what has changed.
  if (erased !== due.length) throw new Error('What is due changed within a batch of the retention run.');
  return erased;
}

/** One step of an approved run, with its own transaction and journal entry. False when the run is done. */
export const eraseBatch = defineUseCase({
  event: 'erase-expired',
  permission: 'run-jobs',
  input: z.object({ id: recordId, size: integer(1, BATCH_SIZE).orEmpty() }),
  async run(context, { id, size }): Promise<boolean> {
    const { tx, now, journal } = context;
    await takeTurn(tx);
    const isApproved = and(eq(retentionRuns.id, id), eq(retentionRuns.state, 'approved'));
    if ((await tx.$count(retentionRuns, isApproved)) === 0) return false;
    journal.wrote(retentionRuns, { id });
    const batch = await nextBatch(tx, id, size ?? BATCH_SIZE);
    if (batch) journal.answered({ table: batch.category, erased: await erase(context, id, batch) });
    else await tx.update(retentionRuns).set({ state: 'done', finishedAt: now }).where(isApproved);
    return !!batch;
  },
});

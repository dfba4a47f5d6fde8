import { desc, eq, sql } from 'drizzle-orm';
import { z } from 'zod';
import { only, query } from '@/db/connection';
import { uninsuredSweeps } from '@/db/schema/uninsured';
import { refreshStatistics } from '@/db/statistics';
import { Refusal } from '@/domain/refusal';
import { isJump } from '@/domain/uninsured';
import { readSettings } from '../settings/read-settings';
import { type Context, defineUseCase, operator } from '../use-case';
import { beginStep } from './case-steps';
import { findUninsured } from './find-uninsured';
import { readFreshness, staleRegister } from './freshness';
import { at, doubtfulMatches } from './matching';
import { closeOvertaken, reopenCases, reviewAllCases } from './review-cases';

export type Sweep = typeof uninsuredSweeps.$inferSelect;

const newestFirst = desc(uninsuredSweeps.id);

/** Art. 23(1). A sweep that may not run commits all the same, so that staff see why. */
export const sweepUninsured = defineUseCase({
  event: 'sweep-uninsured',
  permission: 'keep-uninsured',
  // `confirms` is the sweep that stopped at a jump, whose figure the registrar has seen.
  input: z.object({ confirms: z.int32().optional() }),
  async run(context, { confirms }): Promise<Sweep> {
    const { tx, now, actor, journal } = context;
    await beginStep(context);
    await tx.execute(sql`set local work_mem = '128MB'`);
    const confirmed = confirms === undefined ? 0 : await casesWaiting(context, confirms);
    await reopenCases(context);
    await reviewAllCases(context);
    await closeOvertaken(context);

    const { fedAt, isStale } = await readFreshness(context);
    async function record(values: Pick<Sweep, 'outcome'> & Partial<Sweep>): Promise<Sweep> {
      const { outcome, newCases } = values;
      if (outcome === 'done') journal.answered({ newCases });
      else journal.refused(outcome === 'stale' ? 'vehicles-stale' : 'sweep-jump');
      return only(
        await tx
          .insert(uninsuredSweeps)
          .values({ ...values, at: now, fedAt })
          .returning(),
      );
    }
    if (isStale) return record({ outcome: 'stale' });

    const settings = await readSettings(tx);
    const counts = await findUninsured(context, settings);
    const [before] = await tx
      .select()
      .from(uninsuredSweeps)
      .where(eq(uninsuredSweeps.outcome, 'done'))
      .orderBy(newestFirst)
      .limit(1);
    // The first sweep is held against the whole fleet, whose policies may not have been loaded yet.
    if (isJump(counts.newCases - confirmed, before?.uninsured ?? counts.registered, settings))
      return record({ ...counts, outcome: 'jump' });

    await openCases(context, counts.newCases);
    return record({ ...counts, outcome: 'done', confirmedBy: confirmed > 0 ? actor.name : null });
  },
});

async function casesWaiting({ tx }: Context, sweepId: number): Promise<number> {
  const [last] = await tx.select().from(uninsuredSweeps).orderBy(newestFirst).limit(1);
  if (last?.id !== sweepId || last.outcome !== 'jump') throw new Refusal('conflict', 'sweep-superseded');
  return last.newCases;
}

async function openCases({ tx, now }: Context, count: number): Promise<void> {
  await tx.execute(sql`analyze uninsured (plate_passed)`);
  await query(
    tx,
    sql`with doubtful as materialized (select distinct vehicle_id from (${doubtfulMatches(sql`uninsured`, now)}) doubts)
        insert into uninsured_cases (vehicle_id, state, hold, opened_at, change_id, changed_at)
        select v.id, case when doubtful.vehicle_id is null then 'open' else 'held' end,
               case when doubtful.vehicle_id is not null then 'doubtful-match' end,
               ${at(now)}, (select current_change()), ${at(now)}
        from uninsured v left join doubtful on doubtful.vehicle_id = v.id order by v.id`,
  );
  if (count > 10_000) await refreshStatistics(tx, 'uninsured_cases', ['state', 'vehicle_id', 'closed_at']);
}

/** The nightly job. It fails when the sweep did not run, so that whoever started it hears why. */
export async function runSweep(): Promise<void> {
  const { outcome, fedAt, newCases } = await sweepUninsured(operator('job'), {});
  if (outcome === 'stale') throw staleRegister(fedAt);
  if (outcome === 'jump') throw new Refusal('conflict', 'sweep-jump', { count: newCases });
}

import { sql } from 'drizzle-orm';
import { query } from '@/db/connection';
import { isLockTaken } from '@/db/locks';
import { Refusal } from '@/domain/refusal';
import type { Day } from '@/domain/time';
import { readCalendar } from '../settings/read-settings';
import { type Context, defineUseCase } from '../use-case';
import { createBatch, pickCases } from './batches';
import { among, beginStep, isDue } from './case-steps';
import { readFreshness, staleRegister } from './freshness';
import { at } from './matching';
import { chosenCases } from './request-owners';
import { reviewCases } from './review-cases';

/**
 * Waits for the policies and vehicles that are being written, by whatever road, and holds back others until the commit.
 * Issuing queues behind this lock, so it gives up soon on a long import.
 */
async function freezeRegisters({ tx }: Context): Promise<void> {
  await tx.execute(sql`set local lock_timeout = '2s'`);
  try {
    await tx.execute(sql`lock table vehicles, policy_objects in share mode`);
  } catch (error) {
    throw isLockTaken(error) ? new Refusal('conflict', 'registers-busy') : error;
  }
}

/** A day off that was declared after a letter was sent still moves the last day of its term. */
async function moveTermsOffDaysOff({ tx, today }: Context): Promise<void> {
  const calendar = await readCalendar(tx);
  const days = await query<{ day: Day }>(
    tx,
    sql`select distinct c.due_on::text as day from uninsured_cases c where ${isDue(today)}`,
  );
  for (const { day } of days.filter((last) => !calendar.isWorkingDay(last.day))) {
    await tx.execute(sql`
      update uninsured_cases c set due_on = ${calendar.afterDays(day, 0)} where c.state = 'notified' and c.due_on = ${day}`);
  }
}

/** Art. 24. Cover is checked again here, and no policy can come between that check and the notice. */
export const releaseDeregistrations = defineUseCase({
  event: 'release-deregistrations',
  permission: 'keep-uninsured',
  input: chosenCases,
  async run(context, { ids }) {
    const { tx, now, today, journal } = context;
    await beginStep(context);
    const { fedAt, isStale } = await readFreshness(context);
    if (isStale) throw staleRegister(fedAt);

    await freezeRegisters(context);
    await moveTermsOffDaysOff(context);
    const due = await pickCases(tx, sql`${isDue(today)} and ${among(ids)}`);
    await reviewCases(context, among(due));
    const released = await query<{ id: string }>(
      tx,
      sql`update uninsured_cases c set state = 'deregistered', ground = null, deregistered_at = ${at(now)}
          where ${among(due)} and ${isDue(today)} returning c.id`,
    );
    const counts = { released: released.length, spared: due.length - released.length };
    journal.answered(counts);
    const caseIds = released.map(({ id }) => id);
    return {
      ...counts,
      batch: caseIds.length > 0 ? await createBatch(context, { kind: 'deregistration' }, caseIds) : null,
    };
  },
});

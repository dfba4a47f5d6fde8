import { desc, eq, sql } from 'drizzle-orm';
import { z } from 'zod';
import { query } from '@/db/connection';
import { uninsuredCases, uninsuredSweeps } from '@/db/schema/uninsured';
import { sofiaDay } from '@/db/sofia-days';
import { dayOf } from '@/domain/time';
import type { QueueState } from '@/domain/uninsured';
import { readSettings } from '../settings/read-settings';
import { talliesOf } from '@/db/tallies';
import { defineUseCase } from '../use-case';
import { queueState } from './case-steps';

const WEEKS_SHOWN = 52;

/** The size of each queue, the last sweep, and the uninsured share by province and by week. */
export const summariseUninsured = defineUseCase({
  event: 'summarise-uninsured',
  permission: 'read-uninsured',
  input: z.object({}),
  impersonal: true,
  async run({ tx, today }) {
    const queues = await query<{ state: QueueState; count: number }>(
      tx,
      sql`select ${queueState(today)} as state, sum(count)::int as count from ${talliesOf(uninsuredCases)} c
          where c.state not in ('closed', 'restored') group by 1`,
    );
    const { id, at, outcome } = uninsuredSweeps;
    const [lastSweep] = await tx.select().from(uninsuredSweeps).orderBy(desc(id)).limit(1);
    const week = sql`date_trunc('week', ${sofiaDay(at)}::timestamp)`;
    const weeks = await tx
      .selectDistinctOn([week])
      .from(uninsuredSweeps)
      .where(eq(outcome, 'done'))
      .orderBy(desc(week), desc(id))
      .limit(WEEKS_SHOWN);
    return {
      today,
      counts: Object.fromEntries(queues.map(({ state, count }) => [state, count])) as Partial<
        Record<QueueState, number>
      >,
      lastSweep,
      lacksAddress: (await readSettings(tx)).fundAddress === null,
      provinces: weeks[0]?.provinces ?? [],
      weeks: weeks
        .toReversed()
        .map(({ at: time, registered, uninsured }) => ({ day: dayOf(time), registered, uninsured })),
    };
  },
});

export type Summary = Awaited<ReturnType<typeof summariseUninsured>>;

import { eq, ne, sql } from 'drizzle-orm';
import { z } from 'zod';
import { only } from '@/db/connection';
import { retentionItems, retentionLines, retentionRuns } from '@/db/schema/retention';
import { retentionCategories } from '@/domain/retention';
import { defineUseCase } from '../use-case';
import { takeTurn } from './take-turn';

/** Lists what is due, in place of any report that was not approved. It removes nothing. */
export const reportDue = defineUseCase({
  event: 'report-retention',
  permission: 'run-jobs',
  input: z.object({}),
  async run({ tx, now, today, journal }) {
    await takeTurn(tx);
    if (await tx.$count(retentionRuns, eq(retentionRuns.state, 'approved'))) return;
    await tx.delete(retentionRuns).where(ne(retentionRuns.state, 'done'));
    const run = only(
      await tx.insert(retentionRuns).values({ state: 'waiting', reportedAt: now }).returning(),
    );
    for (const category of retentionCategories) {
      await tx.execute(sql`
        with past as (select * from past_term(${category}, ${today})), listed as (
          insert into retention_items (run_id, category, record_id)
          select ${run.id}, ${category}, record_id from past where kept_by is null
        )
        insert into retention_lines (run_id, category, due, held, open)
        select ${run.id}, ${category}, count(*) filter (where kept_by is null),
               count(*) filter (where kept_by = 'hold'), count(*) filter (where kept_by = 'open')
        from past`);
    }
    if ((await tx.$count(retentionItems)) === 0)
      await tx.update(retentionRuns).set({ state: 'empty' }).where(eq(retentionRuns.id, run.id));
    journal.wrote(retentionRuns, run);
    const lines = await tx.select().from(retentionLines).where(eq(retentionLines.runId, run.id));
    journal.answered({ due: Object.fromEntries(lines.map(({ category, due }) => [category, due])) });
  },
});

import { desc, eq, inArray, isNull } from 'drizzle-orm';
import { z } from 'zod';
import { legalHolds, retentionLines, retentionRuns } from '@/db/schema/retention';
import { retentionCategories } from '@/domain/retention';
import { readSettings } from '../settings/read-settings';
import { defineUseCase } from '../use-case';

const RUNS_SHOWN = 30;

/** The latest runs, newest first. They hold counts, and name nobody. */
export const readRetention = defineUseCase({
  event: 'read-retention',
  permission: 'read-retention',
  impersonal: true,
  input: z.object({}),
  async run({ tx }) {
    const runs = await tx
      .select()
      .from(retentionRuns)
      .orderBy(desc(retentionRuns.reportedAt))
      .limit(RUNS_SHOWN);
    const ids = runs.map(({ id }) => id);
    const lines = await tx.select().from(retentionLines).where(inArray(retentionLines.runId, ids));
    lines.sort((a, b) => retentionCategories.indexOf(a.category) - retentionCategories.indexOf(b.category));
    const { liabilityRetentionYears, passengerRetentionYears, journalRetentionYears, uploadRetentionDays } =
      await readSettings(tx);
    return {
      runs: runs.map((run) => ({ ...run, lines: lines.filter(({ runId }) => runId === run.id) })),
      holds: await tx.$count(legalHolds, isNull(legalHolds.liftedOn)),
      terms: { liabilityRetentionYears, passengerRetentionYears, journalRetentionYears, uploadRetentionDays },
    };
  },
});

export type RetentionRun = Awaited<ReturnType<typeof readRetention>>['runs'][number];

export const countWaitingReports = defineUseCase({
  event: 'count-retention-reports',
  permission: 'keep-retention',
  impersonal: true,
  input: z.object({}),
  run: async ({ tx }) => await tx.$count(retentionRuns, eq(retentionRuns.state, 'waiting')),
});

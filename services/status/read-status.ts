import { desc, sql } from 'drizzle-orm';
import { z } from 'zod';
import type { Database } from '@/db/connection';
import { journalCheckpoints } from '@/db/schema/journal';
import { setupSteps } from '../home/setup-steps';
import { defineUseCase } from '../use-case';
import { type Backlog, backlogOf } from './backlog';
import { type Feed, type Intake, type Outbox, readFeeds, readIntakes, readOutboxes } from './feed-status';
import { type JobStatus, readJobs } from './job-status';

/** A worker starts several jobs every minute, and the sealer is one of them. */
const PATIENCE_SECONDS = 180;

interface Sealing extends Backlog {
  /** How long the oldest unsealed entry has waited. */
  lagSeconds: number;
  isLate: boolean;
  checkpointAt: Date | null;
}

export interface Status {
  worker: { isAlive: boolean; seenAt: Date | null };
  sealing: Sealing;
  jobs: JobStatus[];
  feeds: Feed[];
  intakes: Intake[];
  outboxes: Outbox[];
}

function secondsSince(time: Date, now: Date): number {
  return Math.max(0, Math.round((now.getTime() - time.getTime()) / 1000));
}

async function readSealing(db: Database, now: Date): Promise<Sealing> {
  const backlog = await backlogOf(db, sql`select at from journal_unsealed order by entry_id`);
  const [checkpoint] = await db
    .select({ at: journalCheckpoints.at })
    .from(journalCheckpoints)
    .orderBy(desc(journalCheckpoints.position))
    .limit(1);
  const lagSeconds = secondsSince(backlog.oldestAt ?? now, now);
  return {
    ...backlog,
    lagSeconds,
    isLate: lagSeconds > PATIENCE_SECONDS,
    checkpointAt: checkpoint?.at ?? null,
  };
}

/** For the status page and the metrics alike. It holds counts and times only, and reads through no register. */
export async function readStatus(db: Database, now: Date): Promise<Status> {
  const jobs = await readJobs(db);
  const starts = jobs.flatMap(({ startedAt }) => (startedAt ? [startedAt.getTime()] : []));
  const seenAt = starts.length > 0 ? new Date(Math.max(...starts)) : null;
  return {
    worker: { seenAt, isAlive: !!seenAt && secondsSince(seenAt, now) <= PATIENCE_SECONDS },
    sealing: await readSealing(db, now),
    jobs,
    feeds: await readFeeds(db, now),
    intakes: await readIntakes(db),
    outboxes: await readOutboxes(db),
  };
}

export const showStatus = defineUseCase({
  event: 'show-status',
  permission: 'administer',
  input: z.object({}),
  impersonal: true,
  run: async (context) => ({
    ...(await readStatus(context.tx, context.now)),
    setup: await setupSteps(context),
  }),
});

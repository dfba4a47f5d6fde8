import PgBoss from 'pg-boss';
import type { Database } from '@/db/connection';
import { jobQueueOn } from '@/db/job-queue';
import type { JobName } from '@/domain/jobs';

/** Queues a job on the caller's own transaction, so that it exists if and only if its cause does. */
export async function enqueue(tx: Database, name: JobName, data: { id: string }): Promise<void> {
  await new PgBoss({ db: jobQueueOn(tx), migrate: false, supervise: false, schedule: false }).send(
    name,
    data,
  );
}

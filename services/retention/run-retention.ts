import { eq } from 'drizzle-orm';
import { database } from '@/db/connection';
import { retentionRuns } from '@/db/schema/retention';
import { cleanUp } from '../jobs/clean-up';
import { operator } from '../use-case';
import { eraseBatch } from './erase-batch';
import { reportDue } from './report-due';

/** Erases what was approved or, with nothing approved, reports what is due. An approval queues it with its run's id. */
export async function runRetention(approvedId = ''): Promise<void> {
  const [run] = await database().select().from(retentionRuns).where(eq(retentionRuns.state, 'approved'));
  if (!run) return approvedId ? undefined : reportDue(operator('job'), {});
  await cleanUp();
  while (await eraseBatch(operator('job'), { id: run.id }));
}

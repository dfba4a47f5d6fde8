import PgBoss from 'pg-boss';
import { connect, databaseUrl } from '@/db/connection';
import { jobQueueOn } from '@/db/job-queue';
import { jobNames } from '@/domain/jobs';
import { LEGAL_ZONE } from '@/domain/time';
import { logFault, scrub } from '../log';
import { jobs } from './jobs';

export async function startWorker(): Promise<{ stop(): Promise<void> }> {
  const queue = connect(databaseUrl(), 3);
  const boss = new PgBoss({ db: jobQueueOn(queue), migrate: false });
  boss.on('error', logFault);
  await boss.start();

  for (const name of jobNames) {
    const { cron, run } = jobs[name];
    await boss.work<{ id?: string } | null>(
      name,
      { pollingIntervalSeconds: cron ? 2 : 0.5 },
      async ([job]) => {
        await run(job?.data?.id ?? '').catch((error: unknown) => {
          logFault(error);
          // pg-boss stores the error with the job.
          throw scrub(error);
        });
      },
    );
    if (cron) await boss.schedule(name, cron, {}, { tz: LEGAL_ZONE });
  }
  await boss.send('resume-imports', {});
  return { stop: () => boss.stop({ timeout: 3000 }).finally(() => queue.$client.end({ timeout: 1 })) };
}

import { setTimeout as sleep } from 'node:timers/promises';
import PgBoss from 'pg-boss';
import type { Sql } from 'postgres';
import { database } from '@/db/connection';
import { isPassing } from '@/db/errors';
import { jobQueueOn } from '@/db/job-queue';
import { type JobName, jobNames } from '@/domain/jobs';
import { LEGAL_ZONE } from '@/domain/time';
import { watchDatabase } from '../status/health';
import { log, logFault, logScope, scrub } from '../log';
import { jobs } from './jobs';

const RETRY_MS = 1000;
const STOP_MS = 3000;

/** A killed worker's locks last until PostgreSQL has noticed that it is gone. */
const LOCKS_FREED_SECONDS = 3;

/** Some of pg-boss's statements hold a whole transaction, so each gets a connection to itself. */
async function execute(text: string, values: unknown[]): ReturnType<PgBoss.Db['executeSql']> {
  const reserved = await database().$client.reserve();
  return jobQueueOn({ $client: reserved as unknown as Sql })
    .executeSql(text, values)
    .finally(() => reserved.release());
}

/** Sits an outage out. pg-boss does not await its record of a job's end, so a failure there would end the process. */
const patientQueue: PgBoss.Db = {
  async executeSql(text, values) {
    for (;;) {
      try {
        return await execute(text, values);
      } catch (error) {
        if (!isPassing(error)) throw scrub(error);
        await sleep(RETRY_MS, undefined, { ref: false });
      }
    }
  },
};

async function work(name: JobName, recordId = ''): Promise<void> {
  const { cron, run } = jobs[name];
  const start = performance.now();
  try {
    await run(recordId);
    log[cron ? 'debug' : 'info']({ ms: Math.round(performance.now() - start) }, 'job');
  } catch (error) {
    logFault(error);
    // pg-boss stores the error with the job.
    throw scrub(error);
  }
}

export async function startWorker(): Promise<{ stop(): Promise<void> }> {
  const watch = watchDatabase();
  const boss = new PgBoss({ db: patientQueue, migrate: false });
  boss.on('error', logFault);
  await boss.start();

  for (const name of jobNames) {
    const { cron } = jobs[name];
    await boss.work<{ id?: string } | null>(name, { pollingIntervalSeconds: cron ? 2 : 0.5 }, ([job]) =>
      logScope.run({ ids: { job: name, jobId: job?.id ?? '' } }, work, name, job?.data?.id),
    );
    if (cron) await boss.schedule(name, cron, {}, { tz: LEGAL_ZONE });
  }
  // What a killed worker left does not wait for the next minute.
  await boss.send('seal-journal', {});
  for (const startAfter of [0, LOCKS_FREED_SECONDS]) await boss.send('resume-imports', {}, { startAfter });

  return {
    async stop() {
      await Promise.race([
        boss.stop({ timeout: STOP_MS }),
        sleep(STOP_MS + RETRY_MS, undefined, { ref: false }),
      ]);
      await watch.stop();
    },
  };
}

import { setMaxListeners } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import PgBoss from 'pg-boss';
import type { Sql } from 'postgres';
import { database } from '@/db/connection';
import { fromDatabase, isPassing } from '@/db/errors';
import { jobQueueOn } from '@/db/job-queue';
import { type JobName, jobNames } from '@/domain/jobs';
import { LEGAL_ZONE } from '@/domain/time';
import { watchDatabase } from '../status/health';
import { logFault, scrub } from '../log';
import { catchUp } from './catch-up';
import { jobs } from './jobs';
import { workOff } from './work-off';

const RETRY_MS = 1000;
const STOP_MS = 3000;
const LEASE_SECONDS = 120;

/** A killed worker's locks last until PostgreSQL has noticed that it is gone. */
const LOCKS_FREED_SECONDS = 3;

/** Some of pg-boss's statements hold a whole transaction, so each gets a connection to itself. */
async function execute(text: string, values: unknown[]): ReturnType<PgBoss.Db['executeSql']> {
  const reserved = await database().$client.reserve().catch(fromDatabase);
  return jobQueueOn({ $client: reserved as unknown as Sql })
    .executeSql(text, values)
    .finally(() => reserved.release());
}

/** Sits an outage out, so that a job's end is recorded all the same. */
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

export async function startWorker(leaseSeconds = LEASE_SECONDS): Promise<{ stop(): Promise<void> }> {
  const watch = watchDatabase();
  // pg-boss may pass over every other look at the schedule, and at its own 30 seconds that can miss a whole minute.
  const intervals = { cronMonitorIntervalSeconds: 10, maintenanceIntervalSeconds: 30 };
  const boss = new PgBoss({ db: patientQueue, migrate: false, ...intervals });
  boss.on('error', logFault);
  await boss.start();

  for (const name of jobNames) {
    const { cron } = jobs[name];
    if (cron) await boss.schedule(name, cron, {}, { tz: LEGAL_ZONE });
  }
  // What a killed worker left does not wait for the next minute.
  await boss.send('seal-journal', {});
  for (const startAfter of [0, LOCKS_FREED_SECONDS]) await boss.send('resume-imports', {}, { startAfter });
  await catchUp(boss);

  const ending = new AbortController();
  setMaxListeners(jobNames.length, ending.signal);
  const running = new Map<JobName, string>();
  const shift = { boss, db: patientQueue, leaseSeconds, running, ending: ending.signal };
  const working = Promise.all(jobNames.map((name) => workOff(shift, name)));

  return {
    async stop() {
      ending.abort();
      await Promise.race([working, sleep(STOP_MS, undefined, { ref: false })]);
      const handedBack = [...running].map(([name, id]) =>
        boss.fail(name, id, new Error('The worker stopped.')),
      );
      await Promise.race([
        Promise.all([...handedBack, boss.stop({ graceful: false })]),
        sleep(RETRY_MS, undefined, { ref: false }),
      ]);
      await watch.stop();
    },
  };
}

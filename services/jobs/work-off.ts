import { setTimeout as sleep } from 'node:timers/promises';
import type PgBoss from 'pg-boss';
import type { JobName } from '@/domain/jobs';
import { Refusal } from '@/domain/refusal';
import { log, logFault, logScope, scrub } from '../log';
import { jobs } from './jobs';

export interface Shift {
  boss: PgBoss;
  db: PgBoss.Db;
  /** How long a job stays this worker's without a sign of life. */
  leaseSeconds: number;
  /** The id of the job under way in each queue. */
  running: Map<JobName, string>;
  ending: AbortSignal;
}

type Taken = PgBoss.Job<{ id?: string } | null>;

const RENEW_LEASE = `
  update pgboss.job set expire_in = now() - started_on + make_interval(secs => $3)
  where name = $1 and id = $2 and state = 'active'`;

const FORGO_RETRIES = 'update pgboss.job set retry_limit = retry_count where name = $1 and id = $2';

/** Whether the job succeeded. */
async function work(shift: Shift, name: JobName, { id, data }: Taken): Promise<boolean> {
  const { boss, db, leaseSeconds, running } = shift;
  const { cron, run } = jobs[name];
  const renew = (): Promise<unknown> => db.executeSql(RENEW_LEASE, [name, id, leaseSeconds]);
  const renewing = setInterval(() => void renew().catch(logFault), (leaseSeconds * 1000) / 4);
  const start = performance.now();
  running.set(name, id);
  try {
    await renew();
    await run(data?.id ?? '');
    log[cron ? 'debug' : 'info']({ ms: Math.round(performance.now() - start) }, 'job');
    await boss.complete(name, id);
    return true;
  } catch (error) {
    logFault(error);
    const wouldRecur = error instanceof Refusal && error.kind !== 'unavailable';
    if (wouldRecur) await db.executeSql(FORGO_RETRIES, [name, id]);
    // pg-boss stores the error with the job.
    await boss.fail(name, id, scrub(error));
    return false;
  } finally {
    clearInterval(renewing);
    running.delete(name);
  }
}

/**
 * Runs one queue's jobs, one at a time and each for as long as it takes. pg-boss's own `work` fails a job at
 * a fixed expiry without stopping it, and starts the retry beside it.
 */
export async function workOff(shift: Shift, name: JobName): Promise<void> {
  const { boss, ending } = shift;
  const pauseMs = jobs[name].cron ? 2000 : 500;
  while (!ending.aborted) {
    const [job] = await boss.fetch<Taken['data']>(name);
    const isDone =
      job &&
      (await logScope.run({ ids: { job: name, jobId: job.id } }, work, shift, name, job).catch(logFault));
    if (!isDone) await sleep(pauseMs, undefined, { signal: ending }).catch(() => undefined);
  }
}

import { sql } from 'drizzle-orm';
import { type Database, query } from '@/db/connection';
import { type JobName, jobNames } from '@/domain/jobs';
import { type Backlog, instantOf } from './backlog';

export interface JobStatus extends Backlog {
  name: JobName;
  running: number;
  /** Runs that failed for good, after their retries, in the last 24 hours. */
  failures: number;
  startedAt: Date | null;
  succeededAt: Date | null;
  failedAt: Date | null;
  state: 'idle' | 'working' | 'failing';
}

type Counts = Pick<JobStatus, 'name' | 'waiting' | 'running' | 'failures'>;
type Times = Record<'oldest' | 'started' | 'succeeded' | 'failed', string | null>;

/**
 * pg-boss keeps time by the database's clock, and moves a finished job to its archive after 12 hours.
 * So this sees two days, which is two runs of a nightly job. Their number does not grow with the registers.
 */
const RUNS = sql`
  with runs as (
    select name, state, start_after, started_on, completed_on from pgboss.job
    union all
    select name, state, start_after, started_on, completed_on from pgboss.archive
    where archived_on > now() - interval '36 hours' and state > 'active')
  select name,
    count(*) filter (where state < 'active' and start_after <= now())::int as waiting,
    count(*) filter (where state = 'active')::int as running,
    count(*) filter (where state = 'failed' and completed_on > now() - interval '24 hours')::int as failures,
    to_json(min(start_after) filter (where state < 'active' and start_after <= now())) as oldest,
    to_json(max(started_on)) as started,
    to_json(max(completed_on) filter (where state = 'completed')) as succeeded,
    to_json(max(completed_on) filter (where state = 'failed')) as failed
  from runs group by name`;

function stateOf(succeededAt: Date | null, failedAt: Date | null): JobStatus['state'] {
  if (failedAt && (!succeededAt || failedAt > succeededAt)) return 'failing';
  return succeededAt ? 'working' : 'idle';
}

export async function readJobs(db: Database): Promise<JobStatus[]> {
  const rows = await query<Counts & Times>(db, RUNS);
  return jobNames.map((name) => {
    const row = rows.find((one) => one.name === name);
    const { waiting = 0, running = 0, failures = 0 } = row ?? {};
    const time = (key: keyof Times): Date | null => instantOf(row?.[key] ?? null);
    const [succeededAt, failedAt] = [time('succeeded'), time('failed')];
    return {
      ...{ name, waiting, running, failures, succeededAt, failedAt },
      ...{ oldestAt: time('oldest'), startedAt: time('started'), state: stateOf(succeededAt, failedAt) },
    };
  });
}

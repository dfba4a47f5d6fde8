import { Gauge, Registry } from 'prom-client';
import { isUnhealthy } from '@/services/status/feed-status';
import type { Status } from '@/services/status/read-status';

type Value = number | boolean | Date | null;

type Family<Row> = (name: string, help: string, value: (row: Row) => Value) => void;

/** A time that never was is 0, so that a rule on its age fires. */
function numberOf(value: Value): number {
  return value instanceof Date ? value.getTime() / 1000 : Number(value);
}

/** The installation's state as gauges. With no `status`, the database could not be read. */
export function statusMetrics(status: Status | undefined): Registry {
  const registry = new Registry();
  const gauge = (name: string, help: string, labelNames: string[] = []): Gauge =>
    new Gauge({ name: `guarantee_fund_${name}`, help, labelNames, registers: [registry] });
  const one = (name: string, help: string, value: Value): void => gauge(name, help).set(numberOf(value));
  function each<Row>(label: string, rows: Row[], key: (row: Row) => string): Family<Row> {
    return (name, help, value) => {
      const family = gauge(name, help, [label]);
      for (const row of rows) family.labels(key(row)).set(numberOf(value(row)));
    };
  }

  one('database_up', 'Whether this scrape could read the database.', !!status);
  if (!status) return registry;
  const { worker, sealing } = status;
  one('worker_alive', 'Whether any worker has started a job in the last three minutes.', worker.isAlive);
  one('journal_unsealed_entries', 'Journal entries that wait for the sealer.', sealing.waiting);
  one('journal_sealing_lag_seconds', 'The age of the oldest unsealed entry.', sealing.lagSeconds);
  one('journal_checkpoint_timestamp_seconds', 'When the last checkpoint was signed.', sealing.checkpointAt);

  // Prometheus keeps the label `job` for itself.
  const job = each('name', status.jobs, ({ name }) => name);
  job('job_waiting', 'Runs that are due and have not started.', (row) => row.waiting);
  job('job_oldest_waiting_timestamp_seconds', 'When the oldest of them fell due.', (row) => row.oldestAt);
  job('job_running', 'Runs under way.', (row) => row.running);
  job(
    'job_recent_failures',
    'Runs that failed after all retries in the last 24 hours.',
    (row) => row.failures,
  );
  job('job_failing', 'Whether the last finished run failed.', (row) => row.state === 'failing');
  job('job_success_timestamp_seconds', 'The last success, within two days.', (row) => row.succeededAt);

  const feed = each('feed', status.feeds, ({ name }) => name);
  feed('feed_timestamp_seconds', 'When MVR last delivered or answered.', (row) => row.at);
  feed('feed_unhealthy', 'Whether the feed is behind or failing.', isUnhealthy);

  const intake = each('kind', status.intakes, ({ kind }) => kind);
  intake('upload_applied_timestamp_seconds', 'When a file was last applied.', (row) => row.appliedAt);
  intake('upload_waiting', 'Files that wait to be checked, approved or applied.', (row) => row.waiting);
  intake('upload_oldest_waiting_timestamp_seconds', 'Since when the oldest waits.', (row) => row.oldestAt);

  const outbox = each('recipient', status.outboxes, ({ recipient }) => recipient);
  outbox('message_waiting', 'Messages that their recipient has not acknowledged.', (row) => row.waiting);
  outbox('message_oldest_waiting_timestamp_seconds', 'When the oldest was sent.', (row) => row.oldestAt);
  return registry;
}

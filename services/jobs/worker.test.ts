import { setTimeout as sleep } from 'node:timers/promises';
import PgBoss from 'pg-boss';
import { afterEach, beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { database } from '@/db/connection';
import { jobQueueOn } from '@/db/job-queue';
import { type JobName, jobNames } from '@/domain/jobs';
import { Refusal } from '@/domain/refusal';
import { withDatabase } from '@/testing/database';
import { captureLog } from '@/testing/log';
import { catchUp } from './catch-up';
import { enqueue } from './enqueue';
import { jobs } from './jobs';
import { startWorker } from './worker';

withDatabase();
captureLog();

beforeEach(async () => {
  await database().$client`delete from pgboss.job`;
  for (const name of jobNames) vi.spyOn(jobs[name], 'run').mockResolvedValue(undefined);
});
afterEach(() => void vi.restoreAllMocks());

const run = () => vi.mocked(jobs['run-import'].run);
const queued = (name: JobName = 'run-import') =>
  database().$client`select state, retry_count as retries from pgboss.job where name = ${name} order by data`;
const patiently = { timeout: 20_000 };

const overdue = async (afterSeconds: number) =>
  (
    await database().$client`select from pgboss.job where name = 'run-import' and state = 'active'
      and started_on + expire_in < now() + make_interval(secs => ${afterSeconds})`
  ).length;

test('a job may outlast its expiry, and is soon overdue if its worker falls silent', async () => {
  let finish = (): void => {};
  run().mockReturnValue(new Promise<void>((resolve) => (finish = resolve)));
  await enqueue(database(), 'run-import', { id: 'long' });
  await database().$client`update pgboss.job set expire_in = '1 second'`;
  onTestFinished((await startWorker(1)).stop);
  await expect.poll(run, patiently).toHaveBeenCalled();

  await sleep(1600);
  await expect.poll(() => overdue(0)).toBe(0);
  expect(await overdue(1)).toBe(1);
  finish();
  await expect.poll(queued, patiently).toEqual([{ state: 'completed', retries: 0 }]);
  expect(run()).toHaveBeenCalledOnce();
});

test('a fault is retried twice, and a refusal is not', async () => {
  run().mockImplementation((id) =>
    Promise.reject(id === 'a' ? new Error('Broken') : new Refusal('conflict')),
  );
  for (const id of ['a', 'b']) await enqueue(database(), 'run-import', { id });
  onTestFinished((await startWorker()).stop);
  await expect.poll(queued, patiently).toEqual([
    { state: 'failed', retries: 2 },
    { state: 'failed', retries: 0 },
  ]);
});

test('a worker that is stopped hands its job back', async () => {
  run().mockReturnValue(new Promise(() => {}));
  await enqueue(database(), 'run-import', { id: 'endless' });
  const worker = await startWorker();
  await expect.poll(run, patiently).toHaveBeenCalled();
  await worker.stop();
  expect(await queued()).toEqual([{ state: 'retry', retries: 0 }]);
});

test('a nightly job whose minute no worker saw is queued once, if it has ever run', async () => {
  await database().$client`insert into pgboss.job (name, state, created_on)
    values ('uninsured-sweep', 'completed', now() - interval '26 hours')`;
  const boss = new PgBoss({ db: jobQueueOn(database()) });
  await catchUp(boss);
  await catchUp(boss);
  expect([(await queued('uninsured-sweep')).length, (await queued('retention')).length]).toEqual([2, 0]);
});

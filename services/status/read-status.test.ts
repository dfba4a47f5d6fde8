import { sql } from 'drizzle-orm';
import { expect, test } from 'vitest';
import { database } from '@/db/connection';
import { outgoingMessages } from '@/db/schema/messages';
import { jobNames } from '@/domain/jobs';
import { codeLabel } from '@/messages';
import { anyone } from '@/testing/callers';
import { withDatabase } from '@/testing/database';
import { mustLoad, vin } from '@/testing/insurance';
import { atTime, now } from '../clock';
import { checkCover } from '../cover/check-cover';
import { sealJournal } from '../journal/seal-journal';
import { noteFailure } from '../mvr/link';
import { readStatus } from './read-status';

withDatabase();

const after = (seconds: number, from = now()) => new Date(from.getTime() + seconds * 1000);
const status = (at = now()) => readStatus(database(), at);

test('a new installation has no worker, no feed and nothing waiting', async () => {
  const { worker, sealing, feeds, jobs } = await status();
  expect(worker).toEqual({ isAlive: false, seenAt: null });
  expect(sealing).toMatchObject({ waiting: 0, lagSeconds: 0, isLate: false });
  expect(feeds.map(({ state }) => state)).toEqual(['not-started', 'not-started', 'not-started']);
  expect(jobs.filter(({ state }) => state !== 'idle')).toEqual([]);
});

test('the sealing lag is the age of the oldest unsealed entry, until the sealer has run', async () => {
  const start = now();
  await atTime(start, () => checkCover(anyone, { plate: 'CA0001AA' }));
  await atTime(after(100, start), () => checkCover(anyone, { plate: 'CA0002AA' }));
  expect((await status(after(200, start))).sealing).toMatchObject({
    waiting: 2,
    lagSeconds: 200,
    isLate: true,
  });
  await sealJournal();
  const sealed = { waiting: 0, lagSeconds: 0, checkpointAt: expect.any(Date) };
  expect((await status(after(200, start))).sealing).toMatchObject(sealed);
});

test('the vehicle feed is behind three days after its last file, and a failed lookup shows at once', async () => {
  await mustLoad('vehicles', `plate,vin,kind\nCA0001AA,${vin(1)},car`);
  await noteFailure('timed-out');
  const states = async (days: number) => (await status(after(days * 86_400))).feeds.map(({ state }) => state);
  expect(await states(2.9)).toEqual(['current', 'not-started', 'failing']);
  expect((await status()).feeds.flatMap(({ failure }) => failure ?? [])).toEqual(['timed-out']);
  expect((await states(3.1))[0]).toBe('behind');
  const applied = (await status()).intakes.filter(({ appliedAt }) => appliedAt);
  expect(applied.map(({ kind }) => kind)).toEqual(['vehicles']);
});

test('jobs show their backlog and the failures of a day, archived ones included', async () => {
  await database().execute(sql`
    insert into pgboss.job (name, state, start_after, started_on, completed_on) values
      ('run-import', 'created', now() - interval '1 minute', null, null),
      ('run-import', 'retry', now(), null, null),
      ('run-import', 'created', now() + interval '1 hour', null, null),
      ('run-import', 'active', now(), now(), null),
      ('clean-up', 'failed', now(), null, now() - interval '2 hours'),
      ('clean-up', 'completed', now(), null, now() - interval '1 hour'),
      ('retention', 'failed', now(), null, now() - interval '30 hours'),
      ('retention', 'failed', now(), null, now() - interval '13 hours')`);
  await database().execute(sql`
    with moved as (delete from pgboss.job where name = 'retention' returning *)
    insert into pgboss.archive select * from moved`);
  const { jobs, worker } = await status();
  expect(Object.fromEntries(jobs.map((job) => [job.name, job]))).toMatchObject({
    'run-import': { waiting: 2, running: 1, failures: 0 },
    'clean-up': { state: 'working', failures: 1 },
    retention: { state: 'failing', failures: 1, succeededAt: null },
  });
  expect([worker.isAlive, (await status(after(200))).worker.isAlive]).toEqual([true, false]);
});

test('a message waits until it is acknowledged', async () => {
  const message = { recipient: 'kfn', type: 'notice', body: {} } as const;
  const at = after(-60);
  await database()
    .insert(outgoingMessages)
    .values([
      { ...message, at: after(-120), acknowledgedAt: now() },
      { ...message, at },
      { ...message, at: now() },
    ]);
  const waiting = (await status()).outboxes.filter((outbox) => outbox.waiting > 0);
  expect(waiting).toEqual([{ recipient: 'kfn', waiting: 2, oldestAt: at }]);
});

test('every job has a name for people', () => {
  expect(jobNames.filter((name) => codeLabel('job', name, 'bg') === name)).toEqual([]);
});

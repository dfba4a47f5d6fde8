import { once } from 'node:events';
import { type AddressInfo, connect, createServer, type Socket } from 'node:net';
import { setImmediate, setTimeout as sleep } from 'node:timers/promises';
import { sql } from 'drizzle-orm';
import { expect, onTestFinished, test } from 'vitest';
import { closeDatabase, connect as connectTo, database, databaseUrl, transaction } from '@/db/connection';
import { codeOf, outageOf } from '@/db/errors';
import { withDatabase } from '@/testing/database';
import { captureLog } from '@/testing/log';
import { isDatabaseUp, watchDatabase } from './health';
import { scrub } from '../log';
import { refusalOrFault } from '../unavailable';

withDatabase();
const lines = captureLog();

/** A host that leads to the tests' database until it is lost. Then it closes nothing, and answers nothing. */
async function hostOf({ hostname, port }: URL): Promise<{ address: string; lose(): void }> {
  const sockets: Socket[] = [];
  let isLost = false;
  const relay = createServer((near) => {
    const far = connect(Number(port), hostname);
    for (const socket of [near, far]) sockets.push(socket.on('error', () => undefined));
    if (!isLost) near.pipe(far).pipe(near);
  });
  await once(relay.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    relay.close();
    for (const socket of sockets) socket.destroy();
  });
  return {
    address: `127.0.0.1:${(relay.address() as AddressInfo).port}`,
    lose() {
      isLost = true;
      for (const socket of sockets) socket.unpipe();
    },
  };
}

test('a process that stands still, as while Next.js loads its pages, does not blame the database', async () => {
  const watch = watchDatabase(1000, 0.3);
  for (let stall = 0; stall < 4; stall++) {
    await setImmediate();
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 400);
  }
  await sleep(100);
  await watch.stop();
  expect(lines).toEqual([]);
  expect(isDatabaseUp()).toBe(true);
});

test('a query that ran out of time is told from one that was cancelled, so a slow probe is no outage', async () => {
  const { $client: slow } = connectTo(databaseUrl(), 1, { query_timeout: 0.5 });
  onTestFinished(() => slow.end());
  expect(await slow`select pg_sleep(30)`.catch(codeOf)).toBe('QUERY_TIMEOUT');
});

test('a reset connection is an outage if it led to the database, and not if it was a caller’s', async () => {
  const aborted = Object.assign(new Error('aborted'), { code: 'ECONNRESET' });
  expect(await transaction(() => Promise.reject(aborted)).catch(outageOf)).toBeUndefined();

  const resetting = createServer((socket) => socket.on('data', () => socket.resetAndDestroy()));
  await once(resetting.listen(0, '127.0.0.1'), 'listening');
  await closeDatabase();
  const url = databaseUrl();
  process.env.DATABASE_URL = `postgres://127.0.0.1:${(resetting.address() as AddressInfo).port}/none?connect_timeout=1`;
  onTestFinished(async () => {
    resetting.close();
    await closeDatabase();
    process.env.DATABASE_URL = url;
  });
  const attempts = [database().execute(sql`select`), database().$client`select`, transaction(async () => {})];
  const failures = await Promise.all(attempts.map((attempt) => attempt.then(undefined, scrub)));
  expect(failures.map(outageOf)).toEqual(attempts.map(() => 'database-unavailable'));
});

test('when the database’s machine is lost, work on it is refused, and the next host is found', async () => {
  const url = new URL(process.env.DATABASE_URL!);
  const first = await hostOf(url);
  const hosts = url.href.replace(url.host, `${first.address},${url.host}`);
  process.env.DATABASE_URL = `${hosts}?target_session_attrs=read-write`;
  await closeDatabase();
  const watch = watchDatabase(1000, 0.3);
  onTestFinished(watch.stop);
  const probes = () =>
    database()
      .$client`select from pg_stat_activity where query = 'select 1' and datname = current_database()`;
  await expect.poll(probes).toHaveLength(1);

  first.lose();
  const failure = await database().$client`select 2`.catch((error: unknown) => error);
  expect(refusalOrFault(failure)).toMatchObject({ kind: 'unavailable', code: 'database-unavailable' });
  expect(isDatabaseUp()).toBe(false);

  await expect.poll(isDatabaseUp, { timeout: 20_000 }).toBe(true);
  await expect.poll(() => database().$client`select`, { timeout: 20_000 }).toHaveLength(1);
});

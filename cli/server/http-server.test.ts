import { once } from 'node:events';
import { request } from 'node:http';
import { text } from 'node:stream/consumers';
import { sql } from 'drizzle-orm';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { database, query, transaction } from '@/db/connection';
import { freePort } from '@/db/embedded/free-port';
import { readConfig } from '@/domain/config';
import { secret } from '@/services/keys';
import { withDatabase } from '@/testing/database';
import { captureLog } from '@/testing/log';
import type { Handler } from './handler';
import { listen } from './http-server';
import { withMetrics } from './metrics';

withDatabase();
const lines = captureLog();

const EGN = '7523169263';
const PROXY = '127.0.0.2';
const originalConsole = { ...console };
let server: Awaited<ReturnType<typeof listen>>;
let url: string;
let handle: Handler;

beforeAll(async () => {
  const PORT = String(await freePort());
  const limits = { LIMIT_REQUESTS_IN_FLIGHT: '2', LIMIT_DATABASE_WAIT_MS: '200' };
  server = await listen(readConfig({ PORT, TRUSTED_PROXIES: PROXY, ...limits }));
  url = `http://127.0.0.1:${PORT}`;
});

afterAll(async () => {
  await server.close();
  Object.assign(console, originalConsole);
});

/** Answers at once, but for `/held`, which reads its body and then waits to be let go. */
function holding(): { arrived: string[]; release(): void } {
  const arrived: string[] = [];
  let release = (): void => {};
  const released = new Promise<void>((resolve) => (release = resolve));
  handle = async (incoming, response) => {
    arrived.push(incoming.url!);
    if (incoming.url === '/held') await Promise.all([text(incoming), released]);
    response.end();
  };
  return { arrived, release };
}

/** As Next.js renders a page: it prints what was thrown, and answers 500. */
function rendering(page: () => Promise<unknown>): void {
  handle = async (_, response) => {
    await page().catch((error: unknown) => console.error(' ⨯', error));
    response.writeHead(500).end('Internal Server Error');
  };
}

test('until the portal has started, every request is told so', async () => {
  const response = await fetch(`${url}/healthz`);
  expect([response.status, response.headers.get('refresh')]).toEqual([503, '5']);
  await server.serve((...exchange) => handle(...exchange));
  await vi.waitFor(() => expect(database().$client.stats).toMatchObject({ idle: 10 }), 20_000);
});

test('past the limit, the API gets a problem and a browser a page, and probes still get through', async () => {
  const { arrived, release } = holding();
  const held = [fetch(`${url}/held`), fetch(`${url}/held`)];
  await expect.poll(() => arrived).toHaveLength(2);

  const api = await fetch(`${url}/api/v1/policies`, { method: 'POST', body: '{}' });
  expect([api.status, api.headers.get('retry-after'), api.headers.get('content-type')]).toEqual([
    503,
    '5',
    'application/problem+json',
  ]);
  expect(await api.json()).toMatchObject({ type: 'urn:guarantee-fund:problem:overloaded', status: 503 });
  const page = await fetch(`${url}/cover`);
  expect(page.status).toBe(503);
  expect(await page.text()).toMatch(/Порталът е претоварен.*The portal is overloaded/);
  expect((await fetch(`${url}/healthz`)).status).toBe(200);
  for (const [path, status] of [
    ['/_next/static/chunks/0a..js', 200],
    ['/_next/static/../../cover', 503],
    ['/_next/static/%2e%2E/.%2e/cover', 503],
  ] as const) {
    const [response] = await once(request(url, { path }).end(), 'response');
    expect([path, response.resume().statusCode]).toEqual([path, status]);
  }

  release();
  await Promise.all(held);
  expect((await fetch(`${url}/cover`)).status).toBe(200);
});

test('the metrics count the answers so far, those turned away included', async () => {
  handle = withMetrics(handle);
  const headers = { authorization: `Bearer ${secret('metrics').toString('hex')}` };
  const metrics = await (await fetch(`${url}/metrics`, { headers })).text();
  expect(metrics).toContain('duration_seconds_count{kind="policies-api",status="503"} 1\n');
  expect(metrics).toContain('duration_seconds_count{kind="screen",status="200"} 3\n');
});

test('uploads that are still arriving take no place', async () => {
  const { arrived, release } = holding();
  const uploads = [1, 2, 3].map(() => request(`${url}/held`, { method: 'POST' }));
  for (const upload of uploads) upload.write('the first bytes');
  await expect.poll(() => arrived).toHaveLength(3);
  expect((await fetch(`${url}/cover`)).status).toBe(200);

  release();
  await Promise.all(uploads.map((upload) => once(upload.end(), 'response')));
});

test('a page that gets no connection in time is answered with 503, and no fault is logged', async () => {
  const reserved = await Promise.all(Array.from({ length: 10 }, () => database().$client.reserve()));
  rendering(() => query(database(), sql`select 1`));
  const response = await fetch(`${url}/insurers`).finally(() => reserved.forEach((each) => each.release()));

  expect([response.status, response.headers.get('retry-after')]).toEqual([503, '5']);
  await expect
    .poll(() => lines.filter(({ requestId }) => requestId === response.headers.get('x-request-id')))
    .toMatchObject([
      { level: 'warn', msg: 'overloaded', code: 'QUEUE_TIMEOUT' },
      { level: 'warn', msg: 'request', status: 503 },
    ]);
});

test('nor does a request wait long for a lock', async () => {
  rendering(() => query(database(), sql`select pg_advisory_xact_lock(1)`));
  await transaction(async (tx) => {
    await tx.execute(sql`select pg_advisory_xact_lock(1)`);
    expect((await fetch(`${url}/insurers`)).status).toBe(503);
  });
});

test('what Next.js prints is logged under the request’s id, without the address, the path or a parameter', async () => {
  rendering(() => query(database(), sql`select ${`ЕГН ${EGN}`}::text::integer`));
  const response = await fetch(`${url}/policies/${EGN}?id=${EGN}`);

  expect(response.status).toBe(500);
  await expect
    .poll(() => lines.filter(({ requestId }) => requestId === response.headers.get('x-request-id')))
    .toMatchObject([
      { level: 'error', msg: 'fault', stack: expect.stringMatching(/Query failed \(22P02.*\n\s+at /) },
      { msg: 'request', method: 'GET', status: 500 },
    ]);
  expect(JSON.stringify(lines)).not.toMatch(new RegExp(`${EGN}|127\\.0\\.0\\.1`));
});

test.runIf(process.platform === 'linux').each([
  [PROXY, 'f3a1c0de5b7e4d2a9c8b7a6f5e4d3c2b', true],
  [PROXY, `ЕГН ${EGN}`, false],
  ['127.0.0.1', 'f3a1c0de5b7e4d2a9c8b7a6f5e4d3c2b', false],
])('a request id from %s that reads %s is kept: %s', async (localAddress, id, isKept) => {
  holding();
  const headers = { 'x-request-id': encodeURI(id) };
  const [response] = await once(request(url, { localAddress, headers }).end(), 'response');
  expect(response.resume().headers['x-request-id']).toMatch(isKept ? id : /^[\da-f]{8}-[\da-f-]{27}$/);
});

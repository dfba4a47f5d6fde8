import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { Readable } from 'node:stream';
import { afterAll, expect, test } from 'vitest';
import { shortcuts } from '@/services/shortcuts';
import { withShortcuts } from './shortcuts';

shortcuts.set('/busy', async ({ headers, body }) => {
  const echo = { key: headers.get('Idempotency-Key'), body: await text(Readable.from(body!)) };
  return Response.json(echo, { status: 201, headers: { 'Retry-After': '7' } });
});
const handle = withShortcuts(async (request, response) => {
  await text(request);
  response.end('by the router');
});
const server = createServer((request, response) => void handle(request, response));
await once(server.listen(0, '127.0.0.1'), 'listening');
const send = (path: string, init: RequestInit) =>
  fetch(`http://127.0.0.1:${(server.address() as AddressInfo).port}${path}`, init);

afterAll(() => {
  shortcuts.delete('/busy');
  server.close();
});

test('a small POST reaches its handler whole, and the answer keeps its status and headers', async () => {
  const answer = await send('/busy', { method: 'POST', body: 'София', headers: { 'idempotency-key': 'k' } });
  expect([answer.status, answer.headers.get('retry-after')]).toEqual([201, '7']);
  expect(await answer.json()).toEqual({ key: 'k', body: 'София' });
});

test.each([
  ['another method', '/busy', {}],
  ['a query', '/busy?a', { method: 'POST', body: '{}' }],
  ['a large body', '/busy', { method: 'POST', body: ' '.repeat(20_000) }],
  ['a body of unknown length', '/busy', { method: 'POST', body: new Blob(['{}']).stream(), duplex: 'half' }],
])('%s is left to the router', async (_, path, init) => {
  expect(await (await send(path, init)).text()).toBe('by the router');
});

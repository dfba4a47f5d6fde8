import { X509Certificate } from 'node:crypto';
import { desc } from 'drizzle-orm';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { database } from '@/db/connection';
import { journalEntries } from '@/db/schema/journal';
import { imports } from '@/db/schema/imports';
import { defaultSettings } from '@/domain/settings';
import { issueKey } from '@/services/clients/issue-key';
import { listClients } from '@/services/clients/list-clients';
import { revokeKey } from '@/services/clients/revoke-key';
import { rotateKey } from '@/services/clients/rotate-key';
import { atTime } from '@/services/clock';
import { config } from '@/services/config';
import { saveSettings } from '@/services/settings/keep-settings';
import { callApi } from '@/testing/api';
import { person } from '@/testing/callers';
import { withDatabase } from '@/testing/database';
import { type Identity, Pki } from '@/testing/pki';

withDatabase();

const pki = new Pki();
afterAll(() => pki.remove());

const admin = person('admin');
const FILE = 'eik,name,licence_number\n175074752,Пример,1';
const issue = (name: string, more = {}) => issueKey(admin, { name, role: 'transport', ...more });
const outcome = ({ status, body }: { status: number; body: { code?: string } }) => body.code ?? status;
const read = (key: string, headers = {}) => callApi('/registers/carriers', { key, headers }).then(outcome);
const upload = (key: string, body = FILE, headers = {}) =>
  callApi('/uploads?kind=carriers', { key, body, headers });
const sha256 = ({ pem }: Identity) => new X509Certificate(pem).fingerprint256;
const showing = ({ pem }: Identity) => ({ 'X-Forwarded-Certificate': encodeURIComponent(String(pem)) });

test('a limited key reaches its scopes and the public routes, and its refusal is journalled', async () => {
  const { id, key } = await issue('Reader', { scopes: 'read, messages' });
  expect(await read(key)).toBe(200);
  expect((await callApi('/public/carriers', { key })).status).toBe(200);
  expect(await upload(key)).toMatchObject({ status: 403, body: { code: 'out-of-scope' } });
  const [entry] = await database().select().from(journalEntries).orderBy(desc(journalEntries.id)).limit(1);
  expect(entry).toMatchObject({ actorId: id, refusal: 'out-of-scope' });
});

test('an unknown scope and a short fingerprint are refused together', async () => {
  await expect(issue('Bad', { scopes: 'read,all', certificateSha256: 'AB:CD' })).rejects.toMatchObject({
    fields: [{ code: 'not-in-list' }, { code: 'bad-fingerprint' }],
  });
});

test('after a rotation both keys work until the overlap ends, and the client is listed once', async () => {
  const old = await issue('Rotated');
  const next = await atTime('2026-03-02T09:00Z', () =>
    rotateKey(admin, { client: 'Rotated', overlapHours: 2 }),
  );
  const both = async () => [await read(old.key), await read(next.key)];
  expect(await atTime('2026-03-02T10:59Z', both)).toEqual([200, 200]);
  expect(await atTime('2026-03-02T11:00Z', both)).toEqual(['key-replaced', 200]);
  expect((await listClients(admin, { q: 'Rotated' })).items).toMatchObject([
    { id: old.id, keyStart: next.key.slice(0, 8) },
  ]);

  await rotateKey(admin, { client: old.id, overlapHours: 720 });
  expect(await both()).toEqual(['key-replaced', 200]);
  await revokeKey(admin, { id: old.id, version: 3 });
  expect(await both()).toEqual(['unauthenticated', 'unauthenticated']);
});

test('a name that two clients share rotates neither', async () => {
  const [{ key }] = [await issue('Twin'), await issue('Twin')];
  await expect(rotateKey(admin, { client: 'Twin', overlapHours: 0 })).rejects.toThrow('ambiguous-client');
  await rotateKey(admin, { client: key.slice(0, 8), overlapHours: 0 });
  expect(await read(key)).toBe('key-replaced');
});

test('a bound key needs its own certificate, through a rotation too', async () => {
  const { id, key } = await issue('Bound', { certificateSha256: sha256(pki.signer) });
  expect(await read(key, showing(pki.signer))).toBe(200);
  for (const headers of [{}, showing(pki.root), { 'X-Forwarded-Certificate': '%' }])
    expect(await read(key, headers)).toBe('client-certificate-required');

  const same = await rotateKey(admin, { client: id, overlapHours: 1 });
  const moved = await rotateKey(admin, { client: id, overlapHours: 1, certificateSha256: sha256(pki.root) });
  expect(await read(same.key)).toBe('client-certificate-required');
  expect(await read(same.key, showing(pki.signer))).toBe(200);
  expect(await read(moved.key, showing(pki.signer))).toBe('client-certificate-required');
  expect(await read(moved.key, showing(pki.root))).toBe(200);
});

test('where certificates are required, an unbound key is neither accepted nor issued until a rotation binds it', async () => {
  const { id, key } = await issue('Earlier');
  config().CLIENT_CERTIFICATES = 'required';
  onTestFinished(() => void (config().CLIENT_CERTIFICATES = 'optional'));
  expect(await read(key, showing(pki.signer))).toBe('key-not-bound');
  for (const attempt of [() => issue('Later'), () => rotateKey(admin, { client: id, overlapHours: 1 })])
    await expect(attempt()).rejects.toMatchObject({
      fields: [{ field: 'certificateSha256', code: 'binding-required' }],
    });

  const bound = await rotateKey(admin, {
    client: id,
    overlapHours: 1,
    certificateSha256: sha256(pki.signer),
  });
  expect(await read(bound.key, showing(pki.signer))).toBe(200);
});

test('a file that is sent again under its Idempotency-Key is taken once, and another file is refused', async () => {
  const { key } = await issue('Sender');
  const headers = { 'Idempotency-Key': 'file-1' };
  const answers = await Promise.all(Array.from({ length: 50 }, () => upload(key, FILE, headers)));
  expect(answers[0]!.status).toBe(202);
  expect(answers).toEqual(Array(50).fill(answers[0]));
  expect(await database().$count(imports)).toBe(1);
  expect((await callApi(`/uploads/${answers[0]!.body.id}`, { key })).body.state).toBe('checking');
  expect(outcome(await upload(key, `${FILE}2`, headers))).toBe('idempotency-key-reused');
  expect(outcome(await upload(key, FILE, { 'Idempotency-Key': 'k'.repeat(256) }))).toBe(
    'bad-idempotency-key',
  );
});

test('a client over its limit is told when to return, and others go on', async () => {
  const [busy, quiet] = [await issue('Busy'), await issue('Quiet')];
  await saveSettings(admin, { ...defaultSettings, apiRequestsPerMinute: 2 });
  await atTime('2026-03-02T09:00:00Z', async () =>
    expect([await read(busy.key), await read(busy.key)]).toEqual([200, 200]),
  );
  await atTime('2026-03-02T09:00:45Z', async () => {
    expect(await callApi('/registers/carriers', busy)).toMatchObject({
      status: 429,
      headers: { 'retry-after': '15' },
    });
    expect(await read(quiet.key)).toBe(200);
  });
  expect(await atTime('2026-03-02T09:01:00Z', () => read(busy.key))).toBe(200);
});

test('with no key, a closed route refuses before it looks at the body, and a public one takes 16 KiB', async () => {
  const padded = (size: number) => '{"plate": "CA1234AB"}'.padEnd(size);
  for (const body of ['{', padded(20_000)]) expect((await callApi('/claims', { body })).status).toBe(401);
  const [entry] = await database().select().from(journalEntries).orderBy(desc(journalEntries.id)).limit(1);
  expect(entry).toMatchObject({ event: 'report-claim', refusal: 'unauthenticated' });

  const { key } = await issue('Verbose');
  const check = (size: number, more = {}) =>
    callApi('/public/cover', { body: padded(size), ...more }).then(outcome);
  expect([await check(16_384), await check(16_385), await check(16_385, { key })]).toEqual([
    200,
    'body-too-large',
    200,
  ]);
});

test('an upload’s flag that is neither true nor false is refused, and not taken for false', async () => {
  const { key } = await issue('Flagger');
  expect(await callApi('/uploads?kind=carriers&snapshot=1', { key, body: FILE })).toMatchObject({
    status: 422,
    body: { errors: [{ field: 'snapshot' }] },
  });
});

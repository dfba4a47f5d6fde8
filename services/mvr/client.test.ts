import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { afterAll, describe, expect, onTestFinished, test } from 'vitest';
import { parseFleet } from '@/cli/mvr-simulator/fleet';
import { behaviourSchema, type SimulatorTls, startSimulator } from '@/cli/mvr-simulator/server';
import { readConfig } from '@/domain/config';
import { Pki } from '@/testing/pki';
import { demoFleet } from '../demo/fleet';
import { fetchOffencePage, fetchRegistration } from './client';

const { plate, certificateNumber, vin } = demoFleet[0]!;

function ask(MVR_URL: string, settings: Record<string, string> = {}) {
  return fetchRegistration(
    { requestNumber: 7, plate, certificateNumber },
    readConfig({ MVR_URL, ...settings }),
  );
}

async function simulator(behaviour: object, tls?: SimulatorTls): Promise<string> {
  const fleet = parseFleet(demoFleet);
  const { url, close } = await startSimulator({
    port: 0,
    fleet,
    behaviour: behaviourSchema.parse(behaviour),
    tls,
  });
  onTestFinished(close);
  return url;
}

async function serve(listener: RequestListener): Promise<string> {
  const server = createServer(listener);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

test('art. 29(2): plain HTTP is accepted only on loopback', () => {
  for (const MVR_URL of [
    'https://mvr.example',
    'http://localhost:1',
    'http://127.0.0.1:1',
    'http://[::1]:1',
  ]) {
    expect(readConfig({ MVR_URL })).toMatchObject({ MVR_URL });
  }
  for (const MVR_URL of [
    'http://mvr.example',
    'http://127.0.0.1.example',
    'http://localhost@mvr.example',
    'mvr',
  ]) {
    expect(() => readConfig({ MVR_URL })).toThrow('bad-mvr-url');
  }
});

test('with no address there is no link', async () => {
  await expect(ask('')).rejects.toMatchObject({ failure: 'not-set-up' });
});

test('a slow answer within the time-out is used', async () => {
  expect(await ask(await simulator({ mode: 'slow', delayMs: 20 }))).toMatchObject({ vehicle: { vin } });
});

test.each(['silent', 'slow'])('a %s MVR is given up on', async (mode) => {
  const url = await simulator({ mode, delayMs: 600_000 });
  await expect(ask(url, { MVR_TIMEOUT_MS: '50' })).rejects.toMatchObject({ failure: 'timed-out' });
});

test('the time-out also covers an answer that starts and never ends', async () => {
  const url = await serve((_, response) => response.write('{'));
  await expect(ask(url, { MVR_TIMEOUT_MS: '100' })).rejects.toMatchObject({ failure: 'timed-out' });
});

test('an answer about another plate is refused', async () => {
  await expect(ask(await simulator({ mode: 'wrong' }))).rejects.toMatchObject({ detail: 'another plate' });
});

test.each([
  ['another request', { requestNumber: 8, registration: null }],
  ['registration.vehicle', { requestNumber: 7, registration: {} }],
  ['too large', { requestNumber: 7, registration: null, padding: 'x'.repeat(300_000) }],
])('an answer is refused as nonsense: %s', async (detail, answer) => {
  const url = await serve((_, response) => response.end(JSON.stringify(answer)));
  await expect(ask(url)).rejects.toMatchObject({ failure: 'nonsense', detail });
});

test('a page of offences that stays too large down to one item is given up', async () => {
  let calls = 0;
  const url = await serve((_, response) => response.end(String(++calls).padEnd(5_000_000)));
  await expect(fetchOffencePage(0, readConfig({ MVR_URL: url }))).rejects.toMatchObject({
    detail: 'too large',
  });
  // 250, 125, 63, 32, 16, 8, 4, 2 and 1.
  expect(calls).toBe(9);
});

test('a redirect is not followed', async () => {
  const Location = `${await simulator({})}/vehicle-lookups`;
  const url = await serve((_, response) => response.writeHead(307, { Location }).end());
  await expect(ask(url)).rejects.toMatchObject({ failure: 'refused', detail: 307 });
});

test('the 404 of a wrong address does not pass for an unknown vehicle', async () => {
  await expect(ask(`${await simulator({})}/v2`)).rejects.toMatchObject({ failure: 'refused', detail: 404 });
});

describe('over TLS', () => {
  const pki = new Pki();
  afterAll(() => pki.remove());
  const fund = pki.newSigner('Fund', { issuer: pki.root, extensions: { extendedKeyUsage: 'clientAuth' } });
  const trust = { MVR_CA_FILE: pki.root.certificateFile };
  const identity = { MVR_CERT_FILE: fund.certificateFile, MVR_KEY_FILE: fund.keyFile };

  function mvrNamed(subjectAltName: string): Promise<string> {
    const server = pki.newSigner('MVR', {
      issuer: pki.root,
      extensions: { extendedKeyUsage: 'serverAuth', subjectAltName },
    });
    return simulator({}, { cert: server.pem, key: readFileSync(server.keyFile), ca: pki.root.pem });
  }

  test('the Fund presents its certificate, without which MVR does not answer', async () => {
    const url = await mvrNamed('IP:127.0.0.1');
    expect(await ask(url, { ...trust, ...identity })).toMatchObject({ vehicle: { vin } });
    await expect(ask(url, trust)).rejects.toThrow(/untrusted|unreachable/);
  });

  test('a server from an unknown authority, or with another name, is not trusted', async () => {
    await expect(ask(await mvrNamed('IP:127.0.0.1'), identity)).rejects.toThrow('untrusted');
    await expect(ask(await mvrNamed('DNS:other.example'), { ...trust, ...identity })).rejects.toThrow(
      'untrusted',
    );
  });
});

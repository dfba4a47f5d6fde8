import { execSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import path from 'node:path';
import { buffer } from 'node:stream/consumers';
import { afterAll, beforeEach, expect, it } from 'vitest';
import { database } from '@/db/connection';
import { journalStamps } from '@/db/schema/journal';
import { person } from '@/testing/callers';
import { withDatabase } from '@/testing/database';
import { emptyJournal, restoreTo, sealEntries, tamper, verify, writeEntries } from '@/testing/journal';
import { Pki } from '@/testing/pki';
import { config } from '../config';
import { stampDemoJournal } from '../demo/time-stamp';
import { operator } from '../use-case';
import { acceptLoss } from './accept-loss';
import { readEntry } from './read-entry';
import { sealJournal } from './seal-journal';
import { authoritiesFile, stampFile } from './stamp-files';
import { stampJournal } from './stamp-journal';
import { summariseJournal } from './summarise-journal';

withDatabase();

const pki = new Pki();
const stamper = pki.newStamper();
const reply: RequestListener = (request, response) => {
  logins.push(request.headers.authorization);
  void buffer(request).then((query) => response.end(pki.stamp(query, stamper)));
};
let answer = reply;
let logins: (string | undefined)[] = [];
const service = createServer((...exchange) => answer(...exchange)).listen(0, '127.0.0.1');
await once(service, 'listening');

afterAll(() => {
  service.close().closeAllConnections();
  pki.remove();
});

beforeEach(async () => {
  const TSA_URL = `http://fund:p%40ss@127.0.0.1:${(service.address() as AddressInfo).port}/tsr`;
  Object.assign(config(), { TSA_URL, TSA_TIMEOUT_MS: 10_000 });
  [answer, logins] = [reply, []];
  await emptyJournal();
  rmSync(path.dirname(stampFile(0)), { recursive: true, force: true });
  await sealEntries(3);
  writeFileSync(authoritiesFile(), pki.root.pem);
});

it('stamps the newest checkpoint once, and shows it', async () => {
  await stampJournal();
  await stampJournal();
  expect(logins).toEqual([`Basic ${btoa('fund:p@ss')}`]);
  const { lastStamp } = await summariseJournal(person('auditor'), {});
  expect(lastStamp).toMatchObject({ position: 3, authority: 'Demo Time Stamps' });
  expect((await readEntry(person('auditor'), { id: 1 })).seal?.stampedAt).toEqual(lastStamp?.at);
  expect(await verify()).toMatchObject({ fault: null, stamps: { checked: 1, unchecked: 0 } });
});

function stampInDemo() {
  config().TSA_URL = undefined;
  rmSync(authoritiesFile());
  return stampDemoJournal();
}

it.each([stampJournal, stampInDemo])(
  'can be checked with openssl by the manual’s recipe: %o',
  async (stamp) => {
    await stamp();
    const manual = readFileSync(path.join(import.meta.dirname, '../../docs/journal.md'), 'utf8');
    const recipe = /```sh\nN=\d+\n([^`]*)```/.exec(manual)![1]!;
    const options = { cwd: config().DATA_DIR, env: { ...process.env, N: '3' }, stdio: 'pipe' } as const;
    expect(String(execSync(`set -e\n${recipe}`, options))).toMatch(/Verification: OK[^]*Time stamp:/);
  },
);

it('lets sealing go on while the service hangs, and gives up in time', async () => {
  answer = () => undefined;
  config().TSA_TIMEOUT_MS = 300;
  await expect(stampJournal()).rejects.toMatchObject({ code: 'stamp-service-failed' });

  config().TSA_TIMEOUT_MS = 10_000;
  const waiting = stampJournal();
  const exchange = (await once(service, 'request')) as Parameters<RequestListener>;
  await writeEntries(2);
  expect(await sealJournal()).toEqual({ sealed: 2 });
  reply(...exchange);
  await waiting;
  expect(await verify()).toMatchObject({ fault: null, stamps: { checked: 1 } });
});

it.each<[string, RequestListener]>([
  ['stamp-service-failed', (_, response) => response.writeHead(503).end()],
  ['stamp-service-failed', (_, response) => response.end(Buffer.alloc(300_000))],
  ['stamp-unreadable', (_, response) => response.end('<html>')],
])('keeps nothing after %s', async (code, listener) => {
  answer = listener;
  await expect(stampJournal()).rejects.toMatchObject({ code });
  expect([await database().$count(journalStamps), existsSync(stampFile(3))]).toEqual([0, false]);
});

it('files a stamp that a killed run left in the database, without asking again', async () => {
  await stampJournal();
  const filed = readFileSync(stampFile(3));
  rmSync(stampFile(3));
  await stampJournal();
  expect([readFileSync(stampFile(3)), logins.length]).toEqual([filed, 1]);
});

it.each<[string, () => unknown]>([
  ['redated in the database', () => tamper(`update journal_stamps set at = at - interval '1 day'`)],
  ['swapped in the folder', () => writeFileSync(stampFile(3), readFileSync(stampFile(5)))],
  ['from a service that is not trusted', () => writeFileSync(authoritiesFile(), pki.signer.pem)],
])('fails the verification when it is %s', async (_, spoil) => {
  await stampJournal();
  await writeEntries(2);
  await stampJournal();
  await spoil();
  expect((await verify()).fault).toMatchObject({ kind: 'stamp-invalid', position: 3 });
});

it('is counted as unchecked where no certificate is trusted', async () => {
  await stampJournal();
  rmSync(authoritiesFile());
  expect(await verify()).toMatchObject({ fault: null, stamps: { checked: 0, unchecked: 1 } });
  await expect(stampJournal()).rejects.toMatchObject({ code: 'stamp-authorities-unreadable' });
});

it('is no fault when its checkpoint is among the accepted losses', async () => {
  await writeEntries(2);
  await stampJournal();
  await restoreTo(3);
  await acceptLoss(operator('command'), { positions: '4-5', purpose: 'Restored' });
  expect(await verify()).toMatchObject({ fault: null, stamps: { checked: 0 } });
});

import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { database } from '@/db/connection';
import { uninsuredBatches } from '@/db/schema/uninsured';
import { exchangeFolders } from '@/formats/drop-folder';
import { withDatabase } from '@/testing/database';
import { vin } from '@/testing/insurance';
import { at, faults } from '@/testing/policies';
import { feed, mvr, ownerLine, registrar, reply, REPLY_HEADER, statesOf, sweep } from '@/testing/uninsured';
import { deliverReply } from './deliver-reply';
import { exchangeFiles, exchangeRoot } from './exchange-files';
import { acknowledgeMvrFile, listMvrFiles } from './mvr-files';
import { requestOwners } from './request-owners';

withDatabase();

const folders = () => exchangeFolders(exchangeRoot());
const exchange = () => at('2026-06-02T10:00', () => Promise.all([exchangeFiles(), exchangeFiles()]));
const replyFile = (...lines: string[]) => Buffer.from([REPLY_HEADER, ...lines].join('\n'));
const waiting = async () => (await listMvrFiles(mvr, {})).items;

test('a request is written once, whole, and waits for its reply even when acknowledged', async () => {
  await feed('2026-06-01', `Z1,${vin(1)},car\nZ2,${vin(2)},car`);
  await sweep('2026-06-02');
  const { id } = await requestOwners(registrar, {});
  await exchange();
  const { toMvr } = folders();
  expect(String(await toMvr.read('owner-request-000001.csv'))).toContain(vin(2));
  await toMvr.remove('owner-request-000001.csv');
  await exchange();
  expect(readdirSync(join(exchangeRoot(), 'to-mvr'))).toEqual([]);
  await acknowledgeMvrFile(mvr, { id });
  expect(await waiting()).toMatchObject([{ id, size: 2 }]);
});

test('a half-written reply is left alone', async () => {
  await folders().fromMvr.put('owners-000001.csv', replyFile(ownerLine('Z1', vin(1))));
  writeFileSync(join(exchangeRoot(), 'from-mvr/owners-000001.csv'), replyFile());
  await exchange();
  expect(await statesOf('Z1')).toEqual(['requested']);
});

test('a reply with a vehicle that was not asked about applies nothing, and MVR is told the row', async () => {
  const { toMvr, fromMvr } = folders();
  await fromMvr.put('owners-000001.csv', replyFile(ownerLine('Z1', vin(1)), ownerLine('Z3', vin(3))));
  await exchange();
  expect(await statesOf('Z1')).toEqual(['requested']);
  expect(String(await toMvr.read('owners-000001.csv.refused.txt'))).toContain('3.vin: not-requested');
  expect(await faults(reply((await waiting())[0]!.id, ownerLine('Z1', vin(1), '')))).toEqual([
    'reply-refused',
  ]);
});

test('a reply is taken once and leaves the folder, and a vehicle that it lacks is closed for a time (art. 23(4))', async () => {
  const { id } = (await waiting())[0]!;
  await folders().fromMvr.put('owners-000001.csv', replyFile(ownerLine('Z1', vin(1))));
  await exchange();
  expect(readdirSync(join(exchangeRoot(), 'from-mvr'))).toEqual([]);
  expect(await waiting()).toEqual([]);
  expect(await reply(id, '', ownerLine('Z1', vin(1)))).toEqual({ identified: 1, missing: 1 });
  expect(await faults(reply(id, ownerLine('Z2', vin(2))))).toEqual(['already-replied']);

  await sweep('2026-06-03');
  expect([await statesOf('Z1'), await statesOf('Z2')]).toEqual([['identified'], ['closed not-in-reply']]);
  await feed('2026-07-03', `Z1,${vin(1)},car`);
  await sweep('2026-07-03');
  expect(await statesOf('Z2')).toEqual(['closed not-in-reply', 'open']);
});

test('an empty file is no reply, and one with a header alone closes every case', async () => {
  const { id } = await at('2026-07-03', () => requestOwners(registrar, {}));
  await expect(deliverReply(mvr, { id, content: [] })).rejects.toMatchObject({ kind: 'invalid' });
  expect(await at('2026-07-03T10:00', () => reply(id))).toEqual({ identified: 0, missing: 1 });
});

test('a reply may name a short chassis number by a plate that is newer than the request', async () => {
  await feed('2026-07-04', 'OLD4,SH4,car');
  await sweep('2026-07-04');
  const { number } = await at('2026-07-04', () => requestOwners(registrar, {}));
  const { fromMvr } = folders();
  await fromMvr.put(`owners-${number}.csv`, replyFile(ownerLine('NEW4', 'SH4')));
  await fromMvr.put('vehicles-1.csv', Buffer.from('plate,vin,kind,previous_plate\nNEW4,SH4,car,OLD4'));
  await at('2026-07-05', exchangeFiles);
  expect(await statesOf('NEW4')).toEqual(['identified']);
});

test('a vehicle that replies keep lacking gets a new case after 30 days, or once MVR changes its record', async () => {
  const sweepOn = async (day: string, kind = 'car') => {
    await feed(day, `Z2,${vin(2)},${kind}`);
    await sweep(`${day}T02:30`);
    return (await statesOf('Z2')).slice(2);
  };
  expect(await sweepOn('2026-08-02')).toEqual([]);
  expect(await sweepOn('2026-08-03')).toEqual(['open']);
  await at('2026-08-03T10:00', async () => reply((await requestOwners(registrar, {})).id));
  expect(await sweepOn('2026-08-04', 'bus')).toEqual(['closed not-in-reply', 'open']);
});

test('files past the first hundred come by a cursor, which outlives the acknowledgement of its file', async () => {
  const earlier = (await waiting()).length;
  const notice = { kind: 'restoration', createdAt: new Date(), author: 'test', size: 0 } as const;
  const notices = Array.from({ length: 101 - earlier }, (_, index) => ({ ...notice, number: 1000 + index }));
  await database().insert(uninsuredBatches).values(notices);
  const { items, next } = await listMvrFiles(mvr, {});
  expect(items).toHaveLength(100);
  await acknowledgeMvrFile(mvr, { id: next! });
  expect(await listMvrFiles(mvr, { cursor: next })).toMatchObject({
    items: [{ number: notices.at(-1)!.number }],
    next: null,
  });
});

import { eq } from 'drizzle-orm';
import { beforeAll, expect, test } from 'vitest';
import { database, transaction } from '@/db/connection';
import { codes } from '@/db/schema/codes';
import { outgoingMessages } from '@/db/schema/messages';
import { person } from '@/testing/callers';
import { withDatabase } from '@/testing/database';
import { brief, exported, load, seen, upload } from '@/testing/imports';
import { expectRoundTrip, loadInsurers, mustLoad, vin } from '@/testing/insurance';
import { atTime } from '../clock';
import { beginChange } from '../history/begin-change';
import { runImport } from '../imports/run-import';
import { submitUpload } from '../imports/submit-upload';
import { vehicleWearing } from './find-vehicle';

withDatabase();

let insurerId: string | null;
beforeAll(async () => void (insurerId = (await loadInsurers()).actor.insurerId));

const feed = (day: string, rows: string, columns = 'plate,vin,kind') =>
  atTime(`${day}T10:00Z`, () => mustLoad('vehicles', `${columns}\n${rows}`));
const stored = async (chassis: string) => (await exported('vehicles')).filter((row) => row.vin === chassis);
const wearers = (plate: string, ...days: string[]) =>
  Promise.all(days.map(async (day) => (await vehicleWearing(database(), plate, day))?.vin));
const messagesOn = async (number: string) =>
  (await database().select().from(outgoingMessages)).filter(({ body }) => body.policyNumber === number);

test('codes come as codes or labels, a region as its code or name, and groups in any order', async () => {
  await mustLoad(
    'vehicles',
    `plate;vin;kind;fuel;colour;region;group;mass_f1;stopped
     св 0001 нр;${vin(1)};лек автомобил;DIESEL;Grey;София (столица);Е, а;1850;да
     CB0002HP;${vin(2)};Tractor unit;Бензин и газ;white;sfo;д/в;;
     CB0003HP;${vin(3)};bus;;;Stara Zagora;;;`,
  );
  expect(await exported('vehicles')).toMatchObject([
    {
      plate: 'CB0001HP',
      kind: 'car',
      fuel: 'diesel',
      colour: 'grey',
      region: 'SOF',
      group: 'ае',
      stopped: true,
    },
    { kind: 'tractor-unit', fuel: 'petrol-lpg', region: 'SFO', group: 'вд', stopped: false },
    { kind: 'bus', fuel: null, region: 'SZR', group: null },
  ]);
});

const withBadRows = (good: number) =>
  `plate,vin,kind,group\nX1,${vin(90)},rocket,\nX${good},${vin(good)},car,\nX3,${vin(91)},car,b\nX4,,car,`;

test('a bad row never blocks a feed that comes by command', async () => {
  const report = await load('vehicles', withBadRows(4));
  expect(report).toMatchObject({ isAccepted: true, added: 1 });
  expect(brief(report.refused)).toEqual(['2 kind unknown-code', '4 group not-in-list', '5 vin required']);
  expect(await stored(vin(4))).toHaveLength(1);
});

test('nor one that comes by upload or by API, and neither waits for approval', async () => {
  const mvr = person('mvr');
  const preview = await upload(mvr, 'vehicles', withBadRows(5));
  await submitUpload(mvr, seen(preview));
  await runImport(preview.id);
  await runImport((await upload(mvr, 'vehicles', withBadRows(6), { unattended: true })).id);
  expect([...(await stored(vin(5))), ...(await stored(vin(6)))]).toHaveLength(2);
});

test('a retired code stays on its vehicle, and is given to no other', async () => {
  await feed('2026-01-05', `T1,${vin(7)},tram`);
  await transaction(async (tx) => {
    await beginChange({ ...person('registrar'), tx, event: 'import-file', now: new Date() });
    await tx.update(codes).set({ retired: true }).where(eq(codes.code, 'tram'));
  });
  const report = await load('vehicles', `plate,vin,kind,seats\nT1,${vin(7)},tram,40\nT2,${vin(8)},tram,40`);
  expect([report.changed, brief(report.refused)]).toEqual([1, ['3 kind unknown-code']]);
});

test('a changed plate is worn from the day of the feed, and the old one until then', async () => {
  await feed('2026-01-05', `A10,${vin(10)},car`);
  await feed('2026-03-02', `B10,${vin(10)},car`);
  expect(await wearers('A10', '2026-03-01', '2026-03-02')).toEqual([vin(10), undefined]);
  expect(await wearers('B10', '2026-03-01', '2026-03-02')).toEqual([undefined, vin(10)]);
  expect(await stored(vin(10))).toMatchObject([{ plate: 'B10', previous_plate: 'A10' }]);
  expect(await feed('2026-03-09', `B10,${vin(10)},car,`, 'plate,vin,kind,previous_plate')).toMatchObject({
    unchanged: 1,
  });
});

test('a plate passes to another vehicle even when the feed is silent about the first', async () => {
  await feed('2026-01-05', `A11,${vin(11)},car`);
  await feed('2026-03-02', `A11,${vin(12)},car`);
  await feed('2026-04-01', `B11,${vin(11)},car`);
  expect(await wearers('A11', '2026-03-01', '2026-03-02', '2026-03-31')).toEqual([vin(11), vin(12), vin(12)]);
  expect(await wearers('B11', '2026-04-01')).toEqual([vin(11)]);
});

test('two vehicles may swap plates in one feed', async () => {
  await feed('2026-01-05', `A13,${vin(13)},car\nA14,${vin(14)},car`);
  await feed('2026-03-02', `A14,${vin(13)},car\nA13,${vin(14)},car`);
  expect(await wearers('A13', '2026-03-01', '2026-03-02')).toEqual([vin(13), vin(14)]);
  expect(await wearers('A14', '2026-03-01', '2026-03-02')).toEqual([vin(14), vin(13)]);
});

test('a vehicle whose registration ended wore its plate until then', async () => {
  await feed('2026-01-05', `A15,${vin(15)},car,2023-06-01\nA15,${vin(16)},car,`, 'plate,vin,kind,ended_on');
  expect(await wearers('A15', '2023-05-31', '2026-01-05')).toEqual([vin(15), vin(16)]);
});

test('a short chassis number repeats under other plates, and changes its plate through previous_plate', async () => {
  const columns = 'plate,vin,kind,previous_plate';
  expect(await feed('2026-01-05', 'S1,777,car,\nS2,777,bus,', columns)).toMatchObject({ added: 2 });
  expect(await feed('2026-03-02', 'S3,777,car,S1', columns)).toMatchObject({ added: 0, changed: 1 });
  expect(await feed('2026-03-03', 'S3,777,car,S1', columns)).toMatchObject({ unchanged: 1 });
  expect((await stored('777')).map(({ plate }) => plate)).toEqual(['S2', 'S3']);
  expect(await vehicleWearing(database(), 'S1', '2026-03-01')).toMatchObject({ vehicleKey: '777/S3' });

  const clash = await load('vehicles', `${columns}\nS4,777,car,S2\nS4,777,car,S3`);
  expect(brief(clash.refused)).toEqual(['2 plate plate-given-twice', '3 plate plate-given-twice']);
});

test('the plates of past years are loaded for vehicles of the register (§ 2)', async () => {
  await feed('2026-01-05', `A20,${vin(20)},car\nA21,${vin(21)},car\nA22,555,car`);
  const report = await load(
    'plate-history',
    `vin,plate,worn_from,worn_to,current_plate
     ${vin(21)},A20,2020-02-01,2022-07-01,
     555,H22,,2021-01-01,A22
     555,H23,,2021-01-01,
     ${vin(99)},H24,,2021-01-01,
     ${vin(20)},H25,,2999-01-01,`,
  );
  expect(brief(report.refused)).toEqual([
    '4 current_plate required',
    '5 vin vehicle-not-in-register',
    '6 worn_to plate-still-worn',
  ]);
  expect(await wearers('A20', '2020-01-31', '2020-02-01', '2022-07-01')).toEqual([
    undefined,
    vin(21),
    vin(20),
  ]);
  expect(await wearers('H22', '2020-12-31')).toEqual(['555']);
});

test('a dealer plate has the form of Annex 1, and a trader', async () => {
  const report = await load(
    'dealer-plates',
    `plate,valid_to,trader_id_type,trader_id,trader_name,settlement
     123 В 456,2027-01-31,eik,175074752,Пример,68134
     CB1234HP,2027-01-31,eik,175074752,Пример,68134`,
  );
  expect([report.added, brief(report.refused)]).toEqual([1, ['3 plate bad-dealer-plate']]);
});

test.each(['vehicles', 'plate-history', 'dealer-plates'])(
  'an export of %s imports back unchanged',
  expectRoundTrip,
);

test('a change goes to the insurer of running or coming cover, with before and after', async () => {
  const columns = 'plate,vin,kind,colour';
  await feed('2026-01-05', `A30,${vin(30)},car,white`, columns);
  await mustLoad(
    'policies',
    `number,insurer_code,vin,starts_at,ends_at
     OVER,92,${vin(30)},2025-01-01,2025-12-31
     RUNS,91,${vin(30)},2026-01-01,2026-12-31
     COMES,92,${vin(30)},2027-01-01,2027-12-31`,
  );
  await feed('2026-03-02', `B30,${vin(30)},car,red`, columns);
  await feed('2026-03-03', `B30,${vin(30)},car,red`, columns);
  const changes = [
    { field: 'plate', before: 'A30', after: 'B30' },
    { field: 'colour', before: 'white', after: 'red' },
  ];
  expect(await messagesOn('RUNS')).toMatchObject([
    { type: 'vehicle-changed', recipient: 'insurer', insurerId, body: { changes } },
  ]);
  expect([(await messagesOn('COMES')).length, await messagesOn('OVER')]).toEqual([1, []]);
});

test('no message tells of a vehicle that enters, is in or leaves group б', async () => {
  const columns = 'plate,vin,kind,group';
  await feed('2026-01-05', `A31,${vin(31)},car,`, columns);
  await mustLoad(
    'policies',
    `number,insurer_code,vin,starts_at,ends_at\nHID,91,${vin(31)},2026-01-01,2026-12-31`,
  );
  for (const row of ['car,аб', 'bus,б', 'bus,']) await feed('2026-03-02', `A31,${vin(31)},${row}`, columns);
  expect(await messagesOn('HID')).toEqual([]);
});

test('a snapshot ends the vehicles that it lacks, but not a refused one, and tells their insurers (§ 1)', async () => {
  const snapshot = `plate,vin,kind\nCB0001HP,${vin(1)},car\nCB0002HP,${vin(2)},rocket\nS5,777,car`;
  await atTime('2026-06-01T10:00Z', () => load('vehicles', snapshot, { snapshot: true }));
  const live = (await exported('vehicles')).filter((row) => !row.ended_on);
  expect(live.map(({ plate }) => plate)).toEqual(['S5', 'CB0001HP', 'CB0002HP']);
  expect((await messagesOn('RUNS')).map(({ body }) => body.changes)).toContainEqual([
    { field: 'endedOn', before: null, after: '2026-06-01' },
  ]);
});

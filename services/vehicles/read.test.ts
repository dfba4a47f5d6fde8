import { eq } from 'drizzle-orm';
import { beforeAll, expect, test } from 'vitest';
import { database } from '@/db/connection';
import { journalEntries } from '@/db/schema/journal';
import { person } from '@/testing/callers';
import { withDatabase } from '@/testing/database';
import { exported } from '@/testing/imports';
import { ANA, loadInsurers, mustLoad, vin } from '@/testing/insurance';
import { atTime } from '../clock';
import { searchRegisters } from '../home/search-registers';
import { searchDealerPlates } from './search-dealer-plates';
import { searchVehicles } from './search-vehicles';
import { showVehicle } from './show-vehicle';

withDatabase();

const [registrar, bureau] = [person('registrar'), person('bureau')];
const plates = async (asked: object, caller = registrar) =>
  (await searchVehicles(caller, asked)).items.map(({ plate }) => plate).sort();
const idOf = async (plateOrVin: string) => (await searchVehicles(registrar, { plateOrVin })).items[0]!.id;

beforeAll(async () => {
  await loadInsurers();
  const feed = (day: string, rows: string) =>
    atTime(day, () => mustLoad('vehicles', `plate,vin,kind,group,stopped\n${rows}`));
  await feed('2026-01-05', `A1,${vin(1)},car,,\nA2,${vin(2)},car,,\nA3,333,bus,б,`);
  await feed('2026-03-02', `B1,${vin(1)},truck,,\nA2,${vin(2)},car,б,\nA3,333,bus,,true`);
  await mustLoad(
    'policies',
    `number,insurer_code,vin,starts_at,ends_at
     P1,91,${vin(1)},2024-01-01,2024-12-31
     P2,92,${vin(1)},2024-06-01,2024-06-30
     P3,92,${vin(1)},2025-02-01,2026-01-31`,
  );
});

test('a vehicle is found by a present or former plate, a long or short chassis number, and status', async () => {
  for (const plateOrVin of ['в 1', 'a1', vin(1)]) expect(await plates({ plateOrVin })).toEqual(['B1']);
  expect([await plates({ plateOrVin: '333' }), await plates({ status: 'stopped' })]).toEqual([
    ['A3'],
    ['A3'],
  ]);
});

test('the feed is stale once more than a week has passed (§ 1)', async () => {
  const isStale = async (day: string) =>
    (await atTime(day, () => searchVehicles(registrar, {}))).feed?.isStale;
  expect([await isStale('2026-03-09'), await isStale('2026-03-10')]).toEqual([false, true]);
});

test('the Bureau finds no vehicle of group б, now or in the past', async () => {
  expect(await plates({}, person('kfn'))).toEqual(['A2', 'A3', 'B1']);
  expect(await plates({}, bureau)).toEqual(['A3', 'B1']);
  for (const kind of ['vehicles', 'vehicle-holders']) {
    const rows = await exported(kind, { purpose: 'Test' }, bureau);
    expect(rows.map(({ plate }) => plate).sort()).toEqual(['A3', 'B1']);
  }
  const inSearchBox = async (caller: typeof bureau) =>
    (await searchRegisters(caller, { q: 'A2' })).records.length;
  expect([await inSearchBox(registrar), await inSearchBox(bureau)]).toEqual([1, 0]);
  const [secret, once] = [await idOf('A2'), await idOf('A3')];
  for (const asked of [{ id: secret }, { id: secret, asOf: '2026-02-01' }, { id: once, asOf: '2026-02-01' }])
    await expect(showVehicle(bureau, asked)).rejects.toMatchObject({ kind: 'not-found' });
  expect((await showVehicle(bureau, { id: once })).history).toEqual([]);
});

test('a vehicle shows its policies, and the gaps between them and up to now', async () => {
  const id = await idOf('B1');
  const { covers, gaps } = await atTime('2026-06-01T00:00Z', () => showVehicle(registrar, { id }));
  expect(covers.map(({ number }) => number)).toEqual(['P3', 'P2', 'P1']);
  expect(gaps).toEqual([
    { startsAt: new Date('2024-12-31T22:00Z'), endsAt: new Date('2025-01-31T22:00Z') },
    { startsAt: new Date('2026-01-31T22:00Z'), endsAt: new Date('2026-06-01T00:00Z') },
  ]);
});

test('a vehicle is shown as of a day, with labels in place of codes', async () => {
  const id = await idOf('B1');
  expect(await showVehicle(registrar, { id, locale: 'en' })).toMatchObject({
    kind: 'Truck',
    plates: [{ plate: 'A1' }],
  });
  expect(await showVehicle(registrar, { id, asOf: '2026-02-01' })).toMatchObject({
    plate: 'A1',
    kind: 'Лек автомобил',
    plates: [],
  });
});

test('a dealer plate’s trader is given only for a purpose, and is then journalled', async () => {
  await mustLoad(
    'dealer-plates',
    `plate,valid_to,trader_id_type,trader_id,trader_name,settlement\n12B345,2020-01-01,egn,${ANA},Ана,68134`,
  );
  expect((await searchDealerPlates(registrar, {})).items).toMatchObject([
    { status: 'expired', trader: null },
  ]);
  expect((await searchDealerPlates(registrar, { purpose: 'Case 1' })).items).toMatchObject([
    { trader: { id: ANA, name: 'Ана', place: { name: 'София' } } },
  ]);
  const entries = await database()
    .select()
    .from(journalEntries)
    .where(eq(journalEntries.event, 'search-dealer-plates'))
    .orderBy(journalEntries.id);
  expect(entries.map(({ purpose, persons }) => [purpose, persons?.length])).toEqual([
    [null, 0],
    ['Case 1', 1],
  ]);
});

import { beforeAll, expect, test } from 'vitest';
import { database } from '@/db/connection';
import type { Caller } from '@/domain/permissions';
import { person } from '@/testing/callers';
import { withDatabase } from '@/testing/database';
import { brief, exported, load, upload } from '@/testing/imports';
import { ANA, BORIS, expectRoundTrip, loadInsurers, mustLoad, VERA, vin } from '@/testing/insurance';
import { listPolicies } from './list-policies';
import { showPolicy } from './read-policy';

withDatabase();

let insurer: Caller;
beforeAll(async () => void (insurer = await loadInsurers()));

const HEAD = 'number,insurer_code,vin,starts_at,ends_at';
const YEAR = '2024-01-01,2024-12-31';
const rowsOf = async (number: string) => (await exported('policies')).filter((row) => row.number === number);

test('further rows add vehicles and owners, and importing again changes nothing', async () => {
  const file = `${HEAD},plate,owner_id_type,owner_id,premium,driver_id_type,driver_id
    G,91,${vin(1)},${YEAR},св 1234 нр,egn,${ANA},300,egn,${VERA}
    G,91,${vin(1)},${YEAR},,egn,${BORIS},,,
    G,91,77,${YEAR},A1,egn,${ANA},100,,
    G,91,77,${YEAR},A2,,,,,`;
  expect(await mustLoad('policies', file)).toMatchObject({ added: 4, warnings: [] });
  expect(await mustLoad('policies', file)).toMatchObject({ added: 0, changed: 0, unchanged: 4 });
  expect((await rowsOf('G')).map((row) => [row.plate, row.owner_id, row.premium, row.driver_id])).toEqual([
    ['A1', ANA, '100.00', null],
    ['A2', null, null, null],
    ['CB1234HP', ANA, '300.00', VERA],
    ['CB1234HP', BORIS, '300.00', VERA],
  ]);
  await expectRoundTrip('policies');
});

test('a date alone ends cover with that day, and the currency follows the date', async () => {
  await mustLoad(
    'policies',
    `${HEAD},premium\nD1,91,${vin(2)},2025-12-31,2026-06-30,1\nD2,91,${vin(3)},2026-01-01,2026-01-01,1`,
  );
  expect(await rowsOf('D1')).toMatchObject([
    { ends_at: '2026-06-30T21:00:00.000Z', currency: 'BGN', kind: '1' },
  ]);
  expect(await rowsOf('D2')).toMatchObject([{ ends_at: '2026-01-01T22:00:00.000Z', currency: 'EUR' }]);
});

test('rows that disagree on the policy are both named, and a refused row refuses its whole policy', async () => {
  const file = `${HEAD}
    R1,91,${vin(4)},${YEAR}
    R1,91,${vin(5)},2024-01-01,2024-11-30
    R2,91,${vin(6)},${YEAR}
    R2,91,???,${YEAR}
    R3,91,${vin(7)},${YEAR}
    R4,55,${vin(8)},${YEAR}
    R5,91,${vin(9)},2024-01-01,2023-12-31`;
  const report = await load('policies', file, { skipRefused: true });
  expect(brief(report.refused)).toEqual([
    '2 ends_at rows-disagree',
    '3 ends_at rows-disagree',
    '4 policy-row-refused',
    '5 vin bad-vin',
    '7 insurer_code unknown-insurer',
    '8 ends_at ends-before-start',
  ]);
  expect(report.added).toBe(1);
  expect(await rowsOf('R2')).toEqual([]);
});

test('overlaps load with a warning, but a renewal, an annulled policy and passenger cover are none', async () => {
  await mustLoad('policies', `${HEAD}\nO1,91,${vin(10)},${YEAR}`);
  const { warnings } = await mustLoad(
    'policies',
    `${HEAD},kind,annulled_at
     O2,92,${vin(10)},2023-06-01,2024-01-01,,
     O3,92,${vin(10)},2025-01-01,2025-12-31,,
     O4,92,${vin(10)},${YEAR},,2024-01-01
     O5,92,${vin(10)},${YEAR},2,
     O6,91,${vin(11)},${YEAR},,
     O6,92,${vin(11)},${YEAR},,`,
  );
  expect(brief(warnings)).toEqual([2, 6, 7].map((row) => `${row} starts_at past-cover-overlaps`));
});

test('a column that the file lacks keeps its value, and a termination binds every vehicle', async () => {
  await mustLoad(
    'policies',
    `${HEAD},kind,plate,owner_id_type,owner_id\nT,91,88,${YEAR},5,B1,egn,${ANA}\nT,91,${vin(12)},${YEAR},5,B2,egn,${ANA}`,
  );
  expect(await mustLoad('policies', `${HEAD},terminated_at\nT,91,88,${YEAR},2024-01-31`)).toMatchObject({
    added: 0,
    changed: 1,
  });
  await mustLoad('policies', `${HEAD}\nT,91,${vin(13)},${YEAR}`);
  expect((await rowsOf('T')).map((row) => [row.kind, row.owner_id])).toEqual([
    ['5', ANA],
    ['5', ANA],
    ['5', null],
  ]);
  const covers = await database().$client`
    select distinct upper(cover)::text as until from policy_objects o join policies p on p.id = o.policy_id where number = 'T'`;
  expect([...covers]).toEqual([{ until: '2024-01-31 22:00:00+00' }]);
});

test('a corrected driver replaces the former one, and leaves the vehicle’s version alone', async () => {
  const withDriver = (driver: string) =>
    mustLoad('policies', `${HEAD},driver_id_type,driver_id\nC,91,${vin(14)},${YEAR},${driver}`);
  for (const driver of [ANA, BORIS, null, ANA]) {
    await withDriver(driver ? `egn,${driver}` : ',');
    expect(await rowsOf('C')).toMatchObject([{ driver_id: driver }]);
  }
  expect([...(await database().$client`select version from policy_objects where vin = ${vin(14)}`)]).toEqual([
    { version: 1 },
  ]);
});

test('an insurer can neither write nor detect another’s policy', async () => {
  await mustLoad('policies', `${HEAD},owner_id_type,owner_id\nS,92,${vin(15)},${YEAR},egn,${VERA}`);
  const preview = await upload(
    insurer,
    'policies',
    `${HEAD}\nS,92,${vin(15)},${YEAR}\nNONE,92,${vin(16)},${YEAR}\nS,91,${vin(17)},${YEAR}`,
  );
  expect(preview.counts).toMatchObject({ refused: 2, added: 1, unchanged: 0 });
  expect(JSON.stringify(preview)).not.toContain(VERA);
  const own = await exported('policies', { purpose: 'Check' }, insurer);
  expect(new Set(own.map((row) => row.insurer_code))).toEqual(new Set(['91']));
});

test('a policy’s history names the file that it came from, and links to it only for those who may open it', async () => {
  await mustLoad(
    'policies',
    `number,insurer_code,vin,starts_at,ends_at\nLINKED,91,${vin(900)},2024-01-01,2024-12-31`,
  );
  const [policy] = (await listPolicies(person('kfn'), { number: 'LINKED' })).items;
  const uploadFor = async (role: 'registrar' | 'kfn') =>
    (await showPolicy(person(role), { id: policy!.id, locale: 'bg' })).history[0]!.upload;
  expect(await uploadFor('registrar')).toMatchObject({ id: expect.any(String) });
  expect(await uploadFor('kfn')).toMatchObject({ id: null, fileName: expect.any(String) });
});

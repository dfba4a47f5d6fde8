import { beforeAll, expect, test } from 'vitest';
import { database } from '@/db/connection';
import { withDatabase } from '@/testing/database';
import { ANA, BORIS, loadInsurers, loadScale, mustLoad, VERA, vin } from '@/testing/insurance';
import { classOf } from './class-of';
import { findVehicle } from './read-pair';

withDatabase();

const AT = new Date('2024-01-01T10:00Z');
let serial = 0;

beforeAll(async () => {
  await loadInsurers();
  await loadScale();
});

async function insure(
  car: number,
  plate: string,
  year: number,
  owner: string,
  more: Record<string, string> = {},
) {
  const row = {
    number: `P${++serial}`,
    insurer_code: '91',
    vin: vin(car),
    plate,
    starts_at: `${year}-01-01`,
    ends_at: `${year}-12-31`,
    owner_id_type: 'egn',
    owner_id: owner,
    ...more,
  };
  await mustLoad('policies', JSON.stringify([row]));
  return row.number;
}

function offend(person: string, plate: string, day: string) {
  const head = 'number,person_id_type,person_id,plate,category,committed_on,final_on';
  return mustLoad('offences', `${head}\nN${++serial},egn,${person},${plate},speeding,${day},${day}`);
}

const pair = (id: string, car: number, at = AT) =>
  classOf(database(), { idType: 'egn', id }, { vin: vin(car), plate: null }, at);
const points = async (id: string, car: number) =>
  (await pair(id, car)).periods.map((period) => period.points);

test('a pair with no history is in the entry class, and with no scale in force the coefficient is 1', async () => {
  expect(await pair(ANA, 99)).toMatchObject({ class: '6', nextReviewOn: null });
  expect(await pair(ANA, 99, new Date('2019-06-01'))).toMatchObject({ class: null, coefficient: '1.00' });
});

test('annulled and passenger policies give no cover, and a terminated one gives it up to its end', async () => {
  await insure(1, 'A1', 2020, ANA, { annulled_at: '2020-01-01' });
  await insure(1, 'A1', 2021, ANA, { terminated_at: '2021-01-31' });
  await insure(1, 'A1', 2022, ANA, { kind: '2' });
  await insure(1, 'A1', 2023, ANA);
  expect((await pair(ANA, 1)).periods.map(({ coverDays }) => coverDays)).toEqual([31, 0, 365]);
});

test('an offence counts for the vehicle that wore the plate then', async () => {
  await insure(2, 'B1', 2022, ANA);
  await insure(2, 'B2', 2023, ANA);
  await insure(3, 'B1', 2023, ANA);
  for (const [plate, day] of [
    ['B1', '2022-05-01'],
    ['B2', '2022-06-01'],
    ['B1', '2023-05-01'],
  ] as const)
    await offend(ANA, plate, day);
  expect([await points(ANA, 2), await points(ANA, 3)]).toEqual([[1, 0], [1]]);
  expect(await findVehicle(database(), { idType: 'egn', id: ANA }, 'B1', AT)).toMatchObject({ vin: vin(3) });
});

test('an offence counts when made by the owner or the usual driver of that time, also in a gap of cover', async () => {
  await insure(4, 'C1', 2021, ANA, {
    driver_id_type: 'egn',
    driver_id: BORIS,
    policyholder_id_type: 'egn',
    policyholder_id: VERA,
  });
  await insure(4, 'C1', 2023, ANA);
  await offend(BORIS, 'C1', '2021-05-01');
  await offend(VERA, 'C1', '2021-05-01');
  await offend(ANA, 'C1', '2022-05-01');
  await offend(BORIS, 'C1', '2023-05-01');
  expect(await points(ANA, 4)).toEqual([1, 1, 0]);
});

test('a buyer inherits neither the seller’s periods nor the seller’s claims', async () => {
  const policy = await insure(5, 'D1', 2022, ANA);
  await insure(5, 'D1', 2023, BORIS);
  await mustLoad(
    'claims',
    `insurer_code,number,policy_number,event_date,filed_on,reserve\n91,K,${policy},2022-12-01,2022-12-02,100`,
  );
  await mustLoad(
    'claim-movements',
    'insurer_code,claim_number,reference,date,reserve_change,payment\n91,K,1,2023-02-01,-100,100',
  );
  expect([await points(ANA, 5), await points(BORIS, 5)]).toEqual([[0, 1], [0]]);
});

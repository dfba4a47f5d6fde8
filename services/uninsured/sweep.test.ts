import { expect, test } from 'vitest';
import type { Caller } from '@/domain/permissions';
import { person } from '@/testing/callers';
import { withDatabase } from '@/testing/database';
import { exported } from '@/testing/imports';
import { mustLoad, vin } from '@/testing/insurance';
import { at, faults, withInsurers } from '@/testing/policies';
import { casesOf, feed, registrar, statesOf, sweep } from '@/testing/uninsured';
import { showVehicle } from '../vehicles/show-vehicle';
import { decideCase } from './hold-case';
import { listCases } from './list-cases';
import { showCase } from './show-case';
import { summariseUninsured } from './summarise';
import { runSweep, sweepUninsured } from './sweep';

withDatabase();
withInsurers();

const NIGHT = '2026-06-02T02:30';

test('no sweep runs before the vehicle register has been fed', async () => {
  expect(await faults(at('2026-05-01', runSweep))).toEqual(['vehicles-never-fed']);
});

test('a case opens for each registered vehicle without cover, and for no other (art. 23(1))', async () => {
  await feed('2026-05-20', 'OLD1,SH1,car');
  await feed(
    '2026-06-01',
    `BARE,${vin(1)},car,false,false,,,
     LAPSED,${vin(2)},car,false,false,а,,
     FUTURE,${vin(3)},car,false,false,,,
     EARLY,${vin(4)},car,false,false,,,
     NEW1,SH1,car,false,false,,OLD1,
     STILL,${vin(5)},car,true,false,,,
     GONE,${vin(6)},car,false,true,,,
     STATE,${vin(7)},car,false,false,аб,,
     LIGHT,${vin(8)},trailer,false,false,д,,
     ENDED,${vin(9)},car,false,false,,,2026-05-01
     SHORT,SH2,car,false,false,,,
     WRONG,${vin(10)},car,false,false,,,
     TWIN,SH1,car,false,false,,,`,
    ',stopped,deregistered_uninsured,group,previous_plate,ended_on',
  );
  await at('2026-06-01', () =>
    mustLoad(
      'policies',
      `insurer_code,number,vin,plate,starts_at,ends_at
       99,1,${vin(2)},LAPSED,2025-06-02,${NIGHT}
       99,2,${vin(3)},FUTURE,2026-06-04,2027-06-03
       99,3,${vin(4)},,2026-01-01,2026-12-31
       99,4,SH1,OLD1,2026-01-01,2026-12-31
       99,5,SH2,,2026-01-01,2026-12-31
       99,6,${vin(1010)},WRONG,2026-01-01,2026-12-31`,
    ),
  );
  const sweeps = await at(NIGHT, () => Promise.all([1, 2].map(() => sweepUninsured(registrar, {}))));
  expect(sweeps.map(({ newCases }) => newCases).sort()).toEqual([0, 6]);
  expect(sweeps[0]).toMatchObject({ registered: 8, uninsured: 6 });
  expect((await exported('uninsured-cases')).map(({ plate, state }) => `${plate} ${state}`)).toEqual([
    'BARE open',
    'FUTURE open',
    'LAPSED open',
    'SHORT held',
    'TWIN open',
    'WRONG held',
  ]);
});

test('a vehicle’s page leads to its case, but not for the Bureau', async () => {
  const { id, vehicleId } = await showCase(registrar, (await casesOf('BARE'))[0]!);
  const cases = async (reader: Caller) => (await showVehicle(reader, { id: vehicleId })).related?.cases;
  expect(await cases(registrar)).toMatchObject([{ id, state: 'open' }]);
  expect(await cases(person('bureau'))).toEqual([]);
});

test('a doubtful match is shown, and once dismissed holds the case no more', async () => {
  const { id } = (await casesOf('SHORT'))[0]!;
  await at(NIGHT, async () => {
    expect((await showCase(registrar, { id })).doubts).toMatchObject([{ number: '5', vin: 'SH2' }]);
    await decideCase(registrar, { id, decision: 'continue', note: 'Друго МПС' });
  });
  await sweep('2026-06-03T02:30');
  expect(await statesOf('SHORT')).toEqual(['open']);
  expect((await listCases(registrar, { state: 'held' })).items).toMatchObject([
    { plate: 'WRONG', ground: 'doubtful-match' },
  ]);
  expect((await listCases(registrar, { caseKey: 'short' })).total).toBe(1);
});

test('a stale register stops the sweep, and a feed that changes nothing freshens it', async () => {
  expect(await faults(at('2026-06-05T02:30', runSweep))).toEqual(['vehicles-stale']);
  await feed('2026-06-05T03:00', `BARE,${vin(1)},car`);
  expect((await sweep('2026-06-05T03:30')).outcome).toBe('done');
  expect(await statesOf('FUTURE')).toEqual(['closed insured']);
});

test('a jump in cases opens none until a registrar confirms it', async () => {
  await feed('2026-06-06', Array.from({ length: 501 }, (_, n) => `J${n},${vin(2000 + n)},car`).join('\n'));
  expect(await faults(at('2026-06-06T02:30', runSweep))).toEqual(['sweep-jump']);
  expect(await statesOf('J0')).toEqual([]);

  const confirms = (await summariseUninsured(registrar, {})).lastSweep!.id;
  const confirm = () => at('2026-06-06T09:00', () => sweepUninsured(registrar, { confirms }));
  expect(await confirm()).toMatchObject({
    outcome: 'done',
    newCases: 501,
    confirmedBy: registrar.actor.name,
  });
  expect(await faults(confirm())).toEqual(['sweep-superseded']);
});

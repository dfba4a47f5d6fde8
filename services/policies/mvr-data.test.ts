import { beforeAll, describe, expect, test } from 'vitest';
import type { Caller } from '@/domain/permissions';
import { person } from '@/testing/callers';
import { withDatabase } from '@/testing/database';
import { exported } from '@/testing/imports';
import { mustLoad } from '@/testing/insurance';
import { registerVehicle, systemOf, withMvr } from '@/testing/mvr';
import {
  at,
  car,
  citizen,
  description,
  faults,
  MONDAY,
  policyOf,
  sticker,
  withInsurers,
} from '@/testing/policies';
import { demoFleet } from '../demo/fleet';
import { searchRegisters } from '../home/search-registers';
import { lookUpVehicle } from '../mvr/look-up-vehicle';
import { showVehicle } from '../vehicles/show-vehicle';
import { changePolicy } from './change-policy';
import { correctPolicy } from './correct-policy';
import { issuePolicy } from './issue-policy';
import { listPolicies } from './list-policies';
import { readPolicy, showPolicy } from './read-policy';

withDatabase();
const mvr = withMvr();
const insurers = withInsurers();
const { issue } = insurers;

async function lookUp(index: number, caller: Caller = insurers.first) {
  const { plate, certificateNumber } = demoFleet[index]!;
  return (await at(MONDAY, () => lookUpVehicle(caller, { plate, certificateNumber, endUser: 'agent' }))).id;
}

const registered = (lookupId: string | undefined, more: object = {}) => ({
  type: 'registered',
  lookupId,
  premium: { amount: '300.00' },
  sticker: sticker(),
  ...more,
});
const described = (index: number) => ({
  ...description,
  plate: demoFleet[index]!.plate,
  vin: demoFleet[index]!.vin,
  registrationKind: 'permanent',
  firstRegisteredOn: '2020-01-01',
  owners: [citizen(1)],
});

beforeAll(async () => {
  for (const index of [2, 3, 13]) await registerVehicle(demoFleet[index]!);
});

test("a registered vehicle takes MVR's data, which cannot be replaced then or later (art. 8(3)-(4))", async () => {
  const lookupId = await lookUp(0);
  const replaced = registered(lookupId, { powerKw: 1, make: 'Opel', owners: [citizen(1)] });
  expect(await faults(issue(policyOf([replaced])))).toEqual([
    'objects.0.powerKw comes-from-mvr',
    'objects.0.owners comes-from-mvr',
  ]);

  const { id, unverified, objects } = await issue(policyOf([registered(lookupId)]));
  const { plate, vin, powerKw, owners } = demoFleet[0]!;
  expect([unverified, objects]).toMatchObject([
    false,
    [{ source: 'mvr', plate, vin, powerKw, owners: [{ id: owners[0]!.id, notForDisplay: true }] }],
  ]);
  for (const amend of [correctPolicy, changePolicy]) {
    const amendment = { id, reason: 'x', vehicle: { powerKw: 1 }, user: citizen(2) };
    expect(await faults(at(MONDAY, () => amend(insurers.first, amendment)))).toEqual([
      'vehicle.powerKw comes-from-mvr',
      'user comes-from-mvr',
    ]);
  }
});

test('a lookup serves only the insurer that made it, and only for a day', async () => {
  expect(await faults(issue(policyOf([registered(await lookUp(1, insurers.second))])))).toEqual([
    'objects.0.lookupId unknown-lookup',
  ]);
  expect(await faults(issue(policyOf([registered(await lookUp(1))]), '2026-12-15T10:01'))).toEqual([
    'objects.0.lookupId lookup-too-old',
  ]);
});

test('the lookup cannot be skipped for a vehicle that MVR would describe', async () => {
  expect(await faults(issue(policyOf([registered(undefined, described(2))])))).toEqual([
    'objects.0.lookupId lookup-needed',
  ]);
  expect(await faults(issue(policyOf([car({ vin: demoFleet[2]!.vin })])))).toEqual([
    'objects.0.type lookup-needed',
  ]);
});

test('nor for one struck off for lack of cover, which MVR still describes (art. 9(5))', async () => {
  const [uninsured, scrapped] = [demoFleet[30]!, demoFleet[31]!];
  await mustLoad(
    'vehicles',
    `plate,vin,kind,deregistered_uninsured,ended_on
     ${uninsured.plate},${uninsured.vin},car,true,2026-10-01
     ${scrapped.plate},${scrapped.vin},car,false,2026-10-01`,
  );
  expect(await faults(issue(policyOf([car({ vin: uninsured.vin })])))).toEqual([
    'objects.0.type lookup-needed',
  ]);
  expect(await faults(issue(policyOf([car({ vin: scrapped.vin })])))).toEqual([]);
});

test('a vehicle of group б is described by the insurer, like one that the register lacks, and is marked unverified', async () => {
  for (const index of [13, 20]) {
    expect(await issue(policyOf([registered(undefined, described(index))]))).toMatchObject({
      unverified: true,
      objects: [{ source: 'insurer' }],
    });
  }
  expect((await listPolicies(insurers.first, { verification: 'unverified' })).items).toHaveLength(2);
});

test("in an outage the insurer supplies what the Fund's own data lacks, and the policy is marked", async () => {
  await at(MONDAY, () => mvr.startOutage());
  const lookupId = await lookUp(3);
  const lacking = ['make', 'model', 'registrationKind', 'firstRegisteredOn', 'owners'];
  expect(await faults(issue(policyOf([registered(lookupId)])))).toEqual(
    lacking.map((name) => `objects.0.${name} required`),
  );
  const supplied = {
    make: 'Dacia',
    model: 'Duster',
    registrationKind: 'permanent',
    firstRegisteredOn: '2011-05-12',
    owners: [citizen(1)],
  };
  expect(await faults(issue(policyOf([registered(lookupId, { ...supplied, powerKw: 1 })])))).toEqual([
    'objects.0.powerKw comes-from-mvr',
  ]);
  expect(await issue(policyOf([registered(lookupId, supplied)]))).toMatchObject({
    unverified: true,
    objects: [{ source: 'fund' }],
  });
});

test('a vehicle insured before its registration gets its plate and owners from a new lookup, and no other vehicle does', async () => {
  const { id } = await issue(policyOf([car({ vin: demoFleet[5]!.vin })]));
  const change = async (index: number) =>
    ((lookupId) => at(MONDAY, () => changePolicy(insurers.first, { id, reason: 'Регистрация', lookupId })))(
      await lookUp(index),
    );
  expect(await faults(change(7))).toEqual(['lookupId another-vehicle']);
  expect((await change(5)).objects).toMatchObject([
    { type: 'registered', plate: demoFleet[5]!.plate, owners: [{ id: demoFleet[5]!.owners[0]!.id }] },
  ]);
});

describe("MVR's persons (art. 9(9)-(10))", () => {
  const { owners, comingOwner, plate } = demoFleet[6]!;
  const mentions = (answer: unknown) =>
    [owners[0]!, comingOwner!].some((party) => JSON.stringify(answer).includes(party.id));
  let id: string;
  beforeAll(async () => {
    const intermediary = systemOf(insurers.first.actor.insurerId, { isIntermediary: true });
    const lookupId = await lookUp(6, intermediary);
    const answer = await at(MONDAY, () => issuePolicy(intermediary, policyOf([registered(lookupId)])));
    expect(mentions(answer)).toBe(false);
    id = answer.id;
  });

  test("go to the insurer's own system", async () => {
    expect((await readPolicy(insurers.first, { id })).objects).toMatchObject([
      { comingOwner: { id: comingOwner!.id, notForDisplay: true } },
    ]);
  });

  test("reach no intermediary, and no insurer's screen, history, search or export", async () => {
    const { insurerId } = insurers.first.actor;
    const clerk = person('insurer', insurerId);
    const purpose = 'Проверка';
    expect(mentions(await readPolicy(systemOf(insurerId, { isIntermediary: true }), { id, purpose }))).toBe(
      false,
    );
    expect(mentions(await showPolicy(clerk, { id, purpose, locale: 'bg' }))).toBe(false);
    expect((await searchRegisters(clerk, { q: owners[0]!.id, purpose })).policies).toEqual([]);
    const rows = await exported('policies', { purpose }, clerk);
    expect([rows.some((row) => row.plate === plate), mentions(rows)]).toEqual([true, false]);
  });

  test('are shown to the Fund only for a stated purpose', async () => {
    const registrar = person('registrar');
    expect(mentions(await showPolicy(registrar, { id, locale: 'bg' }))).toBe(false);
    expect(mentions(await showPolicy(registrar, { id, purpose: 'Преписка 7', locale: 'bg' }))).toBe(true);
    expect(await searchRegisters(registrar, { q: owners[0]!.id })).toMatchObject({
      policies: [],
      needsPurpose: true,
    });
    expect(
      (await searchRegisters(registrar, { q: comingOwner!.id, purpose: 'Преписка 7' })).policies,
    ).toMatchObject([{ id }]);
  });
});

test("the vehicle register learns the owner's type and the years of birth from a policy's lookup (art. 5(2))", async () => {
  const { owners, vin } = demoFleet[4]!;
  await registerVehicle(demoFleet[4]!);
  await issue(policyOf([registered(await lookUp(4))]));
  const registrar = person('registrar');
  const [found] = (await searchRegisters(registrar, { q: vin })).records;
  const years = owners.map(({ id }) => 1900 + Number(id.slice(0, 2))).sort();
  expect(await at('2027-01-01', () => showVehicle(registrar, { id: found!.id }))).toMatchObject({
    ownerType: 'person',
    birthYears: years.join(', '),
  });
  expect(await exported('vehicle-holders')).toContainEqual(
    expect.objectContaining({ vin, owner_type: 'person', birth_years: years.join(', ') }),
  );
});

test('a company’s vehicle has its users’ years of birth, of any century, from the day of its policy', async () => {
  const vehicle = demoFleet[19]!;
  const users = ['0541010016', '7523169263'].map((id) => ({ ...citizen(1), id }));
  mvr.know({ ...vehicle, users });
  await at('2026-12-01', () => registerVehicle(vehicle));
  await issue(policyOf([registered(await lookUp(19))]));
  const holders = async (asOf: string) =>
    (await exported('vehicle-holders', { asOf })).find(({ vin }) => vin === vehicle.vin);
  expect(await holders('2026-12-14')).toMatchObject({ owner_type: 'company', birth_years: '1875, 2005' });
  expect(await holders('2026-12-13')).toMatchObject({ owner_type: null, birth_years: null });
});

test('a policy’s page does not tell the Bureau that the register holds its vehicle in group б', async () => {
  await registerVehicle({ ...demoFleet[32]!, group: 'б' });
  const { id } = await issue(policyOf([registered(undefined, described(32))]));
  const linkFor = async (role: 'bureau' | 'kfn') =>
    (await showPolicy(person(role), { id, locale: 'bg' })).vehicleId;
  expect([await linkFor('bureau'), await linkFor('kfn')]).toEqual([null, expect.any(String)]);
});

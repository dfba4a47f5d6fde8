import { eq } from 'drizzle-orm';
import { beforeAll, beforeEach, expect, test } from 'vitest';
import { database, only } from '@/db/connection';
import { claims } from '@/db/schema/claims';
import type { Caller } from '@/domain/permissions';
import { addDays } from '@/domain/time';
import { loadRows, report } from '@/testing/accidents';
import { person } from '@/testing/callers';
import { withDatabase } from '@/testing/database';
import { ANA, loadInsurers, loadScale, vin } from '@/testing/insurance';
import { classOf } from '../bonus-malus/class-of';
import { showClaim } from '../claims/read-claim';
import { searchRegisters } from '../home/search-registers';
import { showPolicy } from '../policies/read-policy';
import { searchVehicles } from '../vehicles/search-vehicles';
import { showVehicle } from '../vehicles/show-vehicle';
import { findAccidentOfClaim } from './accident-claims';
import { readAccident } from './read-accident';
import { withdrawProtocol } from './report-protocols';
import { searchProtocols } from './search-protocols';

withDatabase();

const [registrar, mvr] = [person('registrar'), person('mvr')];
const plate = (car: number) => `CB000${car}XX`;
let insurer: Caller;

/** Cars 1, 5 and 6 are insured with 91 and car 2 with 92. Car 3 is uninsured, and car 4 is in group б. */
beforeAll(async () => {
  insurer = await loadInsurers();
  await loadRows(
    'vehicles',
    [1, 2, 3, 4, 5].map((car) => ({
      plate: plate(car),
      vin: vin(car),
      kind: 'car',
      group: car === 4 ? 'б' : null,
    })),
  );
  const owner = { owner_id_type: 'egn', owner_id: ANA };
  await loadRows(
    'policies',
    [1, 2, 5, 6].map((car) => ({
      ...{
        number: `P${car}`,
        insurer_code: car === 2 ? '92' : '91',
        vin: vin(car),
        plate: plate(car),
        ...owner,
      },
      ...{ starts_at: '2024-01-01 14:00', ends_at: '2024-12-31' },
    })),
  );
});

/** Each test has a day of its own. */
let day = '2024-03-01';
beforeEach(() => {
  day = addDays(day, 1);
});

const protocol = async (sender: Caller, values: object = {}, on = day) =>
  (await report(sender, { date: on, eventDate: on, ...values })).id;
const accident = (id: string, reader = registrar) => readAccident(reader, { id });
const linked = async (id: string, reader?: Caller) =>
  (await accident(id, reader)).protocols.map((each) => each.id).sort();

function claim(number: string, values: object = {}) {
  const usual = { insurer_code: '91', policy_number: 'P1', damaged_object: plate(2), reserve: 100 };
  return loadRows('claims', [{ number, event_date: day, filed_on: day, ...usual, ...values }]);
}
const casco = { insurer_code: '92', claim_type: 'casco', policy_number: null };
const citing = (number: string) => ({ basis: '2', protocol_number: number });
const claimsOf = async (id: string, reader?: Caller) =>
  (await accident(id, reader)).claims.map(({ number }) => number).sort();

/** The page, the list and the list's filter must agree. */
async function findingsOf(id: string) {
  const { findings, protocols } = await accident(id);
  const search = async (finding?: string) =>
    (
      await searchProtocols(registrar, {
        since: protocols[0]?.eventDate,
        until: protocols[0]?.eventDate,
        finding,
      })
    ).items.find((item) => item.id === id);
  expect((await search())?.findings).toEqual(findings);
  for (const finding of ['uninsured-at-fault', 'claimed-twice'] as const)
    expect(!!(await search(finding))).toBe(findings.includes(finding));
  return findings;
}

test('protocols of one day are one accident through the police’s number or the pair of vehicles', async () => {
  const police = await protocol(mvr);
  const thirdCar = await protocol(insurer, { bPlate: plate(3) });
  const swapped = await protocol(registrar, {
    kind: '3',
    number: '7',
    aPlate: plate(3),
    bPlate: plate(1),
    atFault: 'B',
  });
  await protocol(mvr, { number: '101', bPlate: plate(5) });
  await protocol(mvr, { kind: '1', aPlate: plate(5), bPlate: plate(6) });
  await protocol(insurer, { kind: '3', number: '7', aPlate: plate(6) });
  await protocol(mvr, {}, '2024-02-01');
  for (const id of [police, swapped]) expect(await linked(id)).toEqual([police, thirdCar, swapped].sort());
  expect((await accident(police)).participants.map((each) => [each.plate, each.atFault])).toEqual([
    [plate(1), true],
    [plate(2), false],
    [plate(3), false],
  ]);

  await withdrawProtocol(insurer, { id: thirdCar, reason: 'In error' });
  for (const id of [police, thirdCar, swapped]) expect(await linked(id)).toEqual([id]);
});

test('two codes are no pair of vehicles', async () => {
  const unknown = { aPlate: 'ZZZ300', bPlate: 'ZZZ400' };
  const id = await protocol(mvr, unknown);
  await protocol(mvr, { ...unknown, number: '101' });
  expect([await linked(id), await findingsOf(id)]).toEqual([[id], []]);
});

test('an uninsured party is pointed out only when it is at fault', async () => {
  const found = async (number: string, values: object, on?: string) =>
    findingsOf(await protocol(mvr, { number, ...values }, on));
  expect(await found('1', { bPlate: plate(3) })).toEqual([]);
  expect(await found('2', { aPlate: plate(2), bPlate: plate(3), atFault: 'B' })).toEqual([
    'uninsured-at-fault',
  ]);
  expect(await found('3', {}, '2025-01-01')).toEqual(['uninsured-at-fault']);
  // Known from its policy alone; a foreign vehicle; and a vehicle known by its chassis alone.
  expect(await found('4', { aPlate: plate(6) })).toEqual([]);
  expect(await found('5', { aPlate: 'ZZZ901' })).toEqual([]);
  expect(await found('6', { aPlate: 'ZZZ500', aVin: vin(3) })).toEqual(['uninsured-at-fault']);
});

test('with no first date, a search for findings looks one year back', async () => {
  await protocol(mvr, { aPlate: 'CB8888XX' }, '2023-05-01');
  const total = async (period: object) =>
    (await searchProtocols(registrar, { plateOrVin: 'CB8888XX', finding: 'uninsured-at-fault', ...period }))
      .total;
  expect([
    await total({}),
    await total({ until: '2024-04-01' }),
    await total({ since: '2023-01-01' }),
  ]).toEqual([0, 1, 1]);
});

test('cover that starts on the day of the accident is marked as partial', async () => {
  const coverOn = async (on: string) => (await accident(await protocol(mvr, {}, on))).participants[0]?.covers;
  expect(await coverOn('2023-12-31')).toEqual([]);
  expect(await coverOn('2024-01-01')).toMatchObject([{ policyNumber: 'P1', wholeDay: false }]);
  expect(await coverOn('2024-12-31')).toMatchObject([{ policyNumber: 'P1', wholeDay: true }]);
});

test('a plate stands for the vehicle that wore it that day', async () => {
  await loadRows('plate-history', [
    { vin: vin(5), plate: 'CA9999XX', worn_from: '2020-01-01', worn_to: '2024-06-01' },
    { vin: vin(3), plate: 'CA9999XX', worn_from: '2024-06-01', worn_to: '2024-09-01' },
  ]);
  const atFault = async (on: string) =>
    (await accident(await protocol(mvr, { aPlate: 'CA9999XX' }, on))).participants[0];
  expect(await atFault('2024-05-31')).toMatchObject({ vin: vin(5), covers: [{ policyNumber: 'P5' }] });
  expect(await atFault('2024-06-01')).toMatchObject({ vin: vin(3), covers: [] });
});

test('to the Bureau, a vehicle of group б looks like one that is not in the register', async () => {
  const id = await protocol(mvr, { aPlate: plate(4) });
  expect((await accident(id)).participants[0]?.vin).toBe(vin(4));
  expect((await accident(id, person('bureau'))).participants[0]).toMatchObject({
    vin: null,
    vehicleId: null,
  });
});

test('a claim belongs to the accident that it cites, or else to that of its day and vehicle', async () => {
  const id = await protocol(mvr);
  const later = await protocol(mvr, { number: '101', bPlate: plate(3) });
  const statement = await protocol(insurer, {
    kind: '3',
    number: 'by-number',
    aPlate: plate(5),
    bPlate: 'ZZZ100',
  });
  await claim('cites', {
    ...citing('100'),
    insurer_code: 'GF',
    policy_number: null,
    damaged_object: 'ZZZ400',
  });
  await claim('damaged', casco);
  await claim('insured', { insurer_code: '92', policy_number: 'P2', damaged_object: 'ZZZ200' });
  await claim('cites-later', { ...citing('101'), damaged_object: plate(3) });
  await claim('by-number', { policy_number: 'P6', damaged_object: 'ZZZ100' });
  await claim('unrelated', { policy_number: 'P6', damaged_object: 'ZZZ100' });
  await claim('day-before', { event_date: '2024-02-20' });
  expect([await claimsOf(id), await claimsOf(later), await claimsOf(statement)]).toEqual([
    ['cites', 'damaged', 'insured'],
    ['cites-later'],
    ['by-number'],
  ]);

  const accidentOf = async (number: string, { actor } = registrar) =>
    findAccidentOfClaim(
      database(),
      actor,
      only(await database().select().from(claims).where(eq(claims.number, number))).id,
    );
  expect([
    await accidentOf('damaged'),
    await accidentOf('cites-later'),
    await accidentOf('unrelated'),
  ]).toEqual([id, later, null]);
  expect([await accidentOf('by-number', insurer), await accidentOf('cites-later', insurer)]).toEqual([
    statement,
    null,
  ]);
});

test.each<[string, object, boolean]>([
  ['a casco claim with another insurer', casco, true],
  ['a claim against the Fund', { insurer_code: 'GF', policy_number: null }, true],
  ['a second claim with the same insurer', {}, false],
  ['a recourse', { ...casco, recourse: true }, false],
  ['a claim for injury', { ...casco, damage_kind: '2' }, false],
  ['a claim for the other vehicle', { ...casco, damaged_object: plate(1) }, false],
  ['a claim from the vehicle’s other accident that day', { ...casco, ...citing('101') }, false],
])('whether %s doubles a liability claim', async (_, second, isDouble) => {
  const id = await protocol(mvr);
  await protocol(mvr, { number: '101', aPlate: plate(5) });
  await claim(`${day}/1`, citing('100'));
  await claim(`${day}/2`, second);
  expect(await findingsOf(id)).toEqual(isDouble ? ['claimed-twice'] : []);
});

test('a refusal ends a double claim', async () => {
  const id = await protocol(mvr);
  await claim('R1');
  await claim('R2', casco);
  expect((await accident(id)).claims.map(({ claimedTwice }) => claimedTwice)).toEqual([true, true]);
  await loadRows('claim-movements', [
    { insurer_code: '92', claim_number: 'R2', reference: '1', date: day, reserve_change: -100 },
  ]);
  expect(await findingsOf(id)).toEqual([]);
});

test('an insurer sees the same whether or not others have protocols and claims', async () => {
  const own = await protocol(insurer, { aPlate: plate(3) });
  await protocol(insurer, { kind: '3', aPlate: plate(1) });
  await claim('own', citing('101'));
  const view = async () => [
    await accident(own, insurer),
    await searchProtocols(insurer, { since: day, until: day }),
  ];
  const alone = await view();
  expect(alone[0]).toMatchObject({
    protocols: [{ id: own }],
    participants: [],
    claims: [{ number: 'own' }],
    findings: [],
  });

  const bridge = await protocol(mvr, { aPlate: plate(1) });
  await protocol(mvr, { number: '101', aPlate: plate(5) });
  await claim('other', casco);
  expect(await view()).toEqual(alone);
  await expect(accident(bridge, insurer)).rejects.toMatchObject({ kind: 'not-found' });
  await expect(searchProtocols(insurer, { finding: 'claimed-twice' })).rejects.toMatchObject({
    kind: 'forbidden',
  });
});

test('the search finds a plate on either side, in either alphabet', async () => {
  const ids = [await protocol(mvr, { aPlate: 'PB1234XX' }), await protocol(insurer, { bPlate: 'PB1234XX' })];
  const { items } = await searchProtocols(registrar, { plateOrVin: 'рв 1234 хх' });
  expect(items.map(({ id }) => id).sort()).toEqual(ids.sort());
});

test('in bonus-malus, paid claims of one day count apart when they cite different accidents', async () => {
  await loadScale();
  for (const [number, cites] of Object.entries({ B1: citing('100'), B2: citing('101'), B3: {} })) {
    await claim(number, { policy_number: 'P5', ...cites });
    await loadRows('claim-movements', [
      {
        insurer_code: '91',
        claim_number: number,
        reference: '1',
        date: day,
        reserve_change: -100,
        payment: 100,
      },
    ]);
  }
  const accidents = async () => {
    const { periods } = await classOf(
      database(),
      { idType: 'egn', id: ANA },
      { vin: vin(5), plate: null },
      new Date('2025-02-01'),
    );
    return periods[0]?.accidents.map(({ claimNumbers }) => claimNumbers.join(' '));
  };
  await protocol(mvr, { aPlate: plate(5) });
  expect(await accidents()).toEqual(['B1 B2 B3']);
  await protocol(mvr, { number: '101', aPlate: plate(5), bPlate: plate(3) });
  expect(await accidents()).toEqual(['B1 B3', 'B2']);
  // The second protocol turns out to be about the same two vehicles.
  await protocol(mvr, { number: '101', aPlate: plate(5) });
  expect(await accidents()).toEqual(['B1 B2 B3']);
});

const pageOf = async (plateOrVin: string) =>
  showVehicle(registrar, (await searchVehicles(registrar, { plateOrVin })).items[0]!);

test('a vehicle’s page and a claim’s lead to each other, by who wore the plate on the day', async () => {
  const [first, second] = [vin(71), vin(72)];
  await loadRows('vehicles', [
    { plate: 'OWN7', vin: first, kind: 'car' },
    { plate: 'PASSED7', vin: second, kind: 'car' },
  ]);
  await loadRows('plate-history', [{ vin: first, plate: 'PASSED7', worn_to: addDays(day, 1) }]);
  const earlier = await protocol(mvr, { bPlate: 'PASSED7' });
  await claim('V1', { damaged_object: 'PASSED7' });
  day = addDays(day, 1);
  const later = await protocol(mvr, { bPlate: 'PASSED7' });
  await claim('V2', { damaged_object: 'PASSED7' });

  const [former, present, atFault] = [await pageOf(first), await pageOf(second), await pageOf(vin(1))];
  expect(former.related).toMatchObject({ protocols: [{ id: earlier }], claims: [{ number: 'V1' }] });
  expect(present.related).toMatchObject({ protocols: [{ id: later }], claims: [{ number: 'V2' }] });
  expect(atFault.related?.claims.slice(0, 2)).toMatchObject([{ number: 'V2' }, { number: 'V1' }]);

  const { id } = former.related!.claims[0]!;
  expect(await showClaim(registrar, { id })).toMatchObject({
    objectId: atFault.covers[0]!.id,
    vehicles: { insured: { id: atFault.id }, damaged: { id: former.id } },
  });
  expect((await showClaim(insurer, { id })).vehicles).toEqual({});
  expect(await showClaim(insurer, { id, asOf: '2020-01-01' })).toMatchObject({
    asOf: null,
    isTooEarly: true,
  });
});

test('a claim does not lead the Bureau to a vehicle of group б', async () => {
  await claim('V3', { damaged_object: plate(4) });
  const { id } = only(await database().select().from(claims).where(eq(claims.number, 'V3')));
  const damaged = async (reader: Caller) => (await showClaim(reader, { id })).vehicles.damaged?.plate;
  expect([await damaged(mvr), await damaged(person('bureau'))]).toEqual([plate(4), undefined]);
});

async function claimNumbered(number: string) {
  const { id } = only(await database().select().from(claims).where(eq(claims.number, number)));
  return showClaim(registrar, { id });
}

test('the Fund’s own claim is found by the uninsured vehicle that it names, and is on its page', async () => {
  await loadRows('vehicles', [{ plate: 'BARE8', vin: vin(81), kind: 'car' }]);
  const funds = { insurer_code: 'GF', policy_number: null };
  await claim('F1', { ...funds, plate: 'BARE8' });
  await claim('F2', { ...funds, vin: vin(81) });
  await claim('F3', { ...funds, plate: 'BARE8', vin: vin(3) });

  const numbers = (found: { number: string }[] = []) => found.map(({ number }) => number).sort();
  expect(numbers((await pageOf('BARE8')).related?.claims)).toEqual(['F1', 'F2']);
  const search = async (reader: Caller, q: string) => numbers((await searchRegisters(reader, { q })).claims);
  expect(await search(registrar, 'BARE8')).toEqual(['F1', 'F3']);
  expect(await search(registrar, vin(81))).toEqual(['F2']);
  expect(await search(insurer, 'BARE8')).toEqual([]);
});

test('a policy and its claim lead to the insured vehicle, and never to another that wears its plate', async () => {
  await loadRows('vehicles', [
    { plate: 'NEW9', vin: '909', kind: 'car' },
    { plate: 'OLD9', vin: vin(91), kind: 'car' },
  ]);
  await loadRows('plate-history', [
    { vin: '909', current_plate: 'NEW9', plate: 'OLD9', worn_to: '2024-02-01' },
  ]);
  const term = { insurer_code: '91', plate: 'OLD9', starts_at: '2024-01-01', ends_at: '2024-12-31' };
  await loadRows('policies', [
    { ...term, number: 'REPLATED', vin: '909' },
    { ...term, number: 'UNKNOWN', vin: vin(92) },
  ]);

  async function linksOf(number: string) {
    await claim(number, { policy_number: number });
    const { claim: shown, vehicles } = await claimNumbered(number);
    const { vehicleId } = await showPolicy(registrar, { id: shown.policyId!, locale: 'en' });
    return [vehicleId, vehicles.insured?.id ?? null];
  }
  const { id } = await pageOf('NEW9');
  expect(await linksOf('REPLATED')).toEqual([id, id]);
  expect(await linksOf('UNKNOWN')).toEqual([null, null]);
});

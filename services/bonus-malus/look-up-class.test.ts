import { desc } from 'drizzle-orm';
import { beforeAll, beforeEach, expect, test } from 'vitest';
import { database } from '@/db/connection';
import { journalEntries } from '@/db/schema/journal';
import { rateLimits } from '@/db/schema/rate-limits';
import type { Refusal } from '@/domain/refusal';
import { anyone, person } from '@/testing/callers';
import { withDatabase } from '@/testing/database';
import { mustLoad, VERA, vin } from '@/testing/insurance';
import { atTime } from '../clock';
import { demoLookups, loadDemoBonusMalus } from '../demo/bonus-malus';
import { countWaitingScales } from '../scales/read-scales';
import { explainClass, lookUpClass } from './look-up-class';

withDatabase();

const registrars = [person('registrar'), person('registrar')] as const;
const { policyNumber, ...offender } = demoLookups[2]!;

beforeAll(async () => {
  const rows = ['175074752', '103873594', '104453698', '121817309'].map(
    (eik, index) => `BG,${eik},${eik},${91 + index}`,
  );
  await mustLoad('insurers', ['country,identification_code,name,insurer_code', ...rows].join('\n'));
  await loadDemoBonusMalus(...registrars);
});
beforeEach(async () => void (await database().delete(rateLimits)));

const lastEntry = async () =>
  (await database().select().from(journalEntries).orderBy(desc(journalEntries.id)).limit(1))[0]!;
const attempt = (changes: object, address = anyone.address) =>
  lookUpClass({ ...anyone, address }, { ...offender, ...changes }).then(
    () => 'found',
    ({ kind }: Refusal) => kind,
  );

test('the demo loads once, and its samples land in different classes', async () => {
  await atTime('2040-01-01', () => loadDemoBonusMalus(...registrars));
  expect(await countWaitingScales(registrars[1], {})).toBe(1);
  const answers = await Promise.all(demoLookups.map((sample) => lookUpClass(anyone, sample)));
  expect(answers.map((answer) => answer.class)).toEqual(['1', '4', '14', '6']);
});

test('the reasons need a policy number, and show points only', async () => {
  expect((await lookUpClass(anyone, offender)).periods).toBeUndefined();
  const answer = await lookUpClass(anyone, { ...offender, policyNumber: policyNumber.toLowerCase() });
  expect(answer.periods?.map(({ points }) => points)).toEqual([0, 1, 1, 3, 0]);
  expect(JSON.stringify(answer)).not.toMatch(
    new RegExp(`${offender.id}|${offender.plate}|DEMO|speeding|Пример`),
  );
});

test('a lookup is journalled with the person, the records and the answer', async () => {
  await lookUpClass(anyone, offender);
  const entry = await lastEntry();
  expect(entry).toMatchObject({ outcome: 'done', persons: [`egn:${offender.id}`] });
  expect(JSON.parse(entry.answer!)).toMatchObject({ class: '14', coefficient: '3.40' });
  expect(entry.records.filter((record) => record.startsWith('offences:'))).toHaveLength(2);
});

test('every miss gets the same answer, and is journalled', async () => {
  for (const wrong of [{ id: VERA }, { plate: 'X1' }, { policyNumber: demoLookups[0]!.policyNumber }]) {
    const asked = { ...offender, ...wrong };
    const refusal = await lookUpClass(anyone, asked).catch((error: Refusal) => ({ ...error }));
    expect(refusal).toEqual({
      name: 'Refusal',
      kind: 'not-found',
      code: 'class-not-found',
      params: {},
      fields: [],
    });
    expect(await lastEntry()).toMatchObject({ outcome: 'refused', persons: [`egn:${asked.id}`] });
  }
});

test('a vehicle of group б is a miss, except with its policy’s number and to those who may see the group', async () => {
  const state = { idType: 'eik', id: '175074752' };
  for (const [plate, chassis] of [
    ['S1', vin(901)],
    ['S2', 'SHORT2'],
  ] as const) {
    await mustLoad(
      'policies',
      `number,insurer_code,vin,plate,starts_at,ends_at,owner_id_type,owner_id\n${plate},91,${chassis},${plate},2025-01-01,2025-12-31,eik,${state.id}`,
    );
    await mustLoad('vehicles', `plate,vin,kind\n${plate},${chassis},car`);
    expect(await attempt({ ...state, plate })).toBe('found');

    await mustLoad('vehicles', `plate,vin,kind,group,previous_plate\nN${plate},${chassis},car,б,${plate}`);
    expect(await attempt({ ...state, plate })).toBe('not-found');
    expect(await attempt({ ...state, plate, policyNumber: plate })).toBe('found');
    const asked = { ...state, plate, purpose: 'Complaint 8' };
    expect((await explainClass(person('kfn'), asked)).class).not.toBeNull();
    await expect(explainClass(person('bureau'), asked)).rejects.toMatchObject({ code: 'class-not-found' });
  }
});

test('staff state a purpose, and see what the accidents and offences were', async () => {
  await expect(explainClass(person('kfn'), { ...offender, purpose: ' ' })).rejects.toMatchObject({
    fields: [{ field: 'purpose' }],
  });
  const { periods } = await explainClass(person('kfn'), { ...offender, purpose: 'Complaint 7' });
  expect(periods?.[1]?.offences).toMatchObject([{ category: 'speeding', role: 'owner' }]);
  expect(periods?.[2]?.accidents[0]?.claimNumbers).toHaveLength(2);
  expect(await lastEntry()).toMatchObject({ purpose: 'Complaint 7' });
});

test('parallel guesses get ten misses an hour for one identifier, from whatever address', async () => {
  const guesses = Array.from({ length: 25 }, (_, index) =>
    attempt({ plate: `X${index}` }, `192.0.2.${index}`),
  );
  expect((await Promise.all(guesses)).filter((kind) => kind === 'not-found')).toHaveLength(10);
  expect(await attempt({})).toBe('rate-limited');
  expect(await atTime(new Date(Date.now() + 3_600_000), () => attempt({}))).toBe('found');
});

test('ten misses close a plate, and asking for it then costs the identifier nothing', async () => {
  for (let miss = 0; miss < 10; miss++) await attempt({ id: VERA, plate: 'X1' });
  for (let miss = 0; miss < 10; miss++) expect(await attempt({ plate: 'X1' })).toBe('rate-limited');
  expect(await attempt({})).toBe('found');
});

test('one IPv6 network gets thirty lookups a minute, and hits are no misses', () =>
  atTime(new Date(), async () => {
    for (let host = 1; host <= 30; host++) expect(await attempt({}, `2001:db8::${host}`)).toBe('found');
    expect(await attempt({}, '2001:0db8:0:0:ffff::1')).toBe('rate-limited');
    expect(await attempt({}, '2001:db8:0:1::1')).toBe('found');
  }));

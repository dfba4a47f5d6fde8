import { desc, eq, sql } from 'drizzle-orm';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { database, query } from '@/db/connection';
import { journalEntries } from '@/db/schema/journal';
import { vehicleLookups } from '@/db/schema/mvr';
import { personKey } from '@/domain/identifiers';
import type { Caller } from '@/domain/permissions';
import type { Refusal } from '@/domain/refusal';
import { person } from '@/testing/callers';
import { withDatabase } from '@/testing/database';
import { licensedInsurer, registerVehicle, systemOf, withMvr } from '@/testing/mvr';
import { atTime } from '../clock';
import { config } from '../config';
import { demoFleet } from '../demo/fleet';
import { listLookups } from './list-lookups';
import { lookUpVehicle } from './look-up-vehicle';

withDatabase();
const mvr = withMvr();

const car = demoFleet[6]!;
const [secretAtMvr, secretHere, sameChassis] = [demoFleet[13]!, demoFleet[20]!, demoFleet[21]!];
let insurerId: string;
let system: Caller;

beforeAll(async () => {
  insurerId = await licensedInsurer('91');
  system = systemOf(insurerId);
  await registerVehicle({ ...car, colour: 'red' });
  await registerVehicle({ ...secretHere, group: 'аб' });
  await registerVehicle({ ...sameChassis, plate: 'CB0001AA', group: 'б' });
  await registerVehicle({ ...demoFleet[22]!, endedOn: '2020-01-01' });
});

function lookUp(
  { plate, certificateNumber }: { plate: string; certificateNumber: string } = car,
  caller = system,
) {
  return lookUpVehicle(caller, { plate, certificateNumber, endUser: 'agent-17' });
}

const refusalOf = (call: Promise<unknown>) =>
  call.then(
    () => expect.unreachable(),
    (refusal: Refusal) => ({ ...refusal }),
  );

async function latestLookup() {
  return (await database().select().from(vehicleLookups).orderBy(desc(vehicleLookups.number)))[0]!;
}

async function latestEntry(event: string) {
  const entries = database().select().from(journalEntries).where(eq(journalEntries.event, event));
  return (await entries.orderBy(desc(journalEntries.id)))[0]!;
}

describe('art. 9(9)-(10): persons', () => {
  const persons = { owners: car.owners, users: car.users, comingOwner: car.comingOwner };

  test('go to the insurer’s own system, marked as not for display', async () => {
    expect(await lookUp({ ...car, plate: 'ст 7006 хх' })).toMatchObject({
      source: 'mvr',
      vehicle: { plate: 'CT7006XX', vin: car.vin, make: 'Volkswagen', colour: 'black' },
      notForDisplay: true,
      ...persons,
    });
  });

  test.each([
    ['an intermediary’s key', () => systemOf(insurerId, { isIntermediary: true })],
    ['a person’s account', () => person('insurer', insurerId)],
  ])('are stored for the policy, and kept from %s', async (_, caller) => {
    expect(Object.keys(await lookUp(car, caller())).sort()).toEqual(['id', 'number', 'source', 'vehicle']);
    expect(await latestLookup()).toMatchObject({ outcome: 'mvr', result: persons });
  });
});

describe('art. 9(3): the request’s number', () => {
  test('is committed and journalled before MVR sees it, and no transaction waits for the answer', async () => {
    let seen: unknown;
    mvr.onQuestion = async (question) => {
      const open = sql`select from pg_stat_activity where datname = current_database() and state = 'idle in transaction'`;
      seen = {
        question,
        row: await latestLookup(),
        entry: await latestEntry('ask-mvr'),
        open: (await query(database(), open)).length,
      };
    };
    const { number } = await lookUp();
    expect(seen).toMatchObject({
      question: { requestNumber: number },
      row: { number, insurerId, outcome: 'asked' },
      entry: { insurerId, condition: expect.stringContaining(`"requestNumber":${number}`) },
      open: 0,
    });
  });

  test('is in the lookup’s journal entry, with the persons concerned', async () => {
    const { number } = await lookUp();
    const { answer, persons } = await latestEntry('look-up-vehicle');
    expect(JSON.parse(answer!)).toMatchObject({ requestNumber: number });
    expect(persons).toEqual([car.owners[0]!, car.comingOwner!].map(personKey));
  });

  test('leads KFN to the insurer, the end user and the time', async () => {
    const at = new Date('2026-11-02T08:00Z');
    const { number } = await atTime(at, lookUp);
    const { lookups } = await listLookups(person('kfn'), { requestNumber: number });
    expect(lookups.items).toMatchObject([{ number, at, insurerCode: '91', endUser: 'agent-17' }]);
  });
});

test('art. 9(2): after its licence has ended, an insurer’s question never reaches MVR', async () => {
  const withdrawn = systemOf(await licensedInsurer('92', '2025-06-30'));
  const { number } = await atTime('2025-06-30T20:59Z', () => lookUp(car, withdrawn));
  const refusal = await atTime('2025-06-30T21:00Z', () => refusalOf(lookUp(car, withdrawn)));
  expect(refusal).toMatchObject({ kind: 'forbidden', code: 'lookup-needs-licence' });
  expect(await latestLookup()).toMatchObject({ number });
});

test.each([
  ['a wrong certificate', { ...car, certificateNumber: '1' }],
  ['group б by MVR', secretAtMvr],
  ['group б by the Fund’s register', secretHere],
  ['group б by the Fund’s register, under another plate', sameChassis],
])('art. 9(5): %s reads as an unknown vehicle, and nothing of it is stored', async (_, vehicle) => {
  const unknown = await refusalOf(lookUp({ ...car, plate: 'CB0000XX' }));
  expect(unknown.kind).toBe('not-found');
  expect(await refusalOf(lookUp(vehicle))).toEqual(unknown);
  expect(await latestLookup()).toMatchObject({ outcome: 'not-found', result: null });
});

describe('when MVR fails', () => {
  /** What lookups give at these times of one day. */
  async function answersAt(...times: string[]) {
    const answers = [];
    for (const time of times) {
      const lookup = atTime(`2026-11-02T${time}Z`, lookUp);
      answers.push(
        await lookup.then(
          ({ source }) => source,
          ({ kind }: Refusal) => kind,
        ),
      );
    }
    return answers;
  }

  test.each(['refusing', 'garbled', 'wrong'] as const)(
    'by being %s, the caller is told to retry',
    async (mode) => {
      await mvr.behave(mode);
      expect(await refusalOf(lookUp())).toMatchObject({
        kind: 'unavailable',
        code: 'mvr-unavailable',
        params: { retryAfter: 60 },
      });
      expect(await latestLookup()).toMatchObject({ outcome: 'failed', result: null });
      expect((await listLookups(person('auditor'), {})).link.state).toBe('failing');
    },
  );

  test('the Fund’s data is used from the fourth hour, until MVR answers again', async () => {
    await mvr.behave('refusing');
    expect(await answersAt('08:00', '09:00', '10:00', '11:00', '11:59')).toEqual(
      Array(5).fill('unavailable'),
    );
    expect(await answersAt('12:00', '12:30')).toEqual(['fund', 'fund']);
    await mvr.behave('normal');
    expect(await answersAt('12:31')).toEqual(['mvr']);
    await mvr.behave('refusing');
    expect(await answersAt('12:32')).toEqual(['unavailable']);
  });

  test('one old failure followed by silence is no outage', async () => {
    await mvr.behave('refusing');
    expect(await answersAt('08:00', '13:00')).toEqual(['unavailable', 'unavailable']);
  });

  test('the Fund’s data has no make and no persons, and is stored as the Fund’s', async () => {
    await mvr.startOutage();
    expect(await lookUp()).toMatchObject({
      source: 'fund',
      vehicle: { vin: car.vin, colour: 'red', make: null },
      owners: [],
    });
    expect(await latestLookup()).toMatchObject({ outcome: 'fund', result: { vehicle: { vin: car.vin } } });
  });

  test('the Fund’s data leaves out group б and ended registrations', async () => {
    await mvr.startOutage();
    const unknown = await refusalOf(lookUp({ ...car, plate: 'CB0000XX' }));
    expect(unknown.kind).toBe('not-found');
    expect(await refusalOf(lookUp(secretHere))).toEqual(unknown);
    expect(await refusalOf(lookUp(demoFleet[22]))).toEqual(unknown);
  });
});

test('lookups beyond the limit do not wait for a hanging MVR, and those that wait hold no connection', async () => {
  const { LIMIT_MVR_CALLS } = config();
  let asked = 0;
  let answer = (): void => {};
  const answered = new Promise<void>((resolve) => (answer = resolve));
  mvr.onQuestion = () => (asked++, answered);
  config().LIMIT_MVR_CALLS = 2;
  onTestFinished(() => void Object.assign(config(), { LIMIT_MVR_CALLS }));

  const waiting = [lookUp(), lookUp()];
  await expect.poll(() => asked).toBe(2);
  expect(database().$client.stats.leased).toBe(0);
  expect(await refusalOf(lookUp())).toMatchObject({ code: 'mvr-unavailable', params: { failure: 'busy' } });
  expect(asked).toBe(2);

  answer();
  await Promise.all(waiting);
  expect(await lookUp()).toMatchObject({ source: 'mvr' });
});

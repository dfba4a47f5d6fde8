import { eq } from 'drizzle-orm';
import { expect, test } from 'vitest';
import { database } from '@/db/connection';
import { journalEntries } from '@/db/schema/journal';
import { offences } from '@/db/schema/offences';
import { anyone, person } from '@/testing/callers';
import { withDatabase } from '@/testing/database';
import { ANA, BORIS, loadInsurers, loadScale, mustLoad, vin } from '@/testing/insurance';
import { withMvr } from '@/testing/mvr';
import { explainClass, lookUpClass } from '../bonus-malus/look-up-class';
import { atTime, now } from '../clock';
import { runJob } from '../jobs/run-job';
import { operator } from '../use-case';
import { dismissRefusedOffence, readOffenceFeed } from './read-feed';
import { searchOffences } from './search-offences';
import { storeOffences } from './store-offences';

withDatabase();
const mvr = withMvr();

const registrar = person('registrar');
const run = () => runJob(operator('command'), { name: 'fetch-offences' });
const feed = () => readOffenceFeed(registrar, {});
const stored = async (number: string) =>
  (await database().select().from(offences).where(eq(offences.number, number)))[0];
const storedWith = (plate: string) => database().$count(offences, eq(offences.plate, plate));

const offence = (number: string, more: object = {}) => ({
  number,
  personIdType: 'egn',
  personId: ANA,
  plate: 'A1',
  category: 'speeding',
  committedOn: '2023-03-01',
  finalOn: '2023-04-01',
  ...more,
});
const many = (count: number, plate: string) =>
  Array.from({ length: count }, (_, index) => offence(`${plate}-${index}`, { plate }));

test('an empty log leaves the feed up to date, until an hour passes without a run', async () => {
  expect(await feed()).toMatchObject({ state: 'not-started' });
  await run();
  expect(await feed()).toMatchObject({ state: 'current', position: 0 });
  expect(await atTime(new Date(now().getTime() + 3_600_000), feed)).toMatchObject({ state: 'behind' });
});

test('a run that fails between pages keeps what it stored, and the next one resumes there', async () => {
  await mvr.report(...many(600, 'P1'));
  const asked: number[] = [];
  mvr.onQuestion = (question) =>
    asked.push((question as { after: number }).after) === 2 && mvr.behave('refusing');
  await expect(run()).rejects.toMatchObject({ code: 'offences-not-fetched' });
  expect(await feed()).toMatchObject({ state: 'failing', failure: 'refused', position: 250 });
  expect(await storedWith('P1')).toBe(250);

  await mvr.behave('normal');
  await run();
  expect(asked).toEqual([0, 250, 250, 500]);
  expect(await feed()).toMatchObject({ state: 'current', failure: null, position: 600 });
  expect(await storedWith('P1')).toBe(600);
});

test('pages that repeat items, and two runs at once, store each offence once', async () => {
  const { position } = await feed();
  await mvr.report(...many(300, 'P2'));
  await mvr.behave('repeating');
  await Promise.all([run(), run()]);
  expect(await storedWith('P2')).toBe(300);
  expect(await feed()).toMatchObject({ position: position + 300, refused: { total: 0 } });
});

test.each(['garbled', 'wrong'] as const)('a %s reply moves nothing, and loses nothing', async (mode) => {
  const { position } = await feed();
  await mvr.report(offence(`${mode}-1`), offence(`${mode}-2`));
  await mvr.behave(mode);
  await expect(run()).rejects.toMatchObject({ params: { failure: 'nonsense' } });
  expect(await feed()).toMatchObject({ state: 'failing', position });
  await mvr.behave('normal');
  await run();
  expect(await stored(`${mode}-1`)).toBeDefined();
});

test('a page over 4 MiB is fetched in smaller ones', async () => {
  const { position } = await feed();
  await mvr.report(...many(200, 'P3').map((item) => ({ ...item, photo: 'x'.repeat(25_000) })));
  await run();
  expect(await storedWith('P3')).toBe(200);
  expect(await feed()).toMatchObject({ state: 'current', position: position + 200 });
});

test('a page that was read before does not undo a later correction', async () => {
  const { position } = await feed();
  await mvr.report(offence('C1'), offence('C1', { category: 'drink' }));
  await run();
  await storeOffences(operator('job'), { after: position, items: [offence('C1')], hasMore: false });
  expect(await stored('C1')).toMatchObject({ category: 'drink', version: 2 });
  expect(await feed()).toMatchObject({ position: position + 2 });
});

test('an older item that is sent again undoes no revocation, in the same page or later', async () => {
  await mvr.report(offence('R1'), offence('R1', { revokedOn: '2023-05-01' }), offence('R1'));
  await run();
  await mvr.report(offence('R1', { revokedOn: null }), offence(' R1 ', { revokedOn: ' ' }));
  await run();
  expect(await stored('R1')).toMatchObject({ revokedOn: '2023-05-01', version: 2 });
});

test('a bad item holds up no other, and is listed until it is corrected or dismissed', async () => {
  const { position } = await feed();
  await mvr.report(
    offence('B1', { personId: '2992070971' }),
    null,
    'text',
    offence('B2', { category: { toString: 1 }, revokedOn: [] }),
    offence('B\0'),
    offence('G1', { addedByMvr: true }),
  );
  await run();
  expect(await stored('G1')).toBeDefined();
  const { items } = (await feed()).refused;
  expect(items.map((item) => [item.position - position, item.number])).toEqual([
    [5, null],
    [4, 'B2'],
    [3, null],
    [2, null],
    [1, 'B1'],
  ]);
  expect(items.at(-1)?.problems).toMatchObject([{ field: 'personId', code: 'bad-egn' }]);
  expect(JSON.stringify(items)).not.toContain('2992070971');

  await mvr.report(offence('B1'));
  await run();
  await dismissRefusedOffence(registrar, { id: items[0]!.id });
  expect((await feed()).refused.items.map(({ number }) => number)).toEqual(['B2', null, null]);
});

test('an offence and its revocation show in the class and its reasons with no manual step', async () => {
  await loadInsurers();
  await loadScale();
  await mustLoad(
    'policies',
    `number,insurer_code,vin,plate,starts_at,ends_at,owner_id_type,owner_id\nP,91,${vin(1)},B1,2023-01-01,2023-12-31,egn,${BORIS}`,
  );
  const pair = { idType: 'egn', id: BORIS, plate: 'B1' };
  const lookUp = () => atTime('2024-06-01', () => lookUpClass(anyone, { ...pair, policyNumber: 'P' }));
  const speeding = offence('S1', { personId: BORIS, plate: 'B1' });
  expect(await lookUp()).toMatchObject({ class: '5' });

  await mvr.report(speeding);
  await run();
  expect(await lookUp()).toMatchObject({ class: '8', periods: [{ points: 1, reason: 'points' }] });
  const { periods } = await explainClass(registrar, { ...pair, purpose: 'Complaint 1' });
  expect(periods?.[0]?.offences).toMatchObject([{ number: 'S1', points: 1 }]);

  await mvr.report({ ...speeding, revokedOn: '2024-02-01' });
  await run();
  expect(await lookUp()).toMatchObject({ class: '5', periods: [{ points: 0 }] });
});

test('a search needs a purpose, and is journalled with the offender', async () => {
  await mvr.report(offence('F1', { plate: 'CB1HP' }));
  await run();
  await expect(searchOffences(registrar, { purpose: '' })).rejects.toMatchObject({
    fields: [{ field: 'purpose', code: 'required' }],
  });
  const { items } = await searchOffences(registrar, { plate: 'св 1 нр', purpose: 'Case 7' });
  expect(items).toMatchObject([{ number: 'F1' }]);
  const entries = await database().select().from(journalEntries).where(eq(journalEntries.purpose, 'Case 7'));
  expect(entries).toMatchObject([{ persons: [`egn:${ANA}`], records: [`offences:${items[0]!.id}`] }]);
});

import { desc, eq, sql } from 'drizzle-orm';
import { beforeAll, expect, test } from 'vitest';
import { database, transaction } from '@/db/connection';
import { journalEntries } from '@/db/schema/journal';
import { anyone } from '@/testing/callers';
import { withDatabase } from '@/testing/database';
import { loadInsurers, mustLoad, vin } from '@/testing/insurance';
import { atTime } from '../clock';
import { beginChange } from '../history/begin-change';
import { operator } from '../use-case';
import { checkCover } from './check-cover';

withDatabase();

const NOTHING = { insured: false, deregisteredUninsured: false };

let visitors = 0;
const check = (question: Parameters<typeof checkCover>[1], address = `198.51.100.${++visitors}`) =>
  atTime('2026-06-15T09:00Z', () => checkCover({ ...anyone, address }, question));
const isInsured = async (question: Parameters<typeof check>[0]) => (await check(question)).insured;

beforeAll(async () => {
  await loadInsurers();
  const feed = (day: string, rows: string) =>
    atTime(day, () =>
      mustLoad('vehicles', `plate,vin,kind,group,deregistered_uninsured,previous_plate\n${rows}`),
    );
  await feed(
    '2026-01-05',
    `CB1HP,${vin(1)},car,а,,
     A2,${vin(2)},car,бе,true,
     A3,${vin(3)},car,,true,
     A4,${vin(4)},car,,,
     A5,${vin(5)},car,,,
     A6,666,car,,,
     A7,777,car,б,,
     A8,${vin(8)},car,,,`,
  );
  await feed('2026-03-02', `B4,${vin(4)},car,,,\nA4,${vin(40)},car,,,\nB6,666,car,,,A6\nB7,777,car,б,,A7`);
  const year = '2026-01-01,2026-12-31';
  await mustLoad(
    'policies',
    `number,insurer_code,vin,plate,starts_at,ends_at,kind,terminated_at,annulled_at
     P1,91,${vin(1)},CB1HP,${year},,,
     P2,91,${vin(2)},H2,${year},,,
     P4,92,${vin(4)},A4,${year},,,
     P5,91,${vin(5)},,${year},,2026-09-01 12:00,
     P6,91,666,A6,${year},,,
     P7,91,777,A7,${year},,,
     P8,91,${vin(8)},A8,${year},,,2026-01-01
     P9,91,${vin(8)},A8,${year},2,,
     P10,92,${vin(10)},B-MW 10,${year},,,`,
  );
  await transaction(async (tx) => {
    await beginChange({ ...operator('command'), tx, event: 'import-file', now: new Date() });
    await tx.execute(sql`
      with range as (
        insert into sticker_ranges (insurer_id, first, last, handed_on)
        select id, 1, 99, '2025-12-01' from insurers where insurer_code = '91' returning id
      ), dealer as (
        insert into policy_objects (policy_id, plate, is_liability, cover, type)
        select id, '123B456', true, tstzrange(starts_at, ends_at), 'dealer-plate' from policies where number = 'P10'
      )
      insert into stickers (number, range_id, object_id, valid_until, issued_at, withdrawal, withdrawn_at)
      select s.number, range.id, o.id, s.valid_until::date, '2026-01-01', s.withdrawal, s.withdrawn_at::timestamptz
      from range, (values
        (11, 'P1', '2026-06-30', null, null), (12, 'P1', '2026-12-31', 'invalid', '2026-05-01'),
        (13, 'P1', '2026-12-31', 'annulled', '2026-05-01'), (21, 'P2', '2026-12-31', null, null),
        (71, 'P7', '2026-12-31', null, null)
      ) s (number, policy, valid_until, withdrawal, withdrawn_at)
      join policies p on p.number = s.policy join policy_objects o on o.policy_id = p.id`);
  });
});

test.each([{ plate: 'св 1 нр' }, { vin: vin(1).toLowerCase() }, { sticker: '11' }])(
  'the answer to %o is the insurer, the start and the end, and nothing else',
  async (question) => {
    expect(await check(question)).toStrictEqual({
      insured: true,
      insurer: 'А',
      startsAt: new Date('2025-12-31T22:00Z'),
      endsAt: new Date('2026-12-31T22:00Z'),
      deregisteredUninsured: false,
    });
  },
);

test('cover runs from its start up to, not including, its end, in Sofia time', async () => {
  const times = ['2025-12-31 23:59', '2026-01-01', '31.12.2026 23:59', '2026-12-31T22:00Z'];
  expect(await Promise.all(times.map((at) => isInsured({ plate: 'CB1HP', at })))).toEqual([
    false,
    true,
    true,
    false,
  ]);
});

test('a policy made by chassis counts for the plate, and ends when it was terminated', async () => {
  expect(await check({ plate: 'A5' })).toMatchObject({ endsAt: new Date('2026-09-01T09:00Z') });
  expect(await check({ plate: 'A5', at: '2026-09-01 12:00' })).toEqual(NOTHING);
});

test('an annulled policy and a passenger accident policy are no cover', async () => {
  expect(await check({ plate: 'A8' })).toEqual(NOTHING);
});

test('a registration that was ended for lack of cover is told', async () => {
  expect(await check({ plate: 'A3' })).toEqual({
    insured: false,
    deregisteredUninsured: true,
    nextStep: 'insure',
  });
});

test.each([
  { plate: 'A2' },
  { plate: 'H2' },
  { vin: vin(2) },
  { sticker: '21' },
  { plate: 'B7' },
  { plate: 'A7', at: '2026-02-01' },
  { sticker: '71' },
  { plate: 'UNKNOWN' },
])('group б is as unknown as any, by %o', async (question) => {
  expect(await check(question)).toStrictEqual(NOTHING);
});

test('cover follows the vehicle to its new plate, and does not follow the plate to another vehicle', async () => {
  expect(await check({ plate: 'B4' })).toMatchObject({ insurer: 'Б' });
  expect(await check({ plate: 'A4' })).toEqual(NOTHING);
  expect(await isInsured({ plate: 'A4', at: '2026-03-01' })).toBe(true);
  expect(await isInsured({ plate: 'B4', at: '2026-03-01' })).toBe(false);
});

test('a short chassis number identifies nothing alone, yet keeps its cover under a new plate', async () => {
  expect(await check({ vin: '666' })).toEqual(NOTHING);
  expect([await isInsured({ plate: 'B6' }), await isInsured({ plate: 'A6' })]).toEqual([true, false]);
});

test('a foreign plate and a dealer plate are found by their policies', async () => {
  expect([await isInsured({ plate: 'BMW10' }), await isInsured({ plate: '123 В 456' })]).toEqual([
    true,
    true,
  ]);
});

test.each([
  ['11', '2026-06-30 23:59', true],
  ['11', '2026-07-01', false],
  ['12', '2026-04-01', true],
  ['12', '2026-06-01', false],
  ['13', '2026-04-01', false],
])('an expired or withdrawn sticker shows no cover: %s at %s', async (sticker, at, insured) => {
  expect(await isInsured({ sticker, at })).toBe(insured);
});

test.each([{}, { plate: 'A3', vin: vin(1) }])('exactly one key is needed, not %o', async (question) => {
  await expect(check(question)).rejects.toMatchObject({ fields: [{ code: 'one-key-needed' }] });
});

test('ten misses close a plate for the hour, in group б too', async () => {
  for (const plate of ['X404', 'A7']) {
    await atTime('2027-01-10', async () => {
      const ask = () =>
        checkCover({ ...anyone, address: `203.0.113.${++visitors}` }, { plate, at: '2026-02-01' });
      for (let miss = 0; miss < 10; miss++) await ask();
      await expect(ask()).rejects.toMatchObject({ kind: 'rate-limited' });
    });
  }
});

test('one address makes thirty checks a minute, however often it hits one plate', async () => {
  for (let hit = 0; hit < 30; hit++) await check({ plate: 'B4' }, '192.0.2.30');
  await expect(check({ plate: 'B4' }, '192.0.2.30')).rejects.toMatchObject({ params: { limit: 30 } });
});

test('the journal keeps what was asked and what was answered', async () => {
  await check({ plate: 'B6' }, '192.0.2.77');
  const [entry] = await database()
    .select()
    .from(journalEntries)
    .where(eq(journalEntries.address, '192.0.2.77'))
    .orderBy(desc(journalEntries.id));
  expect(entry).toMatchObject({ event: 'check-cover', condition: '{"plate":"B6"}' });
  expect(JSON.parse(entry!.answer!)).toMatchObject({ insured: true, insurer: 'А' });
});

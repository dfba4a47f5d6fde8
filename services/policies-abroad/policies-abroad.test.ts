import { sql } from 'drizzle-orm';
import { beforeAll, expect, test } from 'vitest';
import { Calendar } from '@/domain/calendar';
import type { Caller } from '@/domain/permissions';
import { filingDueOn } from '@/domain/policies-abroad';
import { defaultSettings } from '@/domain/settings';
import { person } from '@/testing/callers';
import { withDatabase } from '@/testing/database';
import { brief, exported, load, upload } from '@/testing/imports';
import { expectRoundTrip, loadInsurers, mustLoad } from '@/testing/insurance';
import { writeDirectly } from '@/testing/writes';
import { atTime } from '../clock';
import { declareEmptyMonth } from './declare-empty-month';
import { listAbroadFilings } from './list-filings';
import { listPoliciesAbroad } from './list-policies-abroad';

withDatabase();

const registrar = person('registrar');
const HEADER =
  'insurer_code,month,number,kind,host_country,concluded_on,starts_on,ends_on,premium,currency,corrected_on,premium_correction';
const policy = (number: string, day: string, { code = 91, month = '', host = 'GR', kind = 1 } = {}) =>
  `${code},${month},${number},${kind},${host},${day},${day},2027-12-31,200.00,EUR,,`;
const correction = (number: string, day: string) => `91,,${number},,,,,,,EUR,${day},-20.00`;
const file = (...rows: string[]) => [HEADER, ...rows].join('\n');
const on = <T>(day: string, work: () => Promise<T>) => atTime(`${day}T12:00Z`, work);
const send = (day: string, ...rows: string[]) => on(day, () => load('policies-abroad', file(...rows)));
const check = (...rows: string[]) => on('2026-12-05', () => load('policies-abroad', file(...rows), {}, true));

async function states(day: string, caller = registrar) {
  const { filings } = await on(day, () => listAbroadFilings(caller, {}));
  return filings.map(({ insurerCode, month, state }) => `${insurerCode} ${month} ${state}`);
}

let insurer: Caller;
beforeAll(async () => {
  insurer = await loadInsurers();
  await mustLoad('insurers', 'country,identification_code,name,insurer_code,regime\nAT,FN1,C,98,branch');
  await writeDirectly((tx) =>
    tx.execute(sql`
      insert into licences (insurer_id, line, host_country, host_regime, valid_from, valid_to)
      select id, 'mtpl', 'GR', 'services', '2026-08-31', case when insurer_code = '92' then '2026-09-01'::date end
      from insurers where country = 'BG'`),
  );
  await send('2026-09-10', policy('A', '2026-08-31'), policy('B', '2026-08-31', { code: 92 }));
  await send('2026-10-13', correction('A', '2026-09-05'), policy('C', '2026-09-30'));
});

test('a file is due on the tenth of the next month, moved off a day off', () => {
  const terms = { calendar: new Calendar(), settings: defaultSettings };
  expect(['2026-11', '2026-09', '2026-12'].map((month) => filingDueOn(month, terms))).toEqual([
    '2026-12-10',
    '2026-10-12',
    '2027-01-11',
  ]);
  expect(filingDueOn('2026-11', { ...terms, settings: { ...defaultSettings, abroadFileDay: 24 } })).toBe(
    '2026-12-29',
  );
});

test('every finished month with business abroad is expected, and turns overdue after its last day', async () => {
  expect(await states('2026-11-10')).toEqual([
    '91 2026-08 on-time',
    '91 2026-09 late',
    '91 2026-10 due',
    '92 2026-08 on-time',
    '92 2026-09 overdue',
  ]);
  expect(await states('2026-11-11')).toContain('91 2026-10 overdue');
});

test('an export imports back unchanged', () => expectRoundTrip('policies-abroad'));

test('an insurer reads and reports only its own', async () => {
  expect((await states('2026-11-10', insurer)).join()).not.toContain('92 ');
  expect((await listPoliciesAbroad(insurer, { month: '08.2026' })).page.items).toMatchObject([
    { number: 'A' },
  ]);
  expect(await exported('policies-abroad', { filters: { insurerCode: '92' } }, insurer)).toEqual([]);
  const preview = await upload(insurer, 'policies-abroad', file(policy('B', '2026-08-31', { code: 92 })));
  expect(preview.counts).toMatchObject({ refused: 1, unchanged: 0 });
  await expect(declareEmptyMonth(insurer, { month: '2026-09', insurerCode: '92' })).rejects.toMatchObject({
    fields: [{ code: 'not-your-record' }],
  });
});

test.each([
  ['insurer_code bulgarian-insurers-only', policy('X', '2026-11-02', { code: 98 })],
  ['host_country not-abroad', policy('X', '2026-11-02', { host: 'BG' })],
  ['host_country required', policy('X', '2026-11-02', { host: '' })],
  ['month bad-month', policy('X', '2026-11-02', { month: '2026-13' })],
  ['month month-not-over', policy('X', '2026-12-02')],
  ['month after-reported-month', policy('X', '2026-11-02', { month: '2026-10' })],
  ['number correction-without-policy', correction('B', '2026-11-02')],
  ['number correction-without-policy', correction('C', '2026-09-29')],
  ['premium correction-on-own-row', '91,,A,,,,,,200.00,EUR,2026-11-02,5.00'],
  ['corrected_on required', '91,,A,,,,,,,EUR,,5.00'],
])('a row is refused: %s', async (problem, row) => {
  expect(brief((await check(row)).refused)).toEqual([`2 ${problem}`]);
});

test('an unregistered state or line, and a policy of an earlier month, load with a warning', async () => {
  const report = await check(
    policy('X', '2026-11-02', { host: 'IT' }),
    policy('Y', '2026-11-02', { kind: 2 }),
    policy('Z', '2026-10-02', { month: '2026-11' }),
    correction('X', '2026-11-03'),
  );
  expect(report.added).toBe(4);
  expect(brief(report.warnings)).toEqual([
    '2 host_country host-not-registered',
    '3 host_country host-not-registered',
    '4 month late',
  ]);
});

test('an intermediary’s key declares nothing for its insurer', async () => {
  const intermediary = { ...insurer, actor: { ...insurer.actor, isIntermediary: true } };
  await expect(declareEmptyMonth(intermediary, { month: '2026-07' })).rejects.toMatchObject({
    kind: 'forbidden',
  });
});

test('a further file leaves a month filed in time', async () => {
  expect(await send('2026-11-01', policy('D', '2026-08-31'))).toMatchObject({ added: 1 });
  expect(await states('2026-11-10')).toContain('91 2026-08 on-time');
});

test('a finished month is declared empty once, and a file that follows undoes that', async () => {
  const declare = (month: string) => on('2026-11-10', () => declareEmptyMonth(insurer, { month }));
  await expect(declare('2026-11')).rejects.toMatchObject({ fields: [{ code: 'month-not-over' }] });
  await expect(declare('2026-09')).rejects.toMatchObject({ code: 'month-not-empty' });
  expect(await declare('2026-10')).toMatchObject({ state: 'on-time', dueOn: '2026-11-10' });
  await expect(declare('2026-10')).rejects.toMatchObject({ code: 'month-already-filed' });
  await send('2026-11-20', policy('E', '2026-10-15'));
  expect(await states('2026-11-20')).toContain('91 2026-10 late');
});

import { beforeAll, expect, test } from 'vitest';
import type { Caller } from '@/domain/permissions';
import { person } from '@/testing/callers';
import { withDatabase } from '@/testing/database';
import { loadInsurers, mustLoad } from '@/testing/insurance';
import { accepted, contract, faults, report, send, take, TODAY } from '@/testing/itemised';
import { atTime } from '../clock';
import { pollMessages } from '../messages/feed';
import { declareIncomplete } from './declare-incomplete';
import { issueCall, withdrawCall } from './keep-calls';
import { listCalls } from './list-calls';
import { listFilings, summariseFilings } from './list-filings';
import { listReports } from './read-reports';

withDatabase();

const kfn = person('kfn');
const stranger = person('insurer', crypto.randomUUID());
let insurer: Caller;
beforeAll(async () => {
  insurer = await loadInsurers();
  await mustLoad(
    'insurers',
    'country,identification_code,name,mtpl_from\nBG,175074752,А,2020-01-01\nBG,103873594,Б,2026-03-31',
  );
});

const Q1 = 'regularReport insurer="91" quarter="2026Q1"';
const gap = {
  kind: 'gap-filling',
  insurerCode: '91',
  quarter: '2026Q1',
  dueOn: '2026-07-10',
  reason: 'March',
};
const call = (changes = {}) => atTime(TODAY, () => issueCall(kfn, { ...gap, ...changes }));
const fill = (number: number, quarter = '2026Q1') =>
  send(`gapFillingReport insurer="91" quarter="${quarter}" call="${number}"`, contract(`G${number}`));
const summary = (caller: Caller, at = TODAY) => atTime(at, () => summariseFilings(caller, {}));
const feed = async (caller: Caller) => (await pollMessages(caller, {})).items;
const latestReport = async (state: string) =>
  (await listReports(insurer, { state, kind: 'regular' })).items[0]!;

async function grid(caller = kfn, year?: number): Promise<string[]> {
  const { insurers } = await atTime(TODAY, () => listFilings(caller, { year }));
  return insurers.map(({ insurerCode, filings }) =>
    [insurerCode, ...filings.map(({ state }) => state)].join(' '),
  );
}

test('a quarter is owed by those licensed on any day of it, and an insurer sees only itself', async () => {
  expect(await grid()).toEqual(['91 missing running', '92 missing running']);
  expect(await grid(kfn, 2025)).toEqual(['91 missing missing missing missing']);
  expect(await grid(insurer)).toEqual(['91 missing running']);
  await expect(call()).rejects.toMatchObject({ fields: [{ field: 'quarter', code: 'quarter-not-filed' }] });
});

test('I.2.3: a report is provisional until 24:00 in Sofia on the quarter’s last day, and no regular one follows the final', async () => {
  await accepted(atTime('2026-03-31T20:59Z', () => take(report(Q1, contract('A')))));
  expect(await grid(insurer)).toEqual(['91 provisional running']);
  expect(await summary(kfn)).toMatchObject({ quarter: '2026Q1', unfiled: 2 });
  await accepted(atTime('2026-03-31T21:00Z', () => take(report(Q1, contract('A')))));
  expect(await grid(insurer)).toEqual(['91 filed running']);
  expect(await summary(kfn)).toMatchObject({ unfiled: 1 });
  expect(await faults(send(Q1, contract('A'), contract('B')))).toEqual(['I.2.3 quarter-already-filed']);
  expect(await summary(insurer)).toMatchObject({ unfiled: 0, latest: { state: 'refused' } });
});

test('I.2.3: an insurer declares its own accepted report incomplete, and KFN is told once', async () => {
  const { id } = await latestReport('accepted');
  const refused = await latestReport('refused');
  await expect(declareIncomplete(stranger, { id, reason: 'March' })).rejects.toMatchObject({
    kind: 'not-found',
  });
  await expect(declareIncomplete(insurer, { id: refused.id, reason: 'March' })).rejects.toMatchObject({
    code: 'not-a-filed-report',
  });
  await declareIncomplete(insurer, { id, reason: 'March' });
  await expect(declareIncomplete(insurer, { id, reason: 'March' })).rejects.toMatchObject({
    code: 'already-incomplete',
  });
  expect(await feed(kfn)).toMatchObject([
    {
      type: 'report-incomplete',
      body: { reportId: id, insurerCode: '91', quarter: '2026Q1', reason: 'March' },
    },
  ]);
  expect(await grid(insurer)).toEqual(['91 incomplete running']);
  expect(await latestReport('incomplete')).toMatchObject({ id });
  expect(await summary(kfn)).toMatchObject({ uncalled: 1 });
});

test.each([
  ['dueOn', 'due-in-the-past', { dueOn: '2026-06-29' }],
  ['insurerCode', 'unknown-insurer', { insurerCode: '55' }],
  ['quarter', 'required', { quarter: '' }],
  ['transferOn', 'required', { kind: 'transfer', cedingInsurerCode: '92' }],
  [
    'cedingInsurerCode',
    'transfer-to-itself',
    { kind: 'transfer', cedingInsurerCode: '91', transferOn: '2026-07-01' },
  ],
  ['dueOn', 'due-before-transfer', { kind: 'transfer', cedingInsurerCode: '92', transferOn: '2026-07-11' }],
])('a call is refused for its %s: %s', async (field, code, changes) => {
  await expect(call(changes)).rejects.toMatchObject({ fields: [{ field, code }] });
});

test('I.2.3: a withdrawn call takes no report, and the insurer hears of both steps', async () => {
  const { id, number } = await call();
  await expect(call()).rejects.toMatchObject({ kind: 'conflict', code: 'call-already-open' });
  expect(await grid(insurer)).toEqual(['91 called running']);
  expect(await summary(kfn, '2026-07-10T20:59Z')).toMatchObject({
    uncalled: 0,
    openCalls: 1,
    overdueCalls: 0,
  });
  expect(await summary(kfn, '2026-07-10T21:00Z')).toMatchObject({ overdueCalls: 1 });
  expect((await listCalls(stranger, {})).items).toEqual([]);

  await withdrawCall(kfn, { id });
  await expect(withdrawCall(kfn, { id })).rejects.toMatchObject({ code: 'call-not-open' });
  expect(await faults(fill(number))).toEqual(['I.2.3 no-open-call']);
  const body = { number, quarter: '2026Q1', dueOn: '2026-07-10' };
  expect(await feed(insurer)).toMatchObject([
    { type: 'call-issued', body },
    { type: 'call-withdrawn', body },
  ]);
});

test('I.2.3: only an accepted report for the call’s quarter answers it and fills the gap', async () => {
  const { number } = await call();
  expect(await faults(fill(number, '2026Q2'))).toEqual(['I.2.3 call-is-for-quarter']);
  const overwriting = send(
    `gapFillingReport insurer="91" quarter="2026Q1" call="${number}"`,
    '<contract id="A" mass="1"/>',
  );
  expect(await faults(overwriting)).toEqual(['III.1.2(a) constant-needs-correction']);
  expect(await grid(insurer)).toEqual(['91 called running']);
  await accepted(fill(number));
  expect(await grid(insurer)).toEqual(['91 filed running']);
  expect((await listCalls(insurer, {})).items.map(({ state }) => state)).toEqual(['withdrawn', 'answered']);
});

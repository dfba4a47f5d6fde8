import { text } from 'node:stream/consumers';
import { beforeAll, expect, test } from 'vitest';
import { person } from '@/testing/callers';
import { withDatabase } from '@/testing/database';
import { produce, produceAndFile, reconciled } from '@/testing/from-registers';
import { mustLoad, vin } from '@/testing/insurance';
import { accepted, claim, contract, report, storedRecord, take } from '@/testing/itemised';
import { callTransfer } from '@/testing/market';
import { withInsurers } from '@/testing/policies';
import { issueCall } from '../itemised/keep-calls';
import { showRecord } from '../market/show-record';
import { exportReconciliation } from './reconcile';

withDatabase();
const insurers = withInsurers();

const policies = (...rows: string[]) =>
  mustLoad('policies', ['insurer_code,number,vin,starts_at,ends_at,premium,annulled_at', ...rows].join('\n'));
const policy = (
  number: number,
  { start = '2026-01-10', premium = '300', annulled = '', insurer = 99 } = {},
) => [insurer, `P${number}`, vin(number), start, '2027-01-09', premium, annulled].join();
const claims = (...rows: string[]) =>
  mustLoad('claims', ['insurer_code,number,policy_number,event_date,filed_on,reserve', ...rows].join('\n'));
const movements = (...rows: string[]) =>
  mustLoad(
    'claim-movements',
    ['insurer_code,claim_number,reference,date,reserve_change,payment', ...rows].join('\n'),
  );

async function differences(quarter: string, more?: object) {
  const { items } = (await reconciled(quarter, more)).differences;
  return items
    .map(({ level, kind, attribute, day, reported, registered }) =>
      [level, attribute ?? kind, day, reported, registered].filter(Boolean).join(' '),
    )
    .sort();
}

async function correctAndAgree(quarter = '2026Q1', more: object = {}) {
  await produceAndFile(quarter, { kind: 'corrective', ...more });
  expect([await differences('2026Q1'), await differences('2026Q2')]).toEqual([[], []]);
}

async function fillGap(quarter: string) {
  const { number } = await issueCall(person('kfn'), {
    kind: 'gap-filling',
    insurerCode: '99',
    quarter,
    reason: 'Липсват договори',
    dueOn: '2099-01-01',
  });
  expect((await reconciled(quarter)).call).toBe(number);
  await produceAndFile(quarter, { kind: 'gap-filling', call: number });
}

beforeAll(async () => {
  await policies(...[1, 2, 3, 4].map((number) => policy(number)));
  await claims(...[1, 2, 3].map((number) => `99,K${number},P${number},2026-02-01,2026-02-05,1000`));
  await movements('99,K1,1,2026-05-05,-1000,900');
  await produceAndFile('2026Q1');
  await produceAndFile('2026Q2');
});

test('a corrected premium shows to the cent, is exported, and goes with the corrective report', async () => {
  await policies(policy(1, { premium: '300.01' }));
  expect(await differences('2026Q1')).toEqual(['contract premium 2026-01-10 300.00 300.01']);
  const { totals, corrections, gaps } = await reconciled('2026Q1');
  expect(totals[0]).toMatchObject({ reported: '1200.00', registered: '1200.01', difference: '-0.01' });
  expect({ corrections, gaps }).toEqual({ corrections: 1, gaps: 0 });
  const { content } = await exportReconciliation(insurers.first, { quarter: '2026Q1', format: 'json' });
  expect(JSON.parse(await text(content))).toMatchObject([{ reported: '300.00', registered: '300.01' }]);
  await correctAndAgree();
});

test('a difference leads to the filed record, and that to its policy or claim in the register', async () => {
  await policies(policy(1, { premium: '300.02' }));
  const { filedId, source } = (await reconciled('2026Q1')).differences.items[0]!;
  const shown = await showRecord(insurers.first, { id: filedId! });
  expect(shown.source).toMatchObject({ ...source, number: 'P1' });
  const ofClaim = await showRecord(person('kfn'), { id: shown.linked[0]!.id });
  expect(ofClaim.source).toMatchObject({ register: 'claims', number: 'K1' });
  await correctAndAgree();
});

test('a backdated movement is corrected through the later quarter too', async () => {
  await movements('99,K1,2,2026-03-20,-1000,0', '99,K1,3,2026-05-05,1000,0');
  expect(await differences('2026Q1')).toEqual([
    'subClaim reserve 2026-03-20 0.00',
    'subClaim status 2026-03-20 closed',
  ]);
  await correctAndAgree();
});

test('a corrected start and event date take their values along', async () => {
  await policies(policy(2, { start: '2026-01-12', premium: '250' }));
  await claims('99,K2,P2,2026-01-30,2026-02-05,1100');
  expect(await differences('2026Q1')).toContain('claim eventDate 2026-02-01 2026-01-30');
  await correctAndAgree();
});

test('an annulment stops the next report until its contract and claim are deleted', async () => {
  await policies(policy(3, { annulled: '2026-01-11' }), policy(4, { premium: '310' }));
  expect(await differences('2026Q3')).toEqual([
    'claim not-in-registers',
    'contract not-in-registers',
    'contract premium 2026-01-10 300.00 310.00',
  ]);
  expect((await take(await produce('2026Q3'))).errors).toMatchObject([{ code: 'value-needs-correction' }]);
  expect(await reconciled('2026Q3')).toMatchObject({ corrections: 1, deletions: 2, isUnmatched: false });
  await produceAndFile('2026Q3', { kind: 'corrective' });
  expect(await differences('2026Q3')).toEqual(['claim not-in-registers', 'contract not-in-registers']);
  await correctAndAgree('2026Q3', { deleteRecords: true });
  await produceAndFile('2026Q3');
});

test('I.2.3: what was left out comes by a gap-filling report, and the differences are paged', async () => {
  await policies(...Array.from({ length: 26 }, (_, index) => policy(100 + index)));
  await claims('99,K4,P1,2026-02-01,2026-03-01,500', '99,K2,P100,2026-01-30,2026-02-05,1100');
  const { differences: second, deletions, gaps } = await reconciled('2026Q1', { page: 2 });
  expect([second.total, second.items.length, deletions, gaps]).toEqual([28, 3, 1, 27]);
  await produceAndFile('2026Q1', { kind: 'corrective', deleteRecords: true });
  await fillGap('2026Q1');
  expect(await differences('2026Q1')).toEqual([]);
});

test('a call for what the registers do not have is answered by an empty report', async () => {
  await fillGap('2026Q1');
  expect((await reconciled('2026Q1')).call).toBeNull();
});

test('an insurer whose policies are not in the register loses nothing by the corrective report', async () => {
  const own = { insurerCode: '98' };
  await accepted(
    take(report('regularReport insurer="98" quarter="2026Q4"', contract('OWN'), claim('OWN-K', 'OWN'))),
  );
  expect(await reconciled('2026Q4', own)).toMatchObject({ corrections: 0, deletions: 2, isUnmatched: true });
  expect(await produce('2026Q4', { ...own, kind: 'corrective' })).not.toContain('OWN');
  await produceAndFile('2026Q4', { ...own, kind: 'corrective', deleteRecords: true });
  expect(await differences('2026Q4', own)).toEqual([]);
});

test('an insurer’s own report is matched by its numbers, and keeps what only the insurer knows', async () => {
  const own = { insurerCode: '98' };
  await policies(policy(200, { insurer: 98 }));
  await claims('98,K,P200,2026-02-01,2026-02-05,1000.50');
  const paid = '<premiumPaid on="2026-01-10" amount="300" currency="EUR"/>';
  await take(
    report('regularReport insurer="98" quarter="2026Q1"', contract('P200', paid), claim('K', 'P200')),
  );
  expect(await differences('2026Q1', own)).toContain('subClaim reserve 2026-02-05 1000.00 1000.50');

  await produceAndFile('2026Q1', { ...own, kind: 'corrective' });
  await produceAndFile('2026Q2', own);
  expect(await differences('2026Q2', own)).toEqual([]);
  expect((await storedRecord('P200'))!.facts.series).toMatchObject({
    modeOfUse: [{ value: 'general' }],
    keeperPostcode: [{ value: '4000' }],
    premiumPaid: [{ value: '300.00' }],
  });
});

test('III.1.6: what is transferred is in neither insurer’s report, and is no difference or deletion', async () => {
  const [ceding, acquirer] = [{ insurerCode: '98' }, { insurerCode: '99' }];
  await policies(policy(201, { insurer: 98 }), policy(202, { insurer: 98 }));
  await claims('98,CEDED,P201,2026-02-01,2026-02-05,1000', '98,KEPT,P202,2026-02-01,2026-02-05,1000');
  const filed = [contract('P201'), contract('P202'), claim('CEDED', 'P201'), claim('KEPT', 'P202')];
  await accepted(take(report('regularReport insurer="98" quarter="2026Q3"', ...filed)));
  await produceAndFile('2026Q3', { ...ceding, kind: 'corrective' });
  const reportsOf = (insurer: object) =>
    Promise.all(['regular', 'corrective'].map((kind) => produce('2026Q3', { ...insurer, kind })));
  const identifiers = (xml: string) => xml.match(/(?<=<(contract|claim) id=")[^"]+/g) ?? [];
  expect(identifiers((await reportsOf(ceding))[0]!)).toEqual(['P200', 'P201', 'P202', 'CEDED', 'K', 'KEPT']);
  const before = [await reportsOf(acquirer), await reconciled('2026Q3', acquirer)];

  // One claim goes without its contract, and one contract without its claim.
  const ids = { 98: insurers.second.actor.insurerId!, 99: insurers.first.actor.insurerId! };
  const moved = ['<contract id="P202" newId="T202"/>', '<claim id="CEDED" newId="T1"/>'];
  await accepted(take(report(await callTransfer(ids, '98', '99', '2026-08-01'), ...moved)));

  expect((await reportsOf(ceding)).map(identifiers)).toEqual([['P200', 'P201', 'K'], []]);
  expect(await differences('2026Q3', ceding)).toEqual([]);
  expect([await reportsOf(acquirer), await reconciled('2026Q3', acquirer)]).toEqual(before);
});

import { beforeAll, expect, test } from 'vitest';
import { totalsOn, valuesOn } from '@/domain/market/records';
import type { Caller } from '@/domain/permissions';
import { person } from '@/testing/callers';
import { withDatabase } from '@/testing/database';
import { claim, contract, storedRecord, subClaim } from '@/testing/itemised';
import { callTransfer, file, loadMarketInsurers } from '@/testing/market';
import { searchRecords } from './search-records';
import { showRecord } from './show-record';

withDatabase();

const kfn = person('kfn');
let former: Caller, holder: Caller, stranger: Caller;
let contractId: string, claimId: string;

beforeAll(async () => {
  const ids = await loadMarketInsurers();
  [former, holder, stranger] = [
    person('insurer', ids[91]),
    person('insurer', ids[92]),
    person('insurer', ids[93]),
  ];
  const reopened = [
    '<status from="2026-02-20" value="closed"/><status from="2026-03-09" value="open"/>',
    '<payment on="2026-02-20" amount="100.10" currency="EUR"/><payment on="2026-03-15" amount="0.20" currency="EUR"/>',
  ];
  await file(
    '2026-04-10',
    'regularReport insurer="91" quarter="2026Q1"',
    contract('OLD', '<premium from="2026-03-01" amount="350" currency="EUR"/>'),
    contract('TYPO'),
    contract('GONE'),
    claim('K', 'OLD', subClaim('1', reopened.join(''))),
    claim('MOVED', 'OLD'),
  );
  await file(
    '2026-04-20',
    'correctiveReport insurer="91"',
    '<contract id="OLD"><premium amount="320" currency="EUR"/></contract>',
    '<contract id="TYPO"><identifier value="RIGHT"/></contract><contract id="GONE" delete="true"/>',
    '<claim id="MOVED" contract="RIGHT"/>',
  );
  const transfer = await callTransfer(ids, '91', '92', '2026-05-01');
  await file('2026-05-05', transfer, '<contract id="OLD" newId="NEW"/><claim id="K" newId="K-NEW"/>');
  await file(
    '2026-07-10',
    'regularReport insurer="92" quarter="2026Q2"',
    '<contract id="NEW"><premium from="2026-06-01" amount="777" currency="EUR"/></contract>',
    `<claim id="K-NEW">${subClaim('SECOND')}</claim>`,
    claim('LATER', 'NEW').replaceAll('2026-02-0', '2026-06-0'),
  );
  [contractId, claimId] = [(await storedRecord('NEW'))!.id, (await storedRecord('K-NEW'))!.id];
});

const names = (records: { identifier: string }[]) => records.map(({ identifier }) => identifier);
const search = async (caller: Caller, identifier?: string) =>
  names((await searchRecords(caller, { identifier })).items);

async function premium(caller: Caller, inForceOn: string, knownAt?: string) {
  const { facts, start, on } = await showRecord(caller, { id: contractId, inForceOn, knownAt });
  return (
    facts && valuesOn(facts, 'contract', start, on).find(({ attribute }) => attribute === 'premium')?.value
  );
}

test('a record is found by any identifier that it has had', async () => {
  const found = await Promise.all(['OLD', 'NEW', 'K', 'TYPO', 'GONE', "'%"].map((name) => search(kfn, name)));
  expect(found).toEqual([['NEW'], ['NEW'], ['K-NEW'], ['RIGHT'], ['GONE'], []]);
  expect((await search(kfn)).sort()).toEqual(['K-NEW', 'LATER', 'MOVED', 'NEW', 'RIGHT']);
});

test('III.1.3: a correction acts backwards, and the record can still be seen as it was known', async () => {
  expect(await premium(kfn, '28.02.2026')).toBe('320.00');
  expect(await premium(kfn, '01.03.2026')).toBe('350.00');
  expect(await premium(kfn, '28.02.2026', '19.04.2026')).toBe('300.00');
  expect(await premium(kfn, '28.02.2026', '09.04.2026')).toBeNull();
});

test('the history says what each report changed', async () => {
  const { history } = await showRecord(kfn, { id: contractId });
  expect(history.map(({ report }) => report.kind)).toEqual(['regular', 'transfer', 'corrective', 'regular']);
  expect(history[2]!.changes).toMatchObject([
    { attribute: 'premium', day: '2026-01-10', value: '300.00', isRemoved: true },
    { attribute: 'premium', day: '2026-01-10', value: '320.00', isRemoved: false },
  ]);
  const gone = await showRecord(former, { id: (await storedRecord('GONE'))!.id });
  expect(gone).toMatchObject({ isDeleted: true, history: [{ outcome: 'deleted' }, { outcome: 'added' }] });
});

test('a contract has the claims that pointed at it at the time', async () => {
  expect(names((await showRecord(kfn, { id: contractId })).linked)).toEqual(['K-NEW', 'LATER']);
  const then = await showRecord(kfn, { id: contractId, knownAt: '2026-04-15' });
  expect(names(then.linked).sort()).toEqual(['K', 'MOVED']);
  expect(names((await showRecord(kfn, { id: claimId })).linked)).toEqual(['NEW']);
});

test('III.1.2(b): a sub-claim reopens on the day after the one reported, and its payments add up to the day', async () => {
  const [first] = (await showRecord(kfn, { id: claimId })).facts!.subClaims!;
  const statusOn = (day: string) =>
    valuesOn(first!, 'subClaim', '2026-02-01', day).find(({ attribute }) => attribute === 'status')?.value;
  expect(['2026-02-19', '2026-03-09', '2026-03-10'].map(statusOn)).toEqual(['open', 'closed', 'open']);
  expect(['2026-03-14', '2026-03-15'].map((day) => totalsOn(first!, 'subClaim', day)[0]?.value)).toEqual([
    '100.10',
    '100.30',
  ]);
});

test('to another insurer a record is absent', async () => {
  expect([await search(stranger), await search(stranger, 'OLD'), await search(holder, 'TYPO')]).toEqual([
    [],
    [],
    [],
  ]);
  expect((await searchRecords(stranger, { insurerId: holder.actor.insurerId })).total).toBe(0);
  await expect(showRecord(stranger, { id: contractId })).rejects.toMatchObject({ kind: 'not-found' });
});

test('a former holder sees only what it held', async () => {
  expect([await search(former, 'OLD'), await search(former, 'NEW')]).toEqual([['OLD'], []]);
  expect(await premium(former, '2026-06-15')).toBe('350.00');
  const shown = await Promise.all([contractId, claimId].map((id) => showRecord(former, { id })));
  expect(shown[0]).toMatchObject({ cededOn: '2026-05-01', on: '2026-04-30', linked: [{ identifier: 'K' }] });
  expect(JSON.stringify(shown)).not.toMatch(
    new RegExp(`NEW|777\\.00|LATER|SECOND|${holder.actor.insurerId}`),
  );
});

test('the new holder sees the whole past, but cannot open the former holder’s reports', async () => {
  expect(await search(holder, 'OLD')).toEqual(['NEW']);
  const { history } = await showRecord(holder, { id: contractId });
  expect(history.map(({ report }) => report.id !== null)).toEqual([true, true, false, false]);
});

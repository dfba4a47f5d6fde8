import { beforeAll, expect, test } from 'vitest';
import { person } from '@/testing/callers';
import { withDatabase } from '@/testing/database';
import { loadInsurers } from '@/testing/insurance';
import {
  accepted,
  claim,
  contract,
  corrective,
  faults,
  regular,
  send,
  storedRecord,
  subClaim,
  TODAY,
} from '@/testing/itemised';
import { atTime } from '../clock';
import { issueCall } from './keep-calls';

withDatabase();

async function call(insurerCode: string, cedingInsurerCode: string, transferOn: string): Promise<string> {
  const terms = {
    kind: 'transfer',
    insurerCode,
    cedingInsurerCode,
    transferOn,
    dueOn: '2026-08-01',
    reason: 'Sale',
  };
  const { number } = await atTime(TODAY, () => issueCall(person('kfn'), terms));
  return `transferReport insurer="${insurerCode}" call="${number}" from="${cedingInsurerCode}" on="${transferOn}"`;
}

let root: string;
beforeAll(async () => {
  await loadInsurers();
  const late = contract('late', '', '2026-04-01');
  await accepted(
    regular(contract('A'), contract('stays'), late, claim('K', 'A', subClaim('1') + subClaim('2'))),
  );
  await accepted(byAcquirer(contract('own')));
  root = await call('92', '91', '2026-04-01');
});

const byAcquirer = (...records: string[]) => send('regularReport insurer="92" quarter="2026Q2"', ...records);
const CONTRACT = '<contract id="A" newId="B"/>';

test.each([
  ['III.1.6 unknown-attribute', '<contract id="A" newId="B" mass="1"/>'],
  ['III.1.6 unknown-element', '<contract id="A" newId="B"><status value="ended"/></contract>'],
  ['III.1.6 attribute-absent', '<contract id="A"/>'],
  ['III.1.6 not-in-portfolio', '<contract id="own" newId="B"/>'],
  ['III.1.6 not-in-portfolio', '<claim id="K" newId="L"><subClaim id="3" newId="c"/></claim>'],
  ['III.1.6 transfer-too-early', '<contract id="late" newId="B"/>'],
  ['III.2.2/1.1 identifier-taken', '<contract id="A" newId="own"/>'],
  ['III.2.2/1.1 identifier-taken', `${CONTRACT}<contract id="stays" newId="B"/>`],
  ['III.2.2/3.1 identifier-taken', '<claim id="K" newId="L"><subClaim id="1" newId="2"/></claim>'],
])('%s: %s', async (fault, record) => {
  expect(await faults(send(root, record))).toEqual([fault]);
});

test('I.2.5: only the acquirer answers the call, for its insurer and day', async () => {
  expect(await faults(send(root.replace('"92"', '"91"'), CONTRACT))).toEqual(['I.2.5 no-open-call']);
  expect(await faults(send(root.replace('04-01', '04-02'), CONTRACT))).toEqual([
    'I.2.5 call-is-for-transfer',
  ]);
  expect(await faults(send(root.replace('from="91"', 'from="92"'), CONTRACT))).toEqual([
    'I.2.5 call-is-for-transfer',
  ]);
});

test('III.1.6: the new identifiers take effect on the day of the transfer, and the call is spent', async () => {
  await accepted(send(root, CONTRACT, '<claim id="K" newId="L"><subClaim id="1" newId="a"/></claim>'));
  const renamed = (day: string, old: string, value: string) => ({
    identifier: [
      { day, value: old },
      { day: '2026-04-01', value },
    ],
  });
  expect(await storedRecord('B')).toMatchObject({
    insurerId: (await storedRecord('own'))!.insurerId,
    facts: { series: renamed('2026-01-10', 'A', 'B') },
  });
  expect((await storedRecord('L'))!.facts).toMatchObject({
    constants: { contractInsurer: '91', contract: 'A' },
    series: renamed('2026-02-01', 'K', 'L'),
    subClaims: [{ series: renamed('2026-02-01', '1', 'a') }, { series: renamed('2026-02-01', '2', '2') }],
  });
  expect(await faults(send(root, '<contract id="stays" newId="C"/>'))).toEqual(['I.2.5 no-open-call']);
});

test('III.2.2/2.1, 2.2: a claim names the contract as its holder on the day of the event called it', async () => {
  const claimOf = (id: string, day: string, insurer: string, contractId: string) =>
    claim(id, contractId)
      .replace('eventDate="2026-02-01"', `eventDate="${day}" contractInsurer="${insurer}"`)
      .replace('2026-02-05', day);
  const wrongHolder = ['III.2.2/2.1 contract-held-by-another'];
  expect(await faults(byAcquirer(claimOf('M', '2026-03-31', '92', 'B')))).toEqual(wrongHolder);
  expect(await faults(byAcquirer(claimOf('M', '2026-04-01', '91', 'A')))).toEqual(wrongHolder);
  expect(await faults(regular(claimOf('M', '2026-04-01', '91', 'A')))).toEqual(wrongHolder);
  expect(await faults(byAcquirer(claimOf('M', '2026-03-31', '91', 'stays')))).toEqual([
    'III.2.2/2.2 unknown-contract',
  ]);
  await accepted(byAcquirer(claimOf('M', '2026-03-31', '91', 'A'), claimOf('N', '2026-04-01', '92', 'B')));
  for (const id of ['M', 'N'])
    expect((await storedRecord(id))!.contractId).toBe((await storedRecord('B'))!.id);
});

test('the ceding insurer reports only the days on which it held a record, and the acquirer any', async () => {
  const paid = (id: string, day: string) =>
    `<contract id="${id}"><premiumPaid on="${day}" amount="10" currency="EUR"/></contract>`;
  expect(await faults(regular(paid('A', '2026-04-01')))).toEqual(['III.1.6 not-held-on-day']);
  for (const record of [
    '<contract id="A" delete="true"/>',
    '<contract id="A" mass="1"/>',
    '<claim id="K"><subClaim id="1" delete="true"/></claim>',
  ])
    expect(await faults(corrective(record))).toEqual(['III.1.6 no-longer-held']);
  expect(await faults(corrective('<contract id="B" mass="1"/>'))).toEqual(['I.2.4 nothing-to-correct']);
  await accepted(regular(paid('A', '2026-03-31')));
  await accepted(byAcquirer(paid('B', '2026-03-30')));
  expect((await storedRecord('B'))!.facts.series.premiumPaid).toHaveLength(2);
});

test('I.2.5: a transfer is not reported before its day', async () => {
  expect(await faults(send(await call('91', '92', '2026-07-01'), '<contract id="B" newId="A"/>'))).toEqual([
    'I.2.5 transfer-not-yet',
  ]);
});

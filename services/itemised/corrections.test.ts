import { eq } from 'drizzle-orm';
import { beforeAll, expect, test } from 'vitest';
import { database } from '@/db/connection';
import { itemisedRecords } from '@/db/schema/itemised';
import { withDatabase } from '@/testing/database';
import { loadInsurers } from '@/testing/insurance';
import {
  accepted,
  claim,
  contract,
  corrective,
  faults,
  regular,
  report,
  send,
  storedRecord,
  subClaim,
  take,
} from '@/testing/itemised';
import { atTime } from '../clock';
import { asOf } from '../history/as-of';

withDatabase();
beforeAll(loadInsurers);

const about = (id: string, more: string) => `<contract id="${id}">${more}</contract>`;
const gone = (level: string, id: string) => `<${level} id="${id}" delete="true"/>`;
const seriesOf = async (id: string) => (await storedRecord(id))!.facts.series;

test('III.1.3: a correction acts backwards, and the history shows what was reported when', async () => {
  await accepted(regular(contract('A')));
  const correction = report(
    'correctiveReport insurer="91"',
    '<contract id="A" mass="1900"><premium amount="310" currency="EUR"/></contract>',
  );
  await accepted(atTime('2026-08-01T09:00Z', () => take(correction)));
  const knownOn = async (day: string) => {
    const past = asOf(database(), new Date(day), [itemisedRecords]);
    const [record] = await past.select().from(itemisedRecords).where(eq(itemisedRecords.identifier, 'A'));
    return [record!.facts.constants.mass, record!.facts.series.premium];
  };
  expect(await knownOn('2026-07-31')).toEqual([
    '1850',
    [{ day: '2026-01-10', value: '300.00', currency: 'EUR' }],
  ]);
  expect(await knownOn('2026-08-02')).toEqual([
    '1900',
    [{ day: '2026-01-10', value: '310.00', currency: 'EUR' }],
  ]);
});

test('III.1.3: a known amount overwrites a missing one, and a missing one every currency of its day', async () => {
  const premium = (amount: string, currency: string) =>
    `<premium amount="${amount}" currency="${currency}"/>`;
  await accepted(regular(contract('B', premium('20', 'BGN'))));
  await accepted(corrective(about('B', premium('YYY', 'YYY'))));
  expect((await seriesOf('B')).premium).toEqual([{ day: '2026-01-10', value: null }]);
  await accepted(corrective(about('B', premium('5', 'EUR'))));
  expect((await seriesOf('B')).premium).toEqual([{ day: '2026-01-10', value: '5.00', currency: 'EUR' }]);
});

test('III.1.5: a value is deleted only with all that is paired with it, and so can move to another day', async () => {
  const paid = (day: string, more: string) =>
    `<uncoveredPremium on="${day}" amount="10" currency="EUR" ${more}/>`;
  await accepted(regular(contract('C', paid('2026-03-01', 'days="3"'))));
  expect(await faults(corrective(about('C', paid('2026-03-01', 'delete="true"'))))).toEqual([
    'III.1.5 attribute-absent',
  ]);
  expect(await faults(corrective(about('C', paid('2026-03-01', 'days="4" delete="true"'))))).toEqual([
    'III.1.5 value-not-reported',
  ]);
  await accepted(
    corrective(about('C', paid('2026-03-02', 'days="3"') + paid('2026-03-01', 'days="3" delete="true"'))),
  );
  expect((await seriesOf('C')).uncoveredPremium).toEqual([
    { day: '2026-03-02', value: '10.00', currency: 'EUR', days: '3' },
  ]);
});

test('a corrected start takes its values along, and may not pass a later one', async () => {
  await accepted(regular(contract('D', '<bonusMalus from="2026-02-01" value="B2"/>')));
  expect(await faults(corrective('<contract id="D" concludedOn="2026-03-01"/>'))).toEqual([
    'III.2.2/1.24 before-the-start',
  ]);
  await accepted(corrective('<contract id="D" concludedOn="2026-01-05"/>'));
  expect((await seriesOf('D')).bonusMalus).toEqual([
    { day: '2026-01-05', value: 'B1' },
    { day: '2026-02-01', value: 'B2' },
  ]);
});

test('a correction adds no record, and leaves none without what is mandatory', async () => {
  await accepted(
    regular(contract('E'), claim('EK', 'E', subClaim('1', '<status from="2026-03-01" value="closed"/>'))),
  );
  const refusals = {
    'I.2.4 nothing-to-correct': contract('new'),
    'III.1.3 deletion-with-data': '<contract id="E" mass="1850" delete="true"/>',
    'III.1.4 mandatory-absent': about('E', '<status value="live" delete="true"/>'),
    'III.1.6 identifier-stays': about('E', '<identifier value="E" delete="true"/>'),
    'III.1.15 closed-before-open':
      '<claim id="EK"><subClaim id="1"><status value="open" delete="true"/></subClaim></claim>',
  };
  for (const [fault, record] of Object.entries(refusals))
    expect(await faults(corrective(record))).toEqual([fault]);
});

test('III.1.3: a claim goes with its last sub-claim, and only then may its contract go', async () => {
  await accepted(regular(contract('F'), claim('FK', 'F', subClaim('1') + subClaim('2'))));
  const without = (id: string) => `<claim id="FK">${gone('subClaim', id)}</claim>`;
  expect(await faults(corrective(gone('contract', 'F'), without('1')))).toEqual([
    'III.1.3 contract-has-claims',
  ]);
  await accepted(corrective(without('1')));
  expect(await storedRecord('FK')).toMatchObject({ isDeleted: false, version: 2 });
  await accepted(corrective(gone('contract', 'F'), without('2')));
  expect(await storedRecord('FK')).toMatchObject({ isDeleted: true });
});

test('III.1.3: sub-claims go with their claim, and its identifier is free again', async () => {
  await accepted(regular(contract('G'), claim('GK', 'G', subClaim('1') + subClaim('2'))));
  await accepted(corrective(gone('claim', 'GK')));
  await accepted(regular(claim('GK', 'G', subClaim('3'))));
  const versions = await database()
    .select()
    .from(itemisedRecords)
    .where(eq(itemisedRecords.identifier, 'GK'));
  expect(versions.filter(({ isDeleted }) => !isDeleted).map(({ facts }) => facts.subClaims!.length)).toEqual([
    1,
  ]);
});

test('the same correction twice changes nothing, unless another report has come between', async () => {
  await accepted(regular(contract('H')));
  await accepted(corrective(gone('contract', 'H')));
  expect((await accepted(corrective(gone('contract', 'H')))).counts!.contract.deleted).toBe(0);
  await accepted(regular(contract('H', '', '2026-01-11')));
  expect((await accepted(corrective(gone('contract', 'H')))).counts!.contract.deleted).toBe(1);
});

test('III.2.2/1.1: a renamed contract answers to both names, and a claim can be pointed at another', async () => {
  await accepted(
    regular(contract('I', '<identifier from="2026-03-01" value="I2"/>'), contract('J'), claim('IK', 'I')),
  );
  expect((await accepted(regular(about('I2', '')))).counts!.contract.unchanged).toBe(1);
  expect((await storedRecord('IK'))!.contractId).toBe((await storedRecord('I2'))!.id);
  await accepted(corrective(gone('contract', 'I'), '<claim id="IK" contract="J"/>'));
  expect((await storedRecord('IK'))!.contractId).toBe((await storedRecord('J'))!.id);
});

test('III.2.2/2.2: a contract’s identifier is corrected or deleted only together with the claims that use it', async () => {
  const later = '<identifier from="2026-03-01" value="Q2"/>';
  await accepted(regular(contract('Q', later), claim('QK', 'Q'), claim('QL', 'Q2')));
  const corrected = about('Q', '<identifier value="Q1"/>');
  for (const record of [corrected, about('Q', later.replace('/>', ' delete="true"/>'))])
    expect((await corrective(record)).errors).toMatchObject([
      { rule: 'III.2.2/2.2', code: 'claims-keep-old-identifier', record: 'Q', params: { count: 1 } },
    ]);
  await accepted(corrective(corrected, '<claim id="QK" contract="Q1"/>'));
  expect((await storedRecord('QK'))!.contractId).toBe((await storedRecord('Q2'))!.id);
});

test('another insurer’s records look absent, and their identifiers are free', async () => {
  await accepted(regular(contract('P')));
  const other = (...records: string[]) => send('regularReport insurer="92" quarter="2026Q2"', ...records);
  for (const id of ['P', 'never']) {
    expect(await faults(send('correctiveReport insurer="92"', gone('contract', id)))).toEqual([
      'I.2.4 nothing-to-correct',
    ]);
    const borrowed = claim('PK', id).replace('contract=', 'contractInsurer="91" contract=');
    expect(await faults(other(borrowed))).toEqual(['III.2.2/2.2 unknown-contract']);
  }
  expect((await accepted(other(contract('P')))).counts!.contract.added).toBe(1);
});

import { desc } from 'drizzle-orm';
import { beforeAll, describe, expect, test } from 'vitest';
import { database } from '@/db/connection';
import { accidentProtocols } from '@/db/schema/accidents';
import { journalEntries } from '@/db/schema/journal';
import type { Caller } from '@/domain/permissions';
import type { Refusal } from '@/domain/refusal';
import { PROTOCOL, report } from '@/testing/accidents';
import { person } from '@/testing/callers';
import { withDatabase } from '@/testing/database';
import { brief, exported, load, upload } from '@/testing/imports';
import { ANA, expectRoundTrip, loadInsurers, mustLoad, vin } from '@/testing/insurance';
import { openProtocol, showAccident } from './read-accident';
import { reportProtocols, saveProtocol, withdrawProtocol } from './report-protocols';

withDatabase();

const [registrar, mvr] = [person('registrar'), person('mvr')];
let insurer: Caller;
beforeAll(async () => {
  insurer = await loadInsurers();
});

const faults = (call: Promise<unknown>) =>
  call.then(
    () => [],
    ({ code, fields }: Refusal) =>
      fields.length ? fields.map((each) => `${each.field} ${each.code}`) : [code],
  );
const stored = (id: string) => openProtocol(registrar, { id, purpose: 'Test' });
const ana = (role: string) => ({ [`${role}IdType`]: 'egn', [`${role}Id`]: ANA, [`${role}Name`]: 'Ана' });

describe('Annex 2, part 3', () => {
  test.each<[string, object, string]>([
    ['the kind is one of four', { kind: '5' }, 'kind not-in-list'],
    ['a protocol has a number', { number: '' }, 'number required'],
    ['a police report has a date', { kind: '1', date: null }, 'date police-protocol-needs-date'],
    ['a police protocol has a date', { date: null }, 'date police-protocol-needs-date'],
    ['a protocol is not older than its event', { date: '2025-02-28' }, 'date before-the-event'],
    ['a protocol is not dated ahead', { date: '2099-01-01' }, 'date not-yet-happened'],
    ['the event has a date', { eventDate: '' }, 'eventDate required'],
    [
      'the event has happened',
      { kind: '3', date: null, eventDate: '2099-01-01' },
      'eventDate not-yet-happened',
    ],
    ['the origin is K, Z or G', { origin: 'X' }, 'origin not-in-list'],
    ['origin Z names the insurer', { origin: 'Z' }, 'insurerCode insurer-of-origin'],
    ['no other origin does', { origin: 'K', insurerCode: '91' }, 'insurerCode insurer-of-origin'],
    ['the insurer is in the list', { insurerCode: '77' }, 'insurerCode unknown-insurer'],
    ['the country is of ISO 3166-1', { eventCountry: 'XX' }, 'eventCountry bad-country'],
    ['an event in Bulgaria has a settlement', { eventSettlement: null }, 'eventSettlement required'],
    ['00000 is for abroad', { eventSettlement: '00000' }, 'eventSettlement required'],
    ['abroad is 00000', { eventCountry: 'GR' }, 'eventSettlement settlement-abroad'],
    ['the settlement is in the list', { eventSettlement: '00028' }, 'eventSettlement unknown-settlement'],
    ['A has a plate or a code', { aPlate: '' }, 'aPlate required'],
    ['B has a plate or a code', { bPlate: '' }, 'bPlate required'],
    ['a code is one of the annex’s', { bPlate: 'ZZZ700' }, 'bPlate not-in-list'],
    ['a chassis number is well formed', { aVin: '#1' }, 'aVin bad-vin'],
    ['property has no chassis', { aPlate: 'ZZZ100', aVin: vin(1) }, 'aVin needs-known-vehicle'],
    ...['aOwner', 'aDriver', 'bOwner', 'bDriver'].map((role): [string, object, string] => [
      `the police send no ${role}`,
      { origin: 'K', ...ana(role) },
      `${role}Name no-persons-from-police`,
    ]),
    ['a person has no address', { aOwnerAddress: 'ул. 1' }, 'aOwnerAddress unknown-field'],
    ['an identifier is valid', { ...ana('aOwner'), aOwnerId: '7523169264' }, 'aOwnerId bad-egn'],
    ['an identifier has a type', { ...ana('aOwner'), aOwnerIdType: null }, 'aOwnerIdType required'],
    ['an identifier has a name', { ...ana('bOwner'), bOwnerName: null }, 'bOwnerName required'],
    [
      'a driver is no company',
      { aDriverIdType: 'eik', aDriverId: '175074752', aDriverName: 'А' },
      'aDriverIdType company-cannot-drive',
    ],
    ['A’s insurer comes with the policy', { aInsurerCode: '91' }, 'aPolicyNumber insurer-with-policy'],
    ['B’s policy comes with the insurer', { bPolicyNumber: 'P' }, 'bInsurerCode insurer-with-policy'],
    [
      'A’s insurer is in the list',
      { aInsurerCode: '77', aPolicyNumber: 'P' },
      'aInsurerCode unknown-insurer',
    ],
    [
      'B’s owner needs a known vehicle',
      { bPlate: 'ZZZ300', ...ana('bOwner') },
      'bOwnerName needs-known-vehicle',
    ],
    ['B’s driver needs one', { bPlate: 'ZZZ500', ...ana('bDriver') }, 'bDriverName needs-known-vehicle'],
    [
      'B’s insurer and policy need one',
      { bPlate: 'ZZZ200', bInsurerCode: '91', bPolicyNumber: 'P' },
      'bInsurerCode needs-known-vehicle, bPolicyNumber needs-known-vehicle',
    ],
    ['A or B is at fault', { atFault: 'C' }, 'atFault not-in-list'],
    ['an absent participant is not', { bPlate: 'ZZZ800', atFault: 'B' }, 'atFault nobody-at-fault'],
    ['A and B are two vehicles', { bPlate: 'св 0001 хх' }, 'bPlate same-participant'],
  ])('%s', async (_, values, expected) => {
    expect((await faults(report(registrar, values))).sort().join(', ')).toBe(expected);
  });

  test('a statement needs no date, abroad needs no settlement, and a foreign driver has a name alone', async () => {
    const abroad = { kind: '3', date: null, eventCountry: 'GR', eventSettlement: null };
    const { id } = await report(registrar, { ...abroad, bPlate: 'ZZZ901', bDriverName: 'Nikos' });
    expect(await stored(id)).toMatchObject({ origin: 'G', eventSettlement: '00000', bDriverName: 'Nikos' });
  });
});

test('the origin follows from the sender, who can claim no other', async () => {
  expect(await stored((await report(mvr)).id)).toMatchObject({ origin: 'K', insurerCode: null });
  expect(await stored((await report(insurer)).id)).toMatchObject({ origin: 'Z', insurerCode: '91' });
  await report(registrar, { insurerCode: '92' });
  expect(await faults(report(mvr, { origin: 'G' }))).toEqual(['origin not-your-origin']);
  expect(await faults(report(insurer, { origin: 'K' }))).toEqual(['origin not-your-origin']);
  expect(await faults(report(insurer, { insurerCode: '92' }))).toEqual(['insurerCode not-your-record']);
  expect(await exported('accident-protocols', { purpose: 'Test' }, insurer)).toMatchObject([
    { insurer_code: '91' },
  ]);
});

test('a repeated batch counts once, and one bad protocol refuses it whole', async () => {
  const protocols = ['201', '202'].map((number) => ({ ...PROTOCOL, number }));
  const outcomes = async () =>
    (await reportProtocols(mvr, { protocols })).items.map(({ outcome }) => outcome);
  const bad = [...protocols, { ...PROTOCOL, number: '203', date: null }];
  expect(await faults(reportProtocols(mvr, { protocols: bad }))).toEqual([
    'protocols.2.date police-protocol-needs-date',
  ]);
  expect([await outcomes(), await outcomes()]).toEqual([
    ['added', 'added'],
    ['unchanged', 'unchanged'],
  ]);
});

test('a number that the police use again in another year is another protocol', async () => {
  expect(await report(mvr, { date: '2024-03-01', eventDate: '2024-03-01' })).toMatchObject({
    outcome: 'added',
  });
});

test('a file under the annex’s own headers loads, and an export loads back unchanged', async () => {
  const file = `Вид на протокол;Номер на протокол;Дата на протокол;Произход на данните;Дата на събитие;Място на събитието – Населено място;МПС А – ДКН;МПС В – ДКН;Причинител на ПТП
    ППТП;300;02.03.2025;К;01.03.2025;68134;св 0003 хх;ZZZ100;А
    КП;301;02.03.2025;КАТ;01.03.2025;68134;ZZZ300;CB0004XX;В`;
  expect(await mustLoad('accident-protocols', file)).toMatchObject({ added: 2, warnings: [] });
  expect(
    (await exported('accident-protocols')).filter(({ number }) => String(number) >= '300'),
  ).toMatchObject([
    { kind: '2', origin: 'K', a_plate: 'CB0003XX', b_plate: 'ZZZ100', at_fault: 'A' },
    { kind: '1', origin: 'K', a_plate: 'ZZZ300', b_plate: 'CB0004XX', at_fault: 'B' },
  ]);
  expect((await upload(insurer, 'accident-protocols', file)).counts).toMatchObject({
    refused: 2,
    unchanged: 0,
  });
  await expectRoundTrip('accident-protocols');
});

test('the rules hold for the stored values of the columns that a file lacks', async () => {
  await report(registrar, { number: '400', ...ana('bOwner') });
  const file = 'kind,number,event_date,a_plate,b_plate,at_fault\n2,400,2025-03-01,CB0001XX,ZZZ300,A';
  expect(brief((await load('accident-protocols', file)).refused)).toEqual([
    '2 b_owner_name needs-known-vehicle',
  ]);
});

test('the form replaces neither a protocol nor a version that its author has not seen', async () => {
  const values = { ...PROTOCOL, number: '500' };
  const first = await saveProtocol(registrar, { values });
  const save = (changed: object, replaces?: typeof first) =>
    faults(saveProtocol(registrar, { values: { ...values, ...changed }, replaces, reason: 'Misread' }));
  expect(await save({ atFault: 'B' })).toEqual(['number protocol-exists']);
  expect(await save({ number: '501' }, first)).toEqual(['number protocol-key-stands']);
  expect(await save({ atFault: 'B' }, first)).toEqual([]);
  expect(await save({ bPlate: 'CB0009XX' }, first)).toEqual(['protocol-changed']);
  const { history } = await showAccident(registrar, { id: first.id, purpose: 'Test' });
  expect(history.filter(({ recordId }) => recordId === first.id)).toMatchObject([
    { reason: 'Misread', fields: [{ field: 'atFault', before: 'A', after: 'B' }] },
    { version: 1 },
  ]);
});

test('only its sender or the Fund withdraws a protocol, and a repeat does not bring it back', async () => {
  const { id } = await report(insurer, { number: '600' });
  const withdraw = (caller: Caller) => faults(withdrawProtocol(caller, { id, reason: 'In error' }));
  expect(await withdraw(mvr)).toEqual(['not-your-origin']);
  expect(await withdraw(person('insurer', crypto.randomUUID()))).toEqual(['not-found']);
  expect(await withdraw(insurer)).toEqual([]);
  expect(await report(insurer, { number: '600' })).toMatchObject({ outcome: 'unchanged', version: 2 });
  await report(insurer, { number: '600', withdrawn: false });
  expect(await stored(id)).toMatchObject({ withdrawn: false, version: 3 });
  await expect(database().delete(accidentProtocols)).rejects.toThrow();
});

test('persons, present or past, are shown only for a purpose, which is journalled with them', async () => {
  const { id } = await report(insurer, { number: '700', bPlate: 'CB0700XX', ...ana('aDriver') });
  await report(insurer, { number: '700', bPlate: 'CB0700XX' });
  expect(JSON.stringify(await showAccident(registrar, { id }))).not.toMatch(new RegExp(`${ANA}|Ана`));
  expect(JSON.stringify(await showAccident(registrar, { id, purpose: 'Case 7' }))).toContain(ANA);
  const [entry] = await database().select().from(journalEntries).orderBy(desc(journalEntries.id)).limit(1);
  expect(entry).toMatchObject({ purpose: 'Case 7', persons: [`egn:${ANA}`] });
});

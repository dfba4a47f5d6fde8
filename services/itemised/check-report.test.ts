import iconv from 'iconv-lite';
import { beforeAll, expect, test } from 'vitest';
import { withDatabase } from '@/testing/database';
import { loadInsurers } from '@/testing/insurance';
import { claim, contract, report, storedRecord, subClaim, take } from '@/testing/itemised';

withDatabase();
beforeAll(loadInsurers);

const first = report(
  'regularReport insurer="91" quarter="2026Q1"',
  contract('A'),
  contract('B'),
  claim('K', 'A', subClaim('1') + subClaim('2')),
);
const corrective = (...records: string[]) => report('correctiveReport insurer="91"', ...records);

test('a report with one error is refused whole, with the line, the record and the rule', async () => {
  const { state, errors } = await take(
    first.replace('id="B" concludedOn="2026-01-10" mass="1850"', 'id="B" concludedOn="2026-01-10"'),
  );
  expect(state).toBe('refused');
  expect(errors).toMatchObject([{ line: 3, record: 'B', rule: 'III.1.4', code: 'mandatory-absent' }]);
  expect(await storedRecord('A')).toBeUndefined();
});

test('a sound report is accepted, and the same again changes nothing', async () => {
  expect(await take(first)).toMatchObject({
    errors: [],
    counts: { contract: { added: 2 }, claim: { added: 1 } },
  });
  expect(await take(first)).toMatchObject({ errors: [], counts: { contract: { added: 0, unchanged: 2 } } });
  expect(await storedRecord('K')).toMatchObject({ version: 1, contractId: (await storedRecord('A'))!.id });
});

test.each([
  ['utf-8', 'Őrség-Щ'],
  ['utf-16', 'Őrség-Щ'],
  ['iso-8859-2', 'Őrség'],
  ['windows-1251', 'Щ'],
])('%s reads as the same letters', async (encoding, fleet) => {
  const xml = corrective(`<contract id="B"><fleetId value="${fleet}"/></contract>`);
  const { errors } = await take(iconv.encode(`<?xml version="1.0" encoding="${encoding}"?>${xml}`, encoding));
  expect(errors).toEqual([]);
  expect((await storedRecord('B'))!.facts.series.fleetId).toEqual([{ day: '2026-01-10', value: fleet }]);
});

test('a DTD is refused', async () => {
  const { errors } = await take(`<!DOCTYPE r [<!ENTITY a "b">]>\n${corrective()}`);
  expect(errors).toMatchObject([{ line: 1, code: 'xml-has-dtd' }]);
});

test('III.1.3: a claim goes with its last sub-claim, and only then may its contract go', async () => {
  const without = (id: string) => `<claim id="K"><subClaim id="${id}" delete="true"/></claim>`;
  const noContract = '<contract id="A" delete="true"/>';
  expect((await take(corrective(noContract, without('1')))).errors).toMatchObject([
    { code: 'contract-has-claims' },
  ]);
  await take(corrective(without('1')));
  expect(await storedRecord('K')).toMatchObject({ isDeleted: false, version: 2 });
  expect((await take(corrective(noContract, without('2')))).errors).toEqual([]);
  expect(await storedRecord('K')).toMatchObject({ isDeleted: true });
});

import iconv from 'iconv-lite';
import { beforeAll, expect, test } from 'vitest';
import { withDatabase } from '@/testing/database';
import { loadInsurers } from '@/testing/insurance';
import { accepted, claim, contract, regular, report, storedRecord, take } from '@/testing/itemised';

process.env.LIMIT_RECORDS = '3000';
withDatabase();
beforeAll(loadInsurers);

const first = report(
  'regularReport insurer="91" quarter="2026Q1"',
  contract('A'),
  contract('B'),
  claim('K', 'A'),
);
const corrective = (...records: string[]) => report('correctiveReport insurer="91"', ...records);
const fleet = (name: string) => corrective(`<contract id="B"><fleetId value="${name}"/></contract>`);
const declaring = (encoding: string, xml: string) => `<?xml version="1.0" encoding="${encoding}"?>${xml}`;
const many = (count: number, record: (id: string) => string) =>
  Array.from({ length: count }, (_, index) => record(`N${index}`));

test('a report with one error is refused whole, with the line, the record and the rule', async () => {
  const { state, errors } = await take(first.replace(/(id="B".*?) mass="1850"/, '$1'));
  expect(state).toBe('refused');
  expect(errors).toMatchObject([{ line: 3, record: 'B', rule: 'III.1.4', code: 'mandatory-absent' }]);
  expect(await storedRecord('A')).toBeUndefined();
});

test('a fault has the line of its own element, and a faulty contract’s claims are not blamed', async () => {
  const xml = first
    .replace('"car"', '"tank"')
    .replace('<reserve', '\n<reserve cost="1"')
    .replace('<vehicleCategory', '\n\n<vehicleCategory');
  expect((await take(xml)).errors).toMatchObject([
    { line: 4, level: 'contract', record: 'A' },
    { line: 7, level: 'subClaim', record: 'K › 1' },
  ]);
  expect((await take(first.replace('"car"', '"tank"'))).errorCount).toBe(1);
});

test('a sound report is accepted, and the same again changes nothing', async () => {
  expect((await accepted(take(first))).counts).toMatchObject({ contract: { added: 2 }, claim: { added: 1 } });
  expect((await accepted(take(first))).counts).toMatchObject({ contract: { added: 0, unchanged: 2 } });
  expect(await storedRecord('K')).toMatchObject({ version: 1, contractId: (await storedRecord('A'))!.id });
});

test.each(['utf-16', 'iso-8859-2', 'windows-1251'])(
  'a filed report saved anew in %s is a repeat',
  async (encoding) => {
    const saved = (xml: string) =>
      iconv.encode(declaring(encoding, xml.replaceAll('\n', '\r\n\r\n')), encoding);
    const { counts } = await accepted(take(saved(first)));
    expect(counts).toMatchObject({ contract: { unchanged: 2 }, claim: { unchanged: 1 } });
    for (const other of [first.replace('"1000"', '"1001"'), first.replace('</regularReport>', '<claim/>$&')])
      expect((await take(saved(other))).errors).toMatchObject([{ code: 'quarter-already-filed' }]);
  },
);

test.each([
  ['utf-8', 'Őrség-Щ1'],
  ['utf-16', 'Őrség-Щ2'],
  ['utf-16be', 'Őrség-Щ3'],
  ['iso-8859-2', 'Őrség'],
  ['windows-1251', 'Щъркел'],
])('%s reads as the same letters', async (encoding, name) => {
  await accepted(take(iconv.encode(declaring(encoding, fleet(name)), encoding)));
  expect((await storedRecord('B'))!.facts.series.fleetId).toEqual([{ day: '2026-01-10', value: name }]);
});

test.each([
  ['xml-has-dtd', 1, `<!DOCTYPE r [<!ENTITY a "b">]>\n${corrective()}`],
  ['xml-wrong-encoding', 2, iconv.encode(fleet('Щъркел'), 'windows-1251')],
  ['xml-wrong-encoding', 2, declaring('windows-1251', fleet('Щъркел'))],
  ['xml-unknown-encoding', 1, declaring('klingon', fleet('a'))],
  ['xml-malformed', 1, ''],
  ['xml-malformed', 2, fleet('&a;')],
  ['xml-malformed', 2, fleet('a').slice(0, -25)],
  ['xml-too-deep', 2, corrective('<a>'.repeat(32))],
  ['xml-record-too-long', 2, fleet('a'.repeat(1_100_000))],
  ['bad-attribute', 2, fleet(`a${'🚗'.repeat(100)}`)],
])('a file is refused as %s at line %i', async (code, line, xml) => {
  expect((await take(xml)).errors).toMatchObject([{ code, line }]);
});

test('a file with more records than the limit is refused', async () => {
  const { errors } = await regular(...many(3001, contract));
  expect(errors).toMatchObject([{ code: 'xml-too-many-records', line: 3002, params: { limit: 3000 } }]);
  expect(await storedRecord('N0')).toBeUndefined();
});

test('the check stops soon after a thousand errors', async () => {
  const { errors, errorCount } = await regular(...many(3000, (id) => contract(id).replace('1850', '0')));
  expect([errors.length, errors.at(-1)!.line]).toEqual([1000, 1001]);
  expect(errorCount).toBeLessThan(3000);
});

test('records far apart in a file still meet', async () => {
  const contracts = many(1500, contract);
  expect((await regular(...contracts, contract('N0'))).errors).toMatchObject([
    { line: 1502, code: 'record-repeated', params: { line: 2 } },
  ]);
  await accepted(regular(...contracts, claim('far', 'N0')));
});

import { beforeAll, describe, expect, test } from 'vitest';
import { statusesAsHappened } from '@/domain/itemised/facts';
import { describeProblem } from '@/messages';
import { locales } from '@/messages/catalogue';
import { withDatabase } from '@/testing/database';
import { loadInsurers } from '@/testing/insurance';
import { accepted, claim, contract, faults, regular, send, storedRecord, subClaim } from '@/testing/itemised';

withDatabase();
beforeAll(async () => {
  await loadInsurers();
  await accepted(regular(contract('A'), claim('K', 'A')));
});

const money = (name: string, day: string, amount = '10', currency = 'EUR') =>
  `<${name} ${day} amount="${amount}" currency="${currency}"/>`;
const status = (value: string, day: string) => `<status from="2026-${day}" value="${value}"/>`;
const lawsuit = (on: string, until: string) =>
  `<lawsuit on="2026-${on}" value="compensation" until="${until}"/>`;
const inA = (more: string) => `<contract id="A">${more}</contract>`;
const inK = (more: string) => `<claim id="K"><subClaim id="1">${more}</subClaim></claim>`;
const newContract = (sound: string, faulty: string) => contract('N').replace(sound, faulty);
const newClaim = (sound: string, faulty: string) => claim('N', 'A').replace(sound, faulty);
const ON = 'on="2026-03-01"';
const FROM = 'from="2026-03-01"';

test.each([
  ['I.2.2 after-the-period', 'a payment after the quarter', inA(money('premiumPaid', 'on="2026-07-01"'))],
  ['I.2.2 after-the-period', 'a contract after the quarter', contract('N', '', '2026-07-01')],
  ['I.2.2 after-the-period', 'a lawsuit that will end', inK(lawsuit('03-01', '2026-07-01'))],
  ['I.2.2 contract-after-claims', 'a contract among claims', inK('') + contract('N')],
  ['I.2.2 unknown-element', 'a record of no known kind', '<policy id="N"/>'],
  ['I.2.2 stray-text', 'a value as text', inA('live')],
  ['I.2.4 deletion-needs-correction', 'a deletion', '<contract id="A" delete="true"/>'],
  ['I.2.4 value-needs-correction', 'a value overwritten', inA('<bonusMalus value="B2"/>')],
  ['III.1.2(a) constant-needs-correction', 'a constant changed', '<contract id="A" mass="1900"/>'],
  [
    'III.1.2(b) two-values-a-day',
    'two statuses a day',
    inA(status('suspended', '03-01') + status('ended', '03-01')),
  ],
  [
    'III.1.2(b) two-values-a-day',
    'two reserves a day',
    inK(money('reserve', FROM) + money('reserve', FROM, '20')),
  ],
  [
    'III.1.2(b) two-values-a-day',
    'a reserve both known and missing',
    inK(money('reserve', FROM) + money('reserve', FROM, 'YYY', 'YYY')),
  ],
  ['III.1.2(c) two-sums-a-day', 'two payments a day', inK(money('payment', ON).repeat(2))],
  ['III.1.4 none-at-the-start', 'no status at the start', newContract('<status ', `<status ${FROM} `)],
  ['III.1.5 attribute-absent', 'a day with no value', inA(`<status ${FROM}/>`)],
  ['III.1.5 attribute-absent', 'a payment with no day', inK(money('payment', ''))],
  ['III.1.5 attribute-absent', 'a reserve with no day', inK(money('reserve', ''))],
  ['III.1.5 attribute-absent', 'an amount with no currency', inK(`<payment ${ON} amount="10"/>`)],
  ['III.1.5 attribute-absent', 'an uncovered premium with no days', inA(money('uncoveredPremium', ON))],
  ['III.1.5 attribute-absent', 'a lawsuit with no end', inK(`<lawsuit ${ON} value="other"/>`)],
  ['III.1.5 half-missing', 'a missing amount in a currency', inK(money('reserve', FROM, 'YYY'))],
  ['III.2.2 unknown-element', 'add-on cover (III.1.8)', inA(money('cascoPremium', FROM))],
  ['III.2.2 unknown-attribute', 'business abroad (III.1.9)', '<contract id="A" hostCountry="RO"/>'],
  ['III.2.2 unknown-element', 'reinsurance (III.1.10)', inK(money('reinsurersShare', ON))],
  ['III.2.2 unknown-element', 'costs (III.1.11)', inK(money('expense', ON))],
  ['III.2.2 unknown-attribute', 'a person', '<contract id="A" keeperName="Иван"/>'],
  ['III.1.12 record-repeated', 'two vehicles under one contract', contract('N') + contract('N')],
  ['III.1.13 claim-needs-sub-claim', 'a claim with no sub-claim', claim('N', 'A', '')],
  [
    'III.1.13 record-repeated',
    'two injured parties under one sub-claim',
    claim('N', 'A', subClaim('1').repeat(2)),
  ],
  ['III.1.13 record-repeated', 'one claim twice', claim('N', 'A') + claim('N', 'A')],
  [
    'III.1.13 not-of-this-kind',
    'a person in a vehicle’s sub-claim',
    newClaim('citizenship="YYY"', 'citizenship="BG"'),
  ],
  [
    'III.1.13 not-of-this-kind',
    'a vehicle in an injury',
    newClaim('"vehicle" vehicleCountry="BG"', '"injury" vehicleCountry="YYY"'),
  ],
  ['III.1.15 closed-before-open', 'a sub-claim that is only closed', newClaim('"open"', '"closed"')],
  ['III.1.15 closed-before-open', 'closed twice', inK(status('closed', '03-01') + status('closed', '03-05'))],
  [
    'III.2.2/1.1 identifier-taken',
    'another contract’s identifier',
    contract('N', `<identifier ${FROM} value="A"/>`),
  ],
  ['III.2.2/1.1 bad-attribute', 'a blank identifier', contract(' ')],
  ['III.2.2/1.4 before-the-start', 'a status before the contract', inA(status('suspended', '01-09'))],
  ['III.2.2/1.6 bad-attribute', 'a day that does not exist', contract('N', '', '2026-02-30')],
  ['III.2.2/1.7 bad-attribute', 'an anniversary that does not exist', newContract('01-09', '04-31')],
  ['III.2.2/1.9 bad-attribute', 'a code off the list (III.2.1)', newContract('"car"', '"tank"')],
  ['III.2.2/1.13 bad-attribute', 'a mass of nothing', newContract('1850', '0')],
  ['III.2.2/1.17 born-after-the-contract', 'an unborn keeper', newContract('1980', '2027')],
  ['III.2.2/1.18 bad-attribute', 'a postcode of five digits', newContract('4000', '40000')],
  ['III.2.2/1.26 bad-attribute', 'a negative premium', newContract('"300"', '"-300"')],
  ['III.2.2/1.26 bad-attribute', 'a part of a cent', newContract('"300"', '"300.005"')],
  [
    'III.2.2/1.31 bad-attribute',
    'a currency that does not exist',
    inA(money('premiumPaid', ON, '10', 'LEV')),
  ],
  ['III.2.2/1.34 bad-attribute', 'no uncovered days', inA(money('uncoveredPremium', `${ON} days="0"`))],
  ['III.2.2/2.2 unknown-contract', 'a claim with no contract', claim('N', 'nowhere')],
  [
    'III.2.2/2.3 identifier-taken',
    'another claim’s identifier',
    claim('N', 'A', `<identifier ${FROM} value="K"/>${subClaim('1')}`),
  ],
  ['III.2.2/2.6 bad-attribute', 'a country that does not exist', newClaim(' country="BG"', ' country="XX"')],
  [
    'III.2.2/3.1 identifier-taken',
    'another sub-claim’s identifier',
    `<claim id="K">${subClaim('2', `<identifier ${FROM} value="1"/>`)}</claim>`,
  ],
  [
    'III.2.2/3.7 lawsuits-overlap',
    'a suit during a pending one',
    inK(lawsuit('03-01', 'pending') + lawsuit('04-01', '2026-05-01')),
  ],
  [
    'III.2.2/3.7 lawsuits-overlap',
    'suits side by side',
    inK(lawsuit('03-01', '2026-04-02') + lawsuit('04-01', '2026-05-01')),
  ],
  ['III.2.2/3.9 lawsuit-ends-before-start', 'a suit that ends first', inK(lawsuit('03-01', '2026-02-28'))],
  ['III.2.2/3.10 before-the-start', 'a payment before the event', inK(money('payment', 'on="2026-01-31"'))],
  ['III.2.2/3.19 bad-attribute', 'a negative reserve', inK(money('reserve', FROM, '-1'))],
])('%s: %s', async (fault, _, record) => {
  const verdict = regular(record);
  expect(await faults(verdict)).toEqual([fault]);
  const [error] = (await verdict).errors;
  expect(error!.line).toBe(2);
  for (const locale of locales) expect(describeProblem(error!, locale)).toMatch(/\.$/);
});

test.each([
  ['III.1.1 report-of-nobody', 'regularReport insurer="55" quarter="2026Q2"'],
  ['III.1.1 attribute-absent', 'regularReport quarter="2026Q2"'],
  ['I.2.2 not-a-report', 'annualReport insurer="91"'],
  ['I.2.2 quarter-not-begun', 'regularReport insurer="91" quarter="2026Q3"'],
  ['I.2.3 attribute-absent', 'gapFillingReport insurer="91" quarter="2026Q2"'],
  ['I.2.3 no-open-call', 'gapFillingReport insurer="91" quarter="2026Q2" call="1"'],
  ['I.2.5 no-open-call', 'transferReport insurer="92" call="1" from="91" on="2026-04-01"'],
])('%s: <%s>', async (fault, root) => {
  expect(await faults(send(root))).toEqual([fault]);
});

describe('III.1.4: a new record is refused without', () => {
  test.each([
    ...[
      'concludedOn',
      'mass',
      'keeperBirthYear',
      'status',
      'anniversary',
      'vehicleCategory',
      'modeOfUse',
      'keeperPostcode',
      'grouping',
      'bonusMalus',
      'premium',
      'paymentFrequency',
    ].map((name) => [name, contract('N')]),
    ...[
      'contract',
      'eventDate',
      'country',
      'kind',
      'vehicleCountry',
      'vehicleCategory',
      'citizenship',
      'status',
      'reserve',
    ].map((name) => [name, claim('N', 'A')]),
  ])('%s', async (attribute, record) => {
    const { errors } = await regular(
      record.replace(new RegExp(` ${attribute}="[^"]*"|<${attribute} [^>]*>`), ''),
    );
    expect(errors).toMatchObject([{ rule: 'III.1.4', code: 'mandatory-absent', params: { attribute } }]);
  });
});

test('III.1.4: a missing-value code is stored as no value, and Sofia’s postcode as its own', async () => {
  const postcodes = `<keeperPostcode ${FROM} value="1000"/><keeperPostcode from="2026-04-01" value="KUL"/>`;
  const unknown = contract('M', postcodes + money('uncoveredPremium', `${ON} days="9999"`))
    .replace('1850', '999999')
    .replace('1980', '1000')
    .replace('4000', '9999')
    .replace('"300" currency="EUR"', '"YYY" currency="YYY"');
  const abroad = claim('L', 'M')
    .replace(' country="BG"', ' country="YYY"')
    .replace('vehicleCountry="BG"', 'vehicleCountry="KUL"');
  await accepted(regular(unknown, abroad));
  expect((await storedRecord('M'))!.facts).toMatchObject({
    constants: { mass: null, keeperBirthYear: null },
    series: {
      keeperPostcode: [{ value: null }, { value: '1000' }, { value: 'KUL' }],
      premium: [{ value: null }],
      uncoveredPremium: [{ value: '10.00', days: null }],
    },
  });
  expect((await storedRecord('L'))!.facts).toMatchObject({
    constants: { country: null },
    subClaims: [{ constants: { vehicleCountry: 'KUL', citizenship: null } }],
  });
});

test('III.2.2: a value with no day takes effect with the contract or the event, and a claim is under the sender’s contract', async () => {
  const days = ({ series }: { series: Record<string, { day: string }[]> }) =>
    Object.values(series).map(([first]) => first!.day);
  expect(new Set(days((await storedRecord('A'))!.facts))).toEqual(new Set(['2026-01-10']));
  const { facts } = (await storedRecord('K'))!;
  expect(facts).toMatchObject({
    constants: { contractInsurer: '91' },
    series: { identifier: [{ day: '2026-02-01' }] },
    subClaims: [{ series: { identifier: [{ day: '2026-02-01' }], status: [{ day: '2026-02-01' }] } }],
  });
});

test('III.1.2: each currency has its own value on a day', async () => {
  const both = (name: string, day: string) => money(name, day, '5') + money(name, day, '7.5', 'HUF');
  await accepted(regular(claim('C', 'A', subClaim('1', both('reserve', FROM) + both('payment', ON)))));
  const { reserve, payment } = (await storedRecord('C'))!.facts.subClaims![0]!.series;
  const expected = [
    { day: '2026-03-01', value: '5.00', currency: 'EUR' },
    { day: '2026-03-01', value: '7.50', currency: 'HUF' },
  ];
  expect([reserve!.slice(1), payment]).toEqual([expected, expected]);
});

test('III.1.2(b): a sub-claim closed on 10.03, and reopened and closed on 11.03, reopens under 10.03', async () => {
  const sameDay = status('open', '03-10') + status('closed', '03-10');
  await accepted(regular(claim('R', 'A', subClaim('1', sameDay + status('closed', '03-11')))));
  const statuses = (await storedRecord('R'))!.facts.subClaims![0]!.series.status!;
  expect(statusesAsHappened(statuses, '2026-02-01').map(({ day, value }) => `${day} ${value}`)).toEqual([
    '2026-02-01 open',
    '2026-03-10 closed',
    '2026-03-11 open',
    '2026-03-11 closed',
  ]);
});

describe('III.1.14: the list of claims holds only what belongs to a particular event, and so refuses', () => {
  test.each([
    ['a claim of no event', newClaim('2026-02-01', 'YYY'), 'III.2.2/2.5 bad-attribute'],
    ['a claim under no contract', newClaim(' contract="A"', ''), 'III.1.4 mandatory-absent'],
    ['a sub-claim outside a claim', subClaim('1'), 'I.2.2 unknown-element'],
    ['a reserve for the whole portfolio', money('reserve', FROM), 'I.2.2 unknown-element'],
    ['a reserve on a contract', inA(money('reserve', FROM)), 'III.2.2 unknown-element'],
    ['a share of IBNR on a sub-claim', inK(money('ibnr', FROM)), 'III.2.2 unknown-element'],
  ])('%s', async (_, record, fault) => {
    expect(await faults(regular(record))).toEqual([fault]);
  });
});

test('III.2.2/1.22: a vehicle that leaves its fleet has no fleet identifier from that day', async () => {
  const leaves = `<grouping ${FROM} value="individual"/><fleetId ${FROM} value="YYY"/>`;
  await accepted(regular(contract('F', `<fleetId value="F-1"/>${leaves}`).replace('individual', 'fleet')));
  expect((await storedRecord('F'))!.facts.series.fleetId).toEqual([
    { day: '2026-01-10', value: 'F-1' },
    { day: '2026-03-01', value: null },
  ]);
});

test('III.1.15: a sub-claim that closes on the day of the event opens under the day before', async () => {
  const closed = claim('S', 'A', subClaim('1', status('closed', '02-01')));
  expect(await faults(regular(closed))).toEqual(['III.1.15 closed-before-open']);
  await accepted(regular(closed.replace('<status value="open"/>', status('open', '01-31'))));
});

test('III.2.2/3.7: a regular report ends a pending lawsuit, and another may follow it', async () => {
  await accepted(regular(inK(lawsuit('03-01', 'pending'))));
  await accepted(regular(inK(lawsuit('03-01', '2026-04-01') + lawsuit('05-01', 'pending'))));
  expect(await faults(regular(inK(lawsuit('03-01', '2026-04-02'))))).toEqual([
    'I.2.4 value-needs-correction',
  ]);
  expect((await storedRecord('K'))!.facts.subClaims![0]!.series.lawsuit).toMatchObject([
    { until: '2026-04-01' },
    { until: 'pending' },
  ]);
});

import { beforeAll, describe, expect, test } from 'vitest';
import { person } from '@/testing/callers';
import { withDatabase } from '@/testing/database';
import { produce, produceAndFile, reconciled } from '@/testing/from-registers';
import { mustLoad, vin } from '@/testing/insurance';
import { address, at, car, company, faults, policyOf, sticker, withInsurers } from '@/testing/policies';
import { changePolicy } from '../policies/change-policy';
import { correctPremium } from '../policies/correct-premium';
import { annulPolicy } from '../policies/end-policy';
import { produceReport } from './produce-report';

withDatabase();
const insurers = withInsurers();

/** The lines of one kind of element, from its first attribute on. */
const all = (xml: string, name: string) =>
  [...xml.matchAll(new RegExp(`<${name} (.*?)/?>`, 'g'))].map(([, attributes]) =>
    attributes!.replace(/\w+="(.*?)"/g, '$1'),
  );
const holding = (xml: string, name: string, mark: string) =>
  xml.match(new RegExp(`<${name} .*?</${name}>`, 'gs'))!.find((record) => record.includes(mark))!;

describe('a contract', () => {
  let xml: string;
  beforeAll(async () => {
    const born1980 = { idType: 'egn', id: '8001010008', name: 'Първи Собственик', address };
    const premiums = { premium: { amount: '400.00', currency: 'BGN' }, secondPremium: { amount: '380.00' } };
    const vehicle = car({ ...premiums, owners: [born1980], massF1: 1850, sticker: sticker('2025-05-30') });
    const { id } = await insurers.issue(policyOf([vehicle], { instalments: 8 }), '2025-05-10T10:00');
    const abroad = { ...company, address: { country: 'GR', postcode: '1000', line: 'Οδός 1' } };
    const change = { id, reason: 'Продажба', owners: [abroad], vehicle: { kind: 'truck', massF1: 3400 } };
    await at('2025-09-03T10:00', () => changePolicy(insurers.first, { ...change, amendedAt: '2025-09-01' }));
    for (const date of ['2025-11-03', '2026-02-02'])
      await at(date, () => correctPremium(insurers.first, { id, date, premium: { amount: '-20.00' } }));

    const ordinary = () => car({ sticker: sticker('2026-05-30') });
    await insurers.issue(policyOf([ordinary(), ordinary()]), '2026-04-06T10:00');
    const unsigned = await insurers.issue(policyOf([ordinary()]), '2026-04-06T10:00');
    await at('2026-04-06T11:00', () => annulPolicy(insurers.first, { id: unsigned.id }));
    await mustLoad('vehicles', `plate,vin,kind,mass_f1\nCB1111XX,${vin(901)},bus,18000`);
    await mustLoad(
      'policies',
      `insurer_code,number,vin,starts_at,ends_at,kind
       99,P,${vin(901)},2025-04-01,2026-03-31,3
       99,PASSENGERS,${vin(902)},2026-04-01,2027-03-31,2
       98,OTHERS,${vin(903)},2026-04-01,2027-03-31,1`,
    );
    xml = await produce('2026Q2');
  });

  test('III.1.8 and 1.12: is one vehicle of the insurer’s liability cover that was not annulled', () => {
    expect(all(xml, 'contract').filter((line) => line.startsWith('BG/'))).toEqual([
      'BG/99/125000000001-M 2025-05-10 1850 1980',
      'BG/99/126000000001-G/1 2026-04-06 999999 1000',
      'BG/99/126000000001-G/2 2026-04-06 999999 1000',
    ]);
    expect(all(xml, 'contract')).toHaveLength(4);
    expect(all(xml, 'fleetId')).toEqual(Array(2).fill('2026-04-06 BG/99/126000000001-G'));
  });

  test('keeps what held before a change, and marks a foreign postcode', () => {
    const contract = holding(xml, 'contract', '-M');
    expect(all(contract, 'vehicleCategory')).toEqual(['2025-05-10 car', '2025-09-01 truck']);
    expect(all(contract, 'keeperPostcode').at(-1)).toBe('2025-09-01 KUL');
    expect(all(contract, 'paymentFrequency')).toEqual(['2025-05-10 quarterly']);
  });

  test('has the running year’s premium: 380 leva are 194.29 euro, less a refund of 20', () => {
    expect(all(holding(xml, 'contract', '-M'), 'premium')).toEqual([
      '2025-05-10 400.00 BGN',
      '2025-11-03 380.00 BGN',
      '2026-02-02 0.00 BGN',
      '2026-02-02 174.29 EUR',
      '2026-05-10 0.00 EUR',
      '2026-05-10 380.00 BGN',
    ]);
  });

  test('III.1.4: of a past policy takes its vehicle from the register, and reports the rest as missing', () => {
    const contract = holding(xml, 'contract', 'mass="18000"');
    expect(all(contract, 'status')).toEqual(['2025-04-01 live', '2026-04-01 ended']);
    expect(
      ['anniversary', 'vehicleCategory', 'keeperPostcode', 'premium'].flatMap((name) => all(contract, name)),
    ).toEqual(['03-31', 'bus', '9999', 'YYY YYY'].map((value) => `2025-04-01 ${value}`));
  });
});

describe('a claim', () => {
  let [first, second] = ['', ''];
  beforeAll(async () => {
    await mustLoad(
      'claims',
      `insurer_code,number,policy_number,event_date,filed_on,reserve,damage_kind,damaged_object,claim_type
       99,CAR,P,2025-12-01,2025-12-01,1000,1,ZZZ901,
       99,PERSON,P,2025-12-01,2026-04-02,7000,2,ZZZ400,
       99,CASCO,,2026-02-01,2026-02-01,555,1,CB1111XX,casco
       GF,FUND,,2026-02-01,2026-02-01,555,1,ZZZ100,`,
    );
    await mustLoad(
      'claim-movements',
      `insurer_code,claim_number,reference,date,reserve_change,payment,refused_on,reopened_on
       99,CAR,1,2025-12-01,,,2025-12-01,
       99,CAR,2,2025-12-02,0,,,2025-12-02
       99,CAR,3,2026-01-15,-100,100,,
       99,CAR,4,2026-01-15,-411.29,400,,
       99,CAR,5,2026-04-01,50,-30,,`,
    );
    [first, second] = [await produceAndFile('2026Q1'), await produceAndFile('2026Q2')];
  });

  test('III.1.8 and 1.13: is one accident under a liability policy, with a sub-claim for each party that has filed', () => {
    const kinds = (xml: string) => all(xml, 'subClaim').map((line) => line.slice(37));
    expect(all(second, 'claim')).toEqual(all(first, 'claim'));
    expect(kinds(first)).toEqual(['vehicle KUL YYY YYY']);
    expect(kinds(second).sort()).toEqual(['injury YYY YYY YYY', 'vehicle KUL YYY YYY']);
  });

  test('III.1.2(b) and 1.15: is open before it closes, and reopens under the day before', () => {
    const statuses = ['2025-11-30 open', '2025-12-01 closed', '2025-12-01 open', '2026-01-15 closed'];
    expect(all(holding(first, 'subClaim', 'KUL'), 'status')).toEqual(statuses);
    expect(all(holding(second, 'subClaim', 'KUL'), 'status')).toEqual([...statuses, '2026-03-31 open']);
  });

  test('III.1.2(c): has one sum a day, and its 1,000 leva of reserve become 511.29 euro once', () => {
    const subClaim = holding(second, 'subClaim', 'KUL');
    expect(all(subClaim, 'payment')).toEqual(['2026-01-15 500.00 EUR', '2026-04-01 -30.00 EUR']);
    expect(all(subClaim, 'reserve')).toEqual([
      '2025-12-01 1000.00 BGN',
      '2026-01-15 0.00 BGN',
      '2026-01-15 0.00 EUR',
      '2026-04-01 50.00 EUR',
    ]);
  });

  test('brings its ended contract along, and counts in the totals', async () => {
    expect(await produce('2026Q3')).toContain('mass="18000"');
    expect((await reconciled('2026Q1')).differences.total).toBe(0);
    expect((await reconciled('2026Q2')).totals.map((total) => Object.values(total).join(' '))).toEqual([
      'premium BGN 380.00 380.00 0.00',
      'premium EUR 600.00 600.00 0.00',
      'paid EUR -30.00 -30.00 0.00',
      'reserve EUR 7050.00 7050.00 0.00',
    ]);
  });
});

test('an insurer gets only its own report, and staff must name one and a quarter that has begun', async () => {
  const quarter = '2026Q2';
  expect((await produceReport(insurers.second, { quarter })).fileName).toBe('itemised-98-2026Q2-regular.xml');
  expect(await faults(produceReport(insurers.second, { quarter, insurerCode: '99' }))).toEqual(['not-found']);
  const refusal = (input: object) => faults(produceReport(person('kfn'), { quarter, ...input }));
  expect(await refusal({})).toEqual(['insurerCode required']);
  expect(await refusal({ insurerCode: '55' })).toEqual(['insurerCode unknown-insurer']);
  expect(await refusal({ insurerCode: '99', quarter: '2099Q1' })).toEqual(['quarter quarter-not-begun']);
  expect(await refusal({ insurerCode: '99', kind: 'gap-filling' })).toEqual(['call required']);
});

test('III.2.2/1.26: a premium is single only if it is the whole contract’s', async () => {
  const paidAtOnce = (more: object) =>
    policyOf([car({ sticker: sticker('2026-10-30'), ...more })], { instalments: 1 });
  const oneYear = await insurers.issue(paidAtOnce({}), '2026-10-05T10:00');
  const twoYears = await insurers.issue(
    paidAtOnce({ secondPremium: { amount: '280.00' } }),
    '2026-10-05T10:00',
  );
  const xml = await at('2026-10-06', () => produce('2026Q4'));
  expect(
    [oneYear, twoYears].flatMap(({ number }) =>
      all(holding(xml, 'contract', `"${number}"`), 'paymentFrequency'),
    ),
  ).toEqual(['2026-10-05 single', '2026-10-05 other']);
});

import { beforeAll, describe, expect, test } from 'vitest';
import { database } from '@/db/connection';
import { holdLock } from '@/db/locks';
import { marketShares } from '@/db/schema/market';
import type { Caller } from '@/domain/permissions';
import { person } from '@/testing/callers';
import { withDatabase } from '@/testing/database';
import { claim, contract, subClaim } from '@/testing/itemised';
import { callTransfer, file, loadMarketInsurers } from '@/testing/market';
import { atTime } from '../clock';
import { readMarket } from './read-market';
import { refreshMarket, uncountedReports } from './refresh-market';

withDatabase();

let ids: Record<string, string>;
beforeAll(async () => {
  ids = await loadMarketInsurers();
});

const regular = (insurer: number, quarter: string) =>
  `regularReport insurer="${insurer}" quarter="${quarter}"`;

/** A car from 01.01.2026, so that the first quarter has 90 days of it and the second 91. */
const car = (id: string, premium = '300 EUR', more = '') => {
  const [amount, currency] = premium.split(' ');
  return contract(id, more, '2026-01-01').replace(
    'amount="300" currency="EUR"',
    `amount="${amount}" currency="${currency}"`,
  );
};
const bus = (id: string, premium?: string) => car(id, premium).replace('"car"', '"bus"');

/** Each row as `measure currency category`, with its figures. */
async function figures(input = {}, caller: Caller = person('kfn'), day = '2026-12-01') {
  const { tables, ...market } = await atTime(`${day}T10:00Z`, () => readMarket(caller, input));
  const rows = tables.flatMap(({ measure, currency, rows }) =>
    rows.map((row) => [[measure, currency, row.category].filter(Boolean).join(' '), row.figures] as const),
  );
  return { ...market, rows: Object.fromEntries(rows) };
}

test('with no report there are no figures', async () => {
  expect(await figures()).toMatchObject({ quarters: [], rows: {}, isStale: false });
});

describe('the supervisor’s figures', () => {
  test('are the arithmetic of the reported contracts and claims', async () => {
    const paid =
      '<payment on="2026-03-01" amount="400" currency="EUR"/><reserve from="2026-03-01" amount="700" currency="EUR"/>';
    const recovered = '<recovery on="2026-03-05" amount="50" currency="EUR"/>';
    await file(
      '2026-04-10',
      regular(91, '2026Q1'),
      car('A'),
      car('LEVA', '1000 BGN'),
      car('MISSING', 'YYY YYY'),
      car('DOLLARS', '250 USD'),
      car('ENDED', '900 EUR', '<status from="2026-02-10" value="ended"/>'),
      car(
        'PAUSED',
        '100 EUR',
        '<status from="2026-01-11" value="suspended"/><status from="2026-03-22" value="live"/>',
      ),
      car('REBUILT', '500 EUR', '<vehicleCategory from="2026-02-01" value="bus"/>'),
      claim('K1', 'A', subClaim('1', paid + recovered) + subClaim('2')),
      claim('K2', 'LEVA', subClaim('1').replace('"EUR"', '"BGN"')),
      claim(
        'K3',
        'MISSING',
        subClaim('1').replace('amount="1000" currency="EUR"', 'amount="YYY" currency="YYY"'),
      ),
      claim('K4', 'REBUILT'),
    );
    expect((await figures()).rows).toEqual({
      'contracts all': [6],
      'contracts car': [5],
      'contracts bus': [1],
      // BGN 1000.00 is EUR 511.29. The missing premium and the dollars are in neither the sum nor the count.
      'premium EUR all': [352.82], // (300 + 511.29 + 100 + 500) / 4
      'premium EUR car': [303.76], // (300 + 511.29 + 100) / 3
      'premium EUR bus': [500],
      'premium USD all': [250],
      'premium USD car': [250],
      // Cars have 4 × 90 + 40 + (10 + 10) + 31 = 451 days, and the bus 59.
      'frequency all': [2.8627], // 4 × 365 / 510
      'frequency car': [2.4279], // 3 × 365 / 451
      'frequency bus': [6.1864], // 365 / 59
      'claim EUR all': [1203.76], // (2100 + 511.29 + 1000) / 3
      'claim EUR car': [1305.65], // (400 + 700 + 1000 + 511.29) / 2, a half going up
      'claim EUR bus': [1000],
    });
  });

  test('III.1.3: a correction acts backwards, and a deleted record counts nothing', async () => {
    const deleted = (level: string, names: string) =>
      names.split(' ').map((id) => `<${level} id="${id}" delete="true"/>`);
    await file(
      '2026-04-20',
      'correctiveReport insurer="91"',
      '<contract id="A"><premium amount="200" currency="EUR"/></contract>',
      ...deleted('contract', 'LEVA MISSING DOLLARS ENDED PAUSED REBUILT'),
      ...deleted('claim', 'K2 K3 K4'),
    );
    expect((await figures({ insurerId: ids[91] })).rows).toMatchObject({
      'contracts all': [1],
      'premium EUR all': [200],
      'frequency all': [4.0556], // 365 / 90
      'claim EUR all': [2100],
    });
  });

  test('a transfer shares a contract’s days between its holders, and doubles nothing', async () => {
    await file('2026-07-05', regular(91, '2026Q2'), claim('K5', 'A').replaceAll('2026-02-0', '2026-04-0'));
    await file('2026-07-05', regular(92, '2026Q2'));
    await figures();
    const moved = ['<contract id="A" newId="A2"/>', '<claim id="K5" newId="K6"/>'];
    await file('2026-07-10', await callTransfer(ids, '91', '92', '2026-05-01'), ...moved);
    expect((await figures()).rows).toMatchObject({
      'contracts all': [1, 1],
      'frequency all': [4.0556, 4.011],
    });
    // The claim stays with the insurer that was on risk, for the 30 days of April.
    expect((await figures({ insurerId: ids[91] })).rows).toMatchObject({
      'contracts all': [1, null],
      'frequency all': [4.0556, 12.1667],
    });
    expect((await figures({ insurerId: ids[92] })).rows).toMatchObject({
      'contracts all': [1],
      'frequency all': [0],
    });
  });

  test('the new holder’s correction changes the former holder’s figures, and a second refresh changes nothing', async () => {
    await file(
      '2026-07-12',
      'correctiveReport insurer="92"',
      '<contract id="A2"><premium amount="240" currency="EUR"/></contract>',
    );
    await Promise.all([refreshMarket(), refreshMarket()]);
    expect(await uncountedReports(database())).toEqual([]);
    const once = await database().select().from(marketShares);
    await refreshMarket();
    expect(await database().select().from(marketShares)).toEqual(once);
    expect((await figures({ insurerId: ids[91] })).rows['premium EUR all']).toEqual([240, null]);
  });

  test('a report sent within its quarter counts the days up to its own, and the quarter is marked', async () => {
    await file('2026-07-20', regular(92, '2026Q3'), claim('K7', 'A2').replaceAll('2026-02-0', '2026-07-0'));
    const { rows, incomplete } = await figures();
    expect(rows['frequency all']).toEqual([4.0556, 4.011, 18.25]); // 365 / 20
    expect(incomplete).toEqual(['2026Q3']);
  });
});

describe('an insurer', () => {
  const asInsurer = (code: number, day?: string) => figures({}, person('insurer', ids[code]), day);

  test('sees a figure only with three others in it, and never one that gives a withheld one away', async () => {
    for (const code of [93, 94, 95]) await file('2026-04-10', regular(code, '2026Q1'), car('C', '240 EUR'));
    expect((await asInsurer(91)).rows).toEqual({
      'contracts all': [4],
      'contracts car': [4],
      'premium EUR all': [240],
      'premium EUR car': [240],
    });

    // With the cars shown, the total would give the one bus.
    await file('2026-07-10', regular(93, '2026Q2'), bus('B', '240 EUR'));
    for (const code of [94, 95]) await file('2026-07-10', regular(code, '2026Q2'));
    expect((await asInsurer(91)).rows).toEqual({ 'contracts all': [5, 5], 'premium EUR all': [240, 240] });
  });

  test('sees a quarter 45 days after its end, once everyone’s report of it is counted', async () => {
    expect(await asInsurer(91, '2026-08-14')).toMatchObject({
      quarters: ['2026Q1'],
      incomplete: ['2026Q2', '2026Q3'],
    });
    expect(await asInsurer(91, '2026-08-15')).toMatchObject({ quarters: ['2026Q1', '2026Q2'] });
    for (const code of [92, 93, 94]) await file('2026-10-10', regular(code, '2026Q3'));
    expect((await asInsurer(91)).incomplete).toEqual(['2026Q3']);
    await file('2026-10-10', regular(95, '2026Q3'));
    // While the job counts the last report, the totals lack that insurer, and the difference would be its figures.
    await database().transaction(async (job) => {
      await holdLock(job, 'market');
      expect(await asInsurer(91)).toMatchObject({ isStale: true, incomplete: ['2026Q3'] });
    });
    expect((await asInsurer(91)).incomplete).toEqual([]);
  });

  test('cannot ask for one insurer', async () => {
    await expect(figures({ insurerId: ids[93] }, person('insurer', ids[91]))).rejects.toMatchObject({
      kind: 'forbidden',
    });
  });
});

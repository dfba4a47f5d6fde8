import { buffer } from 'node:stream/consumers';
import { sql } from 'drizzle-orm';
import { beforeAll, expect, test } from 'vitest';
import type { Caller } from '@/domain/permissions';
import { person } from '@/testing/callers';
import { withDatabase } from '@/testing/database';
import { loadInsurers, mustLoad, vin } from '@/testing/insurance';
import { writeDirectly } from '@/testing/writes';
import { atTime } from '../clock';
import { exportPremiumIncome, reportPremiumIncome } from './report-income';

withDatabase();

const registrar = person('registrar');
let serial = 0;

async function conclude(
  number: string,
  at: string,
  premium: string,
  { code = 91, currency = 'EUR', annulledAt = '' } = {},
) {
  await mustLoad(
    'policies',
    `number,insurer_code,vin,concluded_at,starts_at,ends_at,premium,currency,annulled_at
     ${number},${code},${vin(++serial)},${at},${at || '2010-06-01'},2040-01-01,${premium},${currency},${annulledAt}`,
  );
}

function correct(number: string, date: string, amount: string) {
  return writeDirectly((tx) =>
    tx.execute(sql`
      insert into premium_corrections (policy_id, date, period, amount, currency, due_on, received_on)
      select id, ${date}, 1, ${amount}, 'EUR', ${date}, ${date} from policies where number = ${number}`),
  );
}

async function income(year: number, caller = registrar, written: 'domestic' | 'abroad' = 'domestic') {
  const { rows } = (await reportPremiumIncome(caller, { year }))[written];
  return rows.map((row) => `${row.insurerCode} ${row.currency} ${row.income} ${row.expense}`);
}

let insurer: Caller;
beforeAll(async () => {
  insurer = await loadInsurers();
});

test('a correction adjusts the year of conclusion, and a later negative sum is an expense', async () => {
  await conclude('A', '2026-11-10', '300.00');
  await correct('A', '2026-12-15', '-20.00');
  await correct('A', '2027-02-01', '50.00');
  await correct('A', '2027-03-01', '-80.00');
  expect(await income(2026)).toEqual(['91 EUR 280.00 0.00']);
  expect(await income(2027)).toEqual(['91 EUR 0.00 30.00']);
  expect((await reportPremiumIncome(registrar, { year: 2027, earlierYears: 1 })).earlier).toMatchObject([
    { year: 2026, income: '280.00' },
  ]);
});

test('later corrections of two policies are not set off against each other', async () => {
  await conclude('B', '2028-01-10', '100.00');
  await correct('A', '2029-01-01', '-10.00');
  await correct('B', '2029-12-31', '25.00');
  expect(await income(2029)).toEqual(['91 EUR 25.00 10.00']);
});

test('all three periods and the passenger accident premium count in the year of conclusion', async () => {
  await conclude('C', '2030-05-01', '100.00');
  await writeDirectly(async (tx) => {
    await tx.execute(
      sql`update policies set accident_premium = 0.45, accident_currency = 'EUR' where number = 'C'`,
    );
    await tx.execute(
      sql`update policy_objects set second_premium = 20, third_premium = 3 where vin = ${vin(serial)}`,
    );
  });
  expect([await income(2030), await income(2031)]).toEqual([['91 EUR 123.45 0.00'], []]);
});

test('an annulled policy counts nothing, and nor do its corrections', async () => {
  await conclude('D', '2032-05-01', '100.00', { annulledAt: '2032-05-02' });
  await correct('D', '2032-05-01', '5.00');
  expect(await income(2032)).toEqual([]);
});

test('the year is that of conclusion in Sofia, or of the start when that is unknown', async () => {
  await conclude('E', '2011-12-31T21:59Z', '1.00');
  await conclude('F', '2011-12-31T22:00Z', '2.00');
  await conclude('G', '', '3.00');
  expect([await income(2010), await income(2011), await income(2012)]).toEqual([
    ['91 EUR 3.00 0.00'],
    ['91 EUR 1.00 0.00'],
    ['91 EUR 2.00 0.00'],
  ]);
});

test('rows keep their currency, leva are converted once in the total, and an insurer sees only itself', async () => {
  // Converted one by one, the two would make 511.30.
  await conclude('H', '2020-05-01', '500.00', { currency: 'BGN' });
  await conclude('I', '2020-05-01', '500.00', { currency: 'BGN', code: 92 });
  await conclude('J', '2020-05-01', '7.00', { currency: 'USD', code: 92 });
  expect(await income(2020)).toEqual(['91 BGN 500.00 0.00', '92 BGN 500.00 0.00', '92 USD 7.00 0.00']);
  expect((await reportPremiumIncome(registrar, { year: 2020 })).domestic.totals).toEqual([
    { currency: 'EUR', income: '511.29', expense: '0.00' },
    { currency: 'USD', income: '7.00', expense: '0.00' },
  ]);
  expect(await income(2020, insurer)).toEqual(['91 BGN 500.00 0.00']);
  const { content } = await exportPremiumIncome(insurer, { year: 2020, format: 'json' });
  expect(JSON.parse(String(await buffer(content)))).toMatchObject([
    { written: 'domestic', insurer_code: '91', income: '500.00' },
  ]);
});

test('policies written abroad follow the same rules, apart', async () => {
  await atTime('2024-06-01T12:00Z', () =>
    mustLoad(
      'policies-abroad',
      `insurer_code,number,kind,host_country,concluded_on,starts_on,ends_on,premium,currency,corrected_on,premium_correction
       92,R,1,RO,2023-11-10,2023-11-11,2024-11-10,300.00,RON,,
       92,R,,,,,,,RON,2023-12-15,-20.00
       92,R,,,,,,,RON,2024-02-01,-30.00`,
    ),
  );
  expect(await income(2023, registrar, 'abroad')).toEqual(['92 RON 280.00 0.00']);
  expect(await income(2024, registrar, 'abroad')).toEqual(['92 RON 0.00 30.00']);
  expect([await income(2023), await income(2023, insurer, 'abroad')]).toEqual([[], []]);
});

test('an intermediary’s key does not read its insurer’s income', async () => {
  const intermediary = { ...insurer, actor: { ...insurer.actor, isIntermediary: true } };
  await expect(income(2026, intermediary)).rejects.toMatchObject({ kind: 'forbidden' });
});

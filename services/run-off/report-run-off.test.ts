import { beforeAll, expect, test } from 'vitest';
import { database } from '@/db/connection';
import { claims } from '@/db/schema/claims';
import type { Caller } from '@/domain/permissions';
import { person } from '@/testing/callers';
import { withDatabase } from '@/testing/database';
import { loadInsurers, mustLoad, vin } from '@/testing/insurance';
import { at } from '@/testing/policies';
import { retain } from '@/testing/retention';
import { reportRunOff } from './report-run-off';

withDatabase();

let insurer: Caller;

const report = (year: number, insurerCode = '91', caller = person('kfn')) =>
  reportRunOff(caller, { insurerCode, year });

// Insurer 91 pays 100, 50 and 15 for 2011; 200 and 130 for 2012; 300 for 2013. The factors are 1.6 and 1.1.
beforeAll(async () => {
  insurer = await at('2014-03-03', loadInsurers);
  await at('2015-03-03', async () => {
    await mustLoad(
      'policies',
      `insurer_code,number,vin,starts_at,ends_at
      91,O,${vin(1)},2011-01-01,2012-12-31
      91,P,${vin(1)},2013-01-01,2013-12-31
      92,Q,${vin(2)},2025-01-01,2025-12-31`,
    );
    await mustLoad(
      'claims',
      `insurer_code,number,policy_number,claim_type,plate,event_date,filed_on,reserve
      91,A,O,,,2011-12-31,2011-12-31,160
      91,B,O,,,2012-05-05,2012-05-07,370
      91,C,P,,,2013-05-05,2013-05-07,480
      91,late,P,,,2013-12-30,2014-01-06,900
      91,casco,,casco,CB1234HP,2012-05-05,2012-05-07,7000
      92,D,Q,,,2025-11-03,2025-11-04,1500`,
    );
    await mustLoad(
      'claim-movements',
      `insurer_code,claim_number,reference,date,reserve_change,payment,paid_at,expense_payment
      91,A,1,2011-12-31,-100,100,,33
      91,A,2,2011-12-31,-50,50,2011-12-31T22:30Z,
      91,A,3,2013-02-02,-10,15,,
      91,B,1,2012-06-06,-200,200,,
      91,B,2,2013-06-06,-130,130,,
      91,B,3,2014-06-06,-40,45,,
      91,C,1,2013-12-31,-300,300,,
      91,casco,1,2012-06-06,-5000,5000,,
      92,D,1,2025-12-01,-500,1000,,
      92,D,2,2026-02-02,-500,400,,`,
    );
    await mustLoad(
      'annual-tables',
      `insurer_code,year,table,row,amount,net_amount
      ${['200', '220', '221', '900'].map((row) => `91,2013,43B,${row},35,0`).join('\n')}
      91,2013,43C6,2013,30,
      91,2013,43C6,earlier,5,
      91,2013,43C6,total,35,`,
    );
  });
});

const asAt2013 = {
  currency: 'BGN',
  latest: '795.00',
  reserve: '261.00',
  caseReserves: '220.00',
  ibnr: '35.00',
  held: '255.00',
  difference: '-6.00',
  accidentYears: [
    { year: 2011, paid: ['100.00', '150.00', '165.00'], caseReserves: '0.00' },
    { year: 2012, paid: ['200.00', '330.00'], caseReserves: '40.00', difference: '7.00' },
    { year: 2013, paid: ['300.00'], caseReserves: '180.00', ibnr: '30.00', difference: '-18.00' },
  ],
};

test('liability payments count in the Sofia year in which they were made, without costs, casco or what came later', async () => {
  expect(await report(2013)).toMatchObject({ isIbnrDeclared: true, main: asAt2013, otherCurrencies: [] });
});

test('an earlier year has its own triangle and reserves, and no IBNR that nobody declared', async () => {
  expect((await report(2012)).main).toMatchObject({
    latest: '350.00',
    reserve: '100.00',
    caseReserves: '180.00',
    ibnr: null,
  });
  expect((await report(2010)).main).toMatchObject({ latest: '0.00', accidentYears: [] });
});

test('a claim in leva that moves in euro is converted once: BGN 1000.00 is EUR 511.29', async () => {
  expect((await report(2025, '92')).main).toMatchObject({
    currency: 'BGN',
    latest: '1000.00',
    caseReserves: '1000.00',
  });
  expect((await report(2026, '92')).main).toMatchObject({
    currency: 'EUR',
    latest: '911.29',
    caseReserves: '11.29',
  });
});

test('an insurer gets only its own', async () => {
  expect((await report(2013, '91', insurer)).main.reserve).toBe('261.00');
  await expect(report(2026, '92', insurer)).rejects.toMatchObject({ code: 'not-found' });
  await expect(report(2026, '55')).rejects.toMatchObject({ code: 'unknown-insurer' });
});

test('erasing closed claims changes no figure', async () => {
  const before = await report(2013);
  await retain();
  const kept = await database().select().from(claims);
  expect(kept.map(({ number }) => number).sort()).toEqual(['C', 'D', 'casco', 'late']);
  expect(await report(2013)).toEqual(before);
});

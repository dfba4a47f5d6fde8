import { expect, test } from 'vitest';
import { currency, levaInEuro, totalCents } from './money';

const leva = (amount: string) => ({ amount, currency: 'BGN' });
const euro = (amount: string) => ({ amount, currency: 'EUR' });

test('BGN 1000.00 is EUR 511.29', () => {
  expect(totalCents([leva('1000.00'), euro('0.00')])).toBe(51129n);
  expect(totalCents([leva('-1000.00'), euro('0.00')])).toBe(-51129n);
  expect(levaInEuro('1000.00')).toBe('511.29');
});

test('leva are summed first and converted once', () => {
  expect(totalCents([leva('0.01'), leva('0.01'), euro('1.00')])).toBe(101n);
});

test('amounts in one currency are not converted', () => {
  expect(totalCents([leva('0.10'), leva('0.20')])).toBe(30n);
});

test('a currency is an ISO code, or a usual name of the lev or the euro', () => {
  expect(['usd', 'лв.', '€', 'XYZ'].map((text) => currency.safeParse(text).data)).toEqual([
    'USD',
    'BGN',
    'EUR',
    undefined,
  ]);
});

import { field, Invalid } from './fields';
import type { Day } from './time';

/** Where the annexes say leva, an amount dated from this day on is in euro. */
export const EURO_FROM: Day = '2026-01-01';

export const LEVA_PER_EURO = '1.95583';

export interface Money {
  /** An exact decimal with two places. */
  amount: string;
  currency: string;
}

const CURRENCIES = new Set(['BGN', ...Intl.supportedValuesOf('currency')]);
const SPOKEN: Record<string, string> = { ЛВ: 'BGN', 'ЛВ.': 'BGN', ЛЕВА: 'BGN', '€': 'EUR', ЕВРО: 'EUR' };

export function isCurrency(code: string): boolean {
  return CURRENCIES.has(code);
}

/** A code of ISO 4217. */
export const currency = field({ type: 'identifier' }, (value) => {
  const code = SPOKEN[value.toUpperCase()] ?? value.toUpperCase();
  return isCurrency(code) ? code : new Invalid('bad-currency');
});

function withoutPoint(decimal: string): bigint {
  return BigInt(decimal.replace('.', ''));
}

/** Of an amount with two places. */
export function toCents(amount: string): bigint {
  return withoutPoint(amount);
}

export function fromCents(cents: bigint): string {
  if (cents < 0n) return `-${fromCents(-cents)}`;
  return `${cents / 100n}.${String(cents % 100n).padStart(2, '0')}`;
}

/** A half goes away from 0. The divisor is above 0. */
export function divideHalfUp(dividend: bigint, divisor: bigint): bigint {
  if (dividend < 0n) return -divideHalfUp(-dividend, divisor);
  return (2n * dividend + divisor) / (2n * divisor);
}

function inEuroCents(stotinki: bigint): bigint {
  return divideHalfUp(stotinki * 100_000n, withoutPoint(LEVA_PER_EURO));
}

export function levaInEuro(leva: string): string {
  return fromCents(inEuroCents(toCents(leva)));
}

/** The total of amounts in one currency, or in leva and euro. Leva beside euro are summed first and converted once. */
export function totalCents(amounts: readonly Money[]): bigint {
  const sum = (some: Money[]): bigint => some.reduce((total, { amount }) => total + withoutPoint(amount), 0n);
  const leva = sum(amounts.filter((money) => money.currency === 'BGN'));
  const others = amounts.filter((money) => money.currency !== 'BGN');
  return others.length === 0 ? leva : inEuroCents(leva) + sum(others);
}

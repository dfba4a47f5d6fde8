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

/** Rounds half up. */
function inEuroCents(stotinki: bigint): bigint {
  if (stotinki < 0n) return -inEuroCents(-stotinki);
  const rate = withoutPoint(LEVA_PER_EURO);
  return (stotinki * 200_000n + rate) / (2n * rate);
}

export function levaInEuro(leva: string): string {
  return (Number(inEuroCents(withoutPoint(leva))) / 100).toFixed(2);
}

/** The total of amounts in one currency, or in leva and euro. Leva beside euro are summed first and converted once. */
export function totalCents(amounts: readonly Money[]): bigint {
  const sum = (some: Money[]): bigint => some.reduce((total, { amount }) => total + withoutPoint(amount), 0n);
  const leva = sum(amounts.filter((money) => money.currency === 'BGN'));
  const others = amounts.filter((money) => money.currency !== 'BGN');
  return others.length === 0 ? leva : inEuroCents(leva) + sum(others);
}

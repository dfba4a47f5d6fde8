import { MISSING, vehicleCategories } from '../itemised/values';
import { divideHalfUp, fromCents, levaInEuro, toCents } from '../money';
import type { Quarter } from '../quarters';

export const measures = ['contracts', 'premium', 'frequency', 'claim'] as const;

export type Measure = (typeof measures)[number];

export const marketCategories: readonly string[] = [...vehicleCategories, MISSING];

/** Sums that add up across insurers and categories, which an average would not. */
export interface Sums {
  /** Contracts, claims, or cents of the currency. */
  amount: bigint;
  /** Stotinki that belong with an amount in euro. They are converted once, in the figure that is shown. */
  leva: bigint;
  /** What the amount is divided by: contracts, days of cover, or claims. */
  base: bigint;
}

/** One insurer's part in one cell of one table. */
export interface Share extends Sums {
  insurerId: string;
  quarter: Quarter;
  category: string;
  measure: Measure;
  /** Empty where the measure is not money. */
  currency: string;
}

const DAYS_IN_VEHICLE_YEAR = 365n;

/** In the currency's own cents, with the leva converted. */
export function sumOf(shares: readonly Sums[]): Omit<Sums, 'leva'> {
  const sum = (part: keyof Sums): bigint => shares.reduce((total, share) => total + share[part], 0n);
  return { amount: sum('amount') + toCents(levaInEuro(fromCents(sum('leva')))), base: sum('base') };
}

/** The figure that some shares make together, or null where there is nothing to divide by. */
export function figureOf(measure: Measure, shares: readonly Sums[]): number | null {
  const { amount, base } = sumOf(shares);
  if (measure === 'contracts') return Number(amount);
  if (base === 0n) return null;
  if (measure !== 'frequency') return Number(fromCents(divideHalfUp(amount, base)));
  return Number(divideHalfUp(amount * DAYS_IN_VEHICLE_YEAR * 10_000n, base)) / 10_000;
}

import type { Scale } from '@/domain/scales';

const COEFFICIENTS = '0.75 0.80 0.85 0.90 0.95 1.00 1.10 1.25 1.45 1.70 2.00 2.40 2.90 3.40 4.00'.split(' ');

const named = (rank: number): string => String(Math.min(Math.max(rank, 1), COEFFICIENTS.length));

/** Follows only the outline of the 2019 draft. A clean year is one class down, and each point two classes up. */
export const illustrativeScale: Scale = {
  name: 'Илюстративна скала (illustrative)',
  validFrom: '2020-01-01',
  historyFrom: '2015-01-01',
  entry: '6',
  minCoverDays: 270,
  claimPoints: 1,
  offencePoints: { speeding: 1, 'red-light': 2, drink: 3 },
  classes: COEFFICIENTS.map((coefficient, index) => ({
    name: named(index + 1),
    coefficient,
    next: [-1, 2, 4, 6, 8].map((step) => named(index + 1 + step)),
  })),
};

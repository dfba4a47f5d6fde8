import type { Settings } from '../settings';
import { marketCategories, type Share, sumOf } from './figures';

/** Stands beside the categories for their total. */
export const ALL = 'all';

export interface Viewer extends Pick<Settings, 'marketLeastInsurers' | 'marketDominancePercent'> {
  insurerId: string;
}

/** The viewer can take its own part out of any figure, so only the others hide one another. */
function hidesEveryone(shares: readonly Share[], viewer: Viewer): boolean {
  const others = [...new Set(shares.map(({ insurerId }) => insurerId))]
    .filter((id) => id !== viewer.insurerId)
    .map((id) => sumOf(shares.filter(({ insurerId }) => insurerId === id)));
  const isSpread = (parts: bigint[]): boolean => {
    const sizes = parts.map((part) => Math.abs(Number(part))).filter((size) => size > 0);
    const whole = sizes.reduce((total, size) => total + size, 0);
    return (
      sizes.length >= viewer.marketLeastInsurers &&
      Math.max(...sizes) * 100 <= whole * viewer.marketDominancePercent
    );
  };
  const isCount = shares[0]?.measure === 'contracts';
  return (
    isSpread(others.map(({ amount }) => amount)) && (isCount || isSpread(others.map(({ base }) => base)))
  );
}

/**
 * What to withhold of one quarter of one table, beside what is `already` withheld. A total less the cells that are shown
 * gives the sum of the rest, so the smallest cells join the rest until it passes the same test as a cell.
 */
export function withhold(
  shares: readonly Share[],
  viewer: Viewer,
  already: ReadonlySet<string> = new Set(),
): Set<string> {
  const of = (category: string): Share[] => shares.filter((share) => share.category === category);
  const withheld = new Set([
    ...already,
    ...marketCategories.filter((each) => !hidesEveryone(of(each), viewer)),
  ]);
  if (withheld.has(ALL) || !hidesEveryone(shares, viewer)) return withheld.add(ALL);

  const sizeOf = (category: string): number => {
    const { base, amount } = sumOf(of(category));
    return Number(base || amount);
  };
  const shown = marketCategories.filter((each) => !withheld.has(each));
  for (const category of shown.sort((one, other) => sizeOf(one) - sizeOf(other))) {
    const rest = shares.filter((share) => withheld.has(share.category));
    if (rest.length === 0 || hidesEveryone(rest, viewer)) break;
    withheld.add(category);
  }
  return withheld;
}

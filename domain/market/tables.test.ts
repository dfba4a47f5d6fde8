import fc from 'fast-check';
import { expect, test } from 'vitest';
import { seeded } from '@/testing/seed';
import { measures, type Share } from './figures';
import { isShown, marketTables } from './tables';

const viewer = { insurerId: '0', marketLeastInsurers: 3, marketDominancePercent: 60 };

const share = (
  insurer: number,
  category: string,
  measure: Share['measure'],
  amount: number,
  base = 0,
): Share => ({
  ...{ insurerId: String(insurer), quarter: '2026Q1', category, measure },
  currency: measure === 'premium' || measure === 'claim' ? 'EUR' : '',
  ...{ amount: BigInt(amount), leva: 0n, base: BigInt(base) },
});

/** Each category has the contracts of each insurer, the viewer first. */
function shownOf(market: Record<string, number[]>, rules = {}) {
  const shares = Object.entries(market).flatMap(([category, counts]) =>
    counts.map((count, insurer) => share(insurer, category, 'contracts', count)),
  );
  const [table] = marketTables(shares, ['2026Q1'], { ...viewer, ...rules });
  return Object.fromEntries(table!.rows.map(({ category, figures }) => [category, figures[0]]));
}

test('the viewer is not one of the three, and its own size neither hides nor reveals', () => {
  expect(shownOf({ car: [10, 10, 10] })).toEqual({});
  expect(shownOf({ car: [1000, 10, 10, 10] })).toEqual({ all: 1030, car: 1030 });
  expect(shownOf({ car: [1000, 80, 10, 10] })).toEqual({});
});

test('an insurer may have 60% of the others’ part, and no more', () => {
  expect(shownOf({ car: [0, 60, 20, 20] })).toEqual({ all: 100, car: 100 });
  expect(shownOf({ car: [0, 61, 20, 19] })).toEqual({});
});

test('both thresholds are settings', () => {
  expect(shownOf({ car: [0, 70, 30] }, { marketLeastInsurers: 2, marketDominancePercent: 70 })).toEqual({
    all: 100,
    car: 100,
  });
});

test('the smallest cell is withheld to cover a withheld one', () => {
  expect(shownOf({ car: [0, 50, 50, 50], truck: [0, 9, 9, 9], bus: [0, 5] })).toEqual({ all: 182, car: 150 });
});

test('two withheld cells are no cover while one insurer has both', () => {
  const market = { car: [0, 50, 50, 50], truck: [0, 9, 9, 9], bus: [0, 5], trailer: [0, 4] };
  expect(shownOf(market)).toEqual({ all: 186, car: 150 });
});

test('a dominated total is withheld, and a sound cell stays', () => {
  expect(shownOf({ car: [0, 500, 1, 1], bus: [0, 5, 5, 5] })).toEqual({ bus: 15 });
});

test('in any market and measure, whatever is shown or can be had by subtraction hides every other insurer', () => {
  const size = fc.integer({ min: 1, max: 40 });
  const anyShare = fc
    .tuple(fc.nat(5), fc.constantFrom('car', 'bus', 'truck', 'YYY'), fc.constantFrom(...measures), size, size)
    .map((parts) => share(...parts));
  let subtractions = 0;
  fc.assert(
    fc.property(fc.array(anyShare, { minLength: 70, maxLength: 160 }), (shares) => {
      for (const { measure, rows } of marketTables(shares, ['2026Q1'], viewer)) {
        const own = shares.filter((each) => each.measure === measure);
        const shown = rows.filter(({ figures }) => figures.every(isShown)).map(({ category }) => category);
        const known = shown.map((name) => own.filter(({ category }) => name === 'all' || category === name));
        const rest = own.filter(({ category }) => !shown.includes(category));
        if (shown.includes('all') && rest.length > 0) subtractions += Number(known.push(rest) > 2);
        for (const group of known) {
          for (const part of measure === 'contracts'
            ? (['amount'] as const)
            : (['amount', 'base'] as const)) {
            const others = [1, 2, 3, 4, 5].map((insurer) =>
              group.reduce(
                (sum, each) => sum + (each.insurerId === String(insurer) ? Number(each[part]) : 0),
                0,
              ),
            );
            expect(others.filter(Boolean).length).toBeGreaterThanOrEqual(3);
            expect(Math.max(...others) / others.reduce((sum, each) => sum + each)).toBeLessThanOrEqual(0.6);
          }
        }
      }
    }),
    { ...seeded, numRuns: 100 },
  );
  expect(subtractions).toBeGreaterThan(30);
});

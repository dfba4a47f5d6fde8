import { expect, test } from 'vitest';
import { type Entry, runOffs } from './run-off';

/** Payments from a first accident year on, by year of development. */
function paid(first: number, rows: number[][], currency = 'BGN'): Entry[] {
  return rows.flatMap((row, index) =>
    row.map((amount, lag) => ({
      account: 'paid' as const,
      accidentYear: first + index,
      year: first + index + lag,
      amount: amount.toFixed(2),
      currency,
    })),
  );
}

// Factors: (150 + 330) / (100 + 200) = 1.6, and 165 / 150 = 1.1. Reserves: 330 × 0.1 = 33, and 300 × 0.76 = 228.
const worked = [[100, 50, 15], [200, 130], [300]];

test('factors are weighted by volume, and the oldest year gets no tail', () => {
  expect(runOffs(paid(2021, worked), 2023)).toMatchObject([
    {
      latest: '795.00',
      ultimate: '1056.00',
      reserve: '261.00',
      factors: ['1.600000', '1.100000'],
      accidentYears: [
        { year: 2021, paid: ['100.00', '150.00', '165.00'], projected: [], reserve: '0.00' },
        { year: 2022, paid: ['200.00', '330.00'], projected: ['363.00'], reserve: '33.00' },
        { year: 2023, paid: ['300.00'], projected: ['480.00', '528.00'], reserve: '228.00' },
      ],
    },
  ]);
});

test('the total is rounded once', () => {
  // One factor of 4/3 leaves a third to each of two years.
  const [{ reserve, accidentYears }] = runOffs(paid(2021, [[3, 0, 1], [1], [1]]), 2023);
  expect([reserve, ...accidentYears.map((row) => row.reserve)]).toEqual(['0.67', '0.00', '0.33', '0.33']);
});

test('a falling amount gives a factor below 1, and a negative reserve', () => {
  expect(runOffs(paid(2022, [[100, -10], [50]]), 2023)).toMatchObject([
    { factors: ['0.900000'], reserve: '-5.00', difference: '5.00' },
  ]);
});

test('a column of zeros gives no factor, and a year without claims no row', () => {
  const [runOff] = runOffs(paid(2020, [[0, 40, 20], [], [0, 10], [7]]), 2023);
  expect(runOff.factors).toEqual([null, '1.500000', '1.000000']);
  expect(runOff.accidentYears.map(({ year, reserve }) => [year, reserve])).toEqual([
    [2020, '0.00'],
    [2022, '5.00'],
    [2023, '3.50'],
  ]);
});

test('no claims give zeros, in the currency of the year', () => {
  expect(runOffs([], 2025)).toMatchObject([{ currency: 'BGN', latest: '0.00', reserve: '0.00', ibnr: null }]);
  expect(runOffs([], 2026)).toMatchObject([{ currency: 'EUR', factors: [], accidentYears: [] }]);
});

test.each([
  [1981, 'BGN'],
  [2024, 'BGN'],
  [1981, 'EUR'],
  [2030, 'USD'],
])('a triangle from %i that is wholly in %s is not converted', (first, currency) => {
  expect(runOffs(paid(first, worked, currency), first + 2)).toMatchObject([{ currency, reserve: '261.00' }]);
});

test('leva beside euro are converted once, and other currencies stand apart', () => {
  // BGN 1955.83 is EUR 1000.00, so the factor is 1.5.
  const entries = [
    ...paid(2025, [[1955.83]]),
    ...paid(2025, [[0, 500], [200]], 'EUR'),
    ...paid(2026, [[70]], 'CHF'),
  ];
  expect(runOffs(entries, 2026)).toMatchObject([
    { currency: 'EUR', latest: '1700.00', reserve: '100.00' },
    { currency: 'CHF', latest: '70.00', reserve: '0.00' },
  ]);
});

import { totalCents } from './money';

/** Exact decimals. An expense is positive. */
export interface IncomeTotal {
  currency: string;
  income: string;
  expense: string;
}

export interface IncomeRow extends IncomeTotal {
  year: number;
  insurerCode: string;
  insurerName: string;
}

function withPoint(cents: bigint): string {
  return cents < 0n ? `-${withPoint(-cents)}` : `${cents / 100n}.${String(cents % 100n).padStart(2, '0')}`;
}

function totalIn(currency: string, rows: readonly IncomeTotal[]): IncomeTotal {
  // The zero makes a total of leva alone come out in euro too.
  const sum = (side: 'income' | 'expense'): string =>
    withPoint(
      totalCents([{ amount: '0.00', currency }, ...rows.map((row) => ({ ...row, amount: row[side] }))]),
    );
  return { currency, income: sum('income'), expense: sum('expense') };
}

const isEuroOrLeva = ({ currency }: IncomeTotal): boolean => currency === 'EUR' || currency === 'BGN';

/** Leva are summed first and converted once. */
export function euroTotal(rows: readonly IncomeTotal[]): IncomeTotal {
  return totalIn('EUR', rows.filter(isEuroOrLeva));
}

/** The total in euro, then each other currency apart. */
export function incomeTotals(rows: readonly IncomeTotal[]): IncomeTotal[] {
  const others = new Set(rows.filter((row) => !isEuroOrLeva(row)).map(({ currency }) => currency));
  return [
    euroTotal(rows),
    ...[...others].sort().map((currency) =>
      totalIn(
        currency,
        rows.filter((row) => row.currency === currency),
      ),
    ),
  ];
}

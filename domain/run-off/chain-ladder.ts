/** An exact number. Its denominator is above 0. */
export type Fraction = readonly [numerator: bigint, denominator: bigint];

export const sumOf = (amounts: readonly bigint[]): bigint => amounts.reduce((sum, one) => sum + one, 0n);

export function add([a, b]: Fraction, [c, d]: Fraction): Fraction {
  return b === d ? [a + c, b] : [a * d + c * b, b * d];
}

export interface Projection {
  /** From each year of development to the next. Null where nothing had been paid, so that there is nothing to go by. */
  factors: (Fraction | null)[];
  /** For each row, the cumulative amounts that are still to come, as far as the longest row goes. */
  future: Fraction[][];
}

/**
 * The volume-weighted chain ladder, with no tail, in exact arithmetic. A row holds one accident year's cumulative
 * payments, none below 0. A factor that is null counts as 1; one below 1 is kept, and projects a fall.
 */
export function chainLadder(rows: readonly (readonly bigint[])[]): Projection {
  const width = Math.max(1, ...rows.map((row) => row.length));
  const factors = Array.from({ length: width - 1 }, (_, from): Fraction | null => {
    const developed = rows.filter((row) => row.length > from + 1);
    const column = (index: number): bigint => sumOf(developed.map((row) => row[index] ?? 0n));
    if (column(from) === 0n) return null;
    return column(from) === column(from + 1) ? [1n, 1n] : [column(from + 1), column(from)];
  });
  const future = rows.map((row) => {
    let [amount, divisor] = [row.at(-1) ?? 0n, 1n];
    return factors.slice(row.length - 1).map((factor): Fraction => {
      if (factor) [amount, divisor] = [amount * factor[0], divisor * factor[1]];
      return [amount, divisor];
    });
  });
  return { factors, future };
}

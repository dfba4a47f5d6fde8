import { type Entry, inForce } from '../itemised/facts';
import { fromCents, toCents } from '../money';
import type { Day } from '../time';
import type { Stated } from './stated';

const measures = ['premium', 'paid', 'reserve'] as const;

type Measure = (typeof measures)[number];
type Side = 'reported' | 'registered';

export interface Total extends Record<Side | 'difference', string> {
  measure: Measure;
  currency: string;
}

/** The premiums in force and the reserves at a quarter's end, and the payments within it. Nothing is converted. */
export class Totals {
  private readonly cents = new Map<string, Record<Side, bigint>>();

  constructor(
    private readonly firstDay: Day,
    private readonly lastDay: Day,
  ) {}

  /** Takes a record that is already cut at the quarter's end. */
  add(side: Side, record: Stated | undefined): void {
    if (!record) return;
    const { status = [], premium = [], payment = [], reserve = [] } = record.series;
    if (status.at(-1)?.value === 'live') this.count(side, 'premium', inForce(premium, this.lastDay));
    const paid = payment.filter(({ day }) => day >= this.firstDay);
    this.count(side, 'paid', paid);
    this.count(side, 'reserve', inForce(reserve, this.lastDay));
    for (const part of record.subClaims ?? []) this.add(side, part);
  }

  private count(side: Side, measure: Measure, entries: Entry[]): void {
    for (const { value: amount, currency } of entries) {
      if (!amount || !currency || amount === '0.00') continue;
      const sums = this.cents.get(`${measure} ${currency}`) ?? { reported: 0n, registered: 0n };
      sums[side] += toCents(amount);
      this.cents.set(`${measure} ${currency}`, sums);
    }
  }

  list(): Total[] {
    const all = [...this.cents].sort(([one], [other]) => one.localeCompare(other));
    return measures.flatMap((measure) =>
      all
        .filter(([key]) => key.startsWith(measure))
        .map(([key, { reported, registered }]) => ({
          measure,
          currency: key.slice(-3),
          reported: fromCents(reported),
          registered: fromCents(registered),
          difference: fromCents(reported - registered),
        })),
    );
  }
}

import { DAY_MS } from '../durations';
import { type Entry, type Facts, identifierOn, inForce } from '../itemised/facts';
import { MISSING } from '../itemised/values';
import { toCents } from '../money';
import { lastDayOf, type Quarter, quarterOf } from '../quarters';
import { addDays, type Day } from '../time';
import type { Measure, Share } from './figures';

type Cell = Pick<Share, 'insurerId' | 'quarter' | 'category'>;

const NEVER: Day = '9999-12-31';

/** Adds up contracts and claims. Each day of a contract belongs to one insurer and one category, so none counts twice. */
export class Tally {
  private readonly byKey = new Map<string, Share>();
  private readonly spans = new Map<Quarter, { last: Day; next: Day }>();

  /** `reportedUntil` has, for each insurer, the first day that its reports do not cover. */
  constructor(private readonly reportedUntil: ReadonlyMap<string, Day>) {}

  get shares(): Share[] {
    return [...this.byKey.values()];
  }

  addContract(contract: Facts): void {
    const { identifier = [], status = [], vehicleCategory = [], premium = [] } = contract.series;
    const turns = [...new Set([...identifier, ...status, ...vehicleCategory].map(({ day }) => day))].sort();
    turns.forEach((start, index) => {
      if (valueOn(status, start) !== 'live') return;
      const end = turns[index + 1] ?? NEVER;
      const held = standingOn(contract, start);
      const countedUntil = earlier(end, this.reportedUntil.get(held.insurerId) ?? start);
      for (let from = start; from < countedUntil;) {
        const cell = { ...held, quarter: quarterOf(from) };
        const { last, next } = this.spanOf(cell.quarter);
        const days = (Date.parse(earlier(countedUntil, next)) - Date.parse(from)) / DAY_MS;
        this.shareOf(cell, 'frequency').base += BigInt(days);
        if (last < end) {
          this.shareOf(cell, 'contracts').amount++;
          this.addMoney(cell, 'premium', inForce(premium, last));
        }
        from = next;
      }
    });
  }

  /** A claim counts where its contract was on the day of the event, at all that it is now known to cost. */
  addClaim({ constants: { eventDate }, subClaims = [] }: Facts, contract: Facts): void {
    if (!eventDate) return;
    const cell = { ...standingOn(contract, eventDate), quarter: quarterOf(eventDate) };
    if (eventDate >= (this.reportedUntil.get(cell.insurerId) ?? eventDate)) return;
    this.shareOf(cell, 'frequency').amount++;
    const costs = subClaims.flatMap(({ series }) => [
      ...(series.payment ?? []),
      ...(series.annuityPayment ?? []),
      ...inForce(series.reserve ?? [], NEVER),
      ...inForce(series.annuityReserve ?? [], NEVER),
    ]);
    this.addMoney(cell, 'claim', costs);
  }

  /** III.1.4: with one amount missing the whole is unknown, and enters neither the sum nor the count. */
  private addMoney(cell: Cell, measure: Measure, entries: Entry[]): void {
    if (entries.some(({ value }) => value === null)) return;
    // A zero beside other amounts only ends a currency.
    const notZero = entries.filter(({ value }) => value !== '0.00');
    const counted = new Set<Share>();
    for (const { value, currency = '' } of notZero.length > 0 ? notZero : entries.slice(-1)) {
      const isLeva = currency === 'BGN';
      const share = this.shareOf(cell, measure, isLeva ? 'EUR' : currency);
      share[isLeva ? 'leva' : 'amount'] += toCents(value ?? '');
      counted.add(share);
    }
    for (const share of counted) share.base++;
  }

  private shareOf(cell: Cell, measure: Measure, currency = ''): Share {
    const key = `${cell.insurerId} ${cell.quarter} ${cell.category} ${measure} ${currency}`;
    let share = this.byKey.get(key);
    if (!share) this.byKey.set(key, (share = { ...cell, measure, currency, amount: 0n, leva: 0n, base: 0n }));
    return share;
  }

  private spanOf(quarter: Quarter): { last: Day; next: Day } {
    let span = this.spans.get(quarter);
    if (!span) {
      const last = lastDayOf(quarter);
      this.spans.set(quarter, (span = { last, next: addDays(last, 1) }));
    }
    return span;
  }
}

function earlier(one: Day, other: Day): Day {
  return one < other ? one : other;
}

function valueOn(entries: readonly Entry[], day: Day): string | null | undefined {
  return (entries.findLast((entry) => entry.day <= day) ?? entries[0])?.value;
}

function standingOn(contract: Facts, day: Day): Omit<Cell, 'quarter'> {
  return {
    insurerId: identifierOn(contract, day)?.holder ?? '',
    category: valueOn(contract.series.vehicleCategory ?? [], day) ?? MISSING,
  };
}

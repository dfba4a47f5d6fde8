import { addDays, type Day } from '../time';

/** One value of a changing or repeating attribute. A missing value is null, and then has no currency. */
export interface Entry {
  day: Day;
  value: string | null;
  currency?: string;
  days?: string | null;
  until?: string | null;
  /** Of an identifier: the id of the insurer that holds the record from this day. */
  holder?: string;
}

/** All that is known of a contract, a claim or a sub-claim. Each series is in the order of its days. */
export interface Facts {
  constants: Record<string, string | null>;
  series: Record<string, Entry[]>;
  subClaims?: Facts[];
}

export function identifiersOf({ series }: Facts): Entry[] {
  return series.identifier ?? [];
}

/** The identifier and the holder on a day, or the latest. An event before a contract's start finds its first. */
export function identifierOn(facts: Facts, day?: Day): Entry | undefined {
  const all = identifiersOf(facts);
  return all.findLast((entry) => !day || entry.day <= day) ?? all[0];
}

export function isKnownAs(facts: Facts, holder: string, identifier: string): boolean {
  return identifiersOf(facts).some((entry) => entry.holder === holder && entry.value === identifier);
}

/** A changing attribute at the end of a day: one value, or one for each currency. */
export function inForce(entries: readonly Entry[], day: Day): Entry[] {
  const past = entries.filter((entry) => entry.day <= day);
  const known = past.slice(past.findLastIndex(({ value }) => value === null) + 1);
  if (known.length === 0) return past.slice(-1);
  return [...new Map(known.map((entry) => [entry.currency, entry])).values()];
}

/**
 * A sub-claim's statuses on the days when they came about. III.1.2(b) has a reopening reported for the day before,
 * as the status that the next day opens with.
 */
export function statusesAsHappened(statuses: readonly Entry[], eventDate: Day): Entry[] {
  return statuses.map((entry, index) => {
    const opensNextDay = statuses[index - 1]?.value === 'closed' || entry.day < eventDate;
    return entry.value === 'open' && opensNextDay ? { ...entry, day: addDays(entry.day, 1) } : entry;
  });
}

import { type Day, formatDay } from '../time';
import { described, type Level, type Series } from './attributes';
import { type Entry, type Facts, identifierOn, identifiersOf } from './facts';
import type { Complain, Reported } from './reports';
import { PENDING } from './values';

/** What the report in hand may do. */
export interface Terms {
  senderId: string;
  senderCode: string;
  /** I.2.4: only a corrective report overwrites or deletes. */
  mayCorrect: boolean;
  /** No value is dated later: the end of the quarter, or today. */
  lastDay: Day;
}

/** III.1.2: one value for each day and currency. A sub-claim can both close and reopen under one day. */
function slotOf(level: Level, attribute: string, { day, currency = '', value }: Entry): string {
  if (level === 'subClaim' && attribute === 'status') return `${day} ${value}`;
  return `${day} ${currency}`;
}

/** A missing amount has no currency, so it shares its day with no other. */
function clash(level: Level, attribute: string, one: Entry, other: Entry): boolean {
  if (one.day !== other.day) return false;
  if (one.value === null || other.value === null) return true;
  return slotOf(level, attribute, one) === slotOf(level, attribute, other);
}

function inSlotOrder(level: Level, attribute: string, entries: Entry[]): Entry[] {
  const slot = (entry: Entry): string => slotOf(level, attribute, entry);
  return entries.sort((one, other) => (slot(one) < slot(other) ? -1 : 1));
}

function isSame(one: Entry, other: Entry): boolean {
  return one.value === other.value && one.days === other.days && one.until === other.until;
}

/** III.2.2/3.7: the end of a lawsuit is news, not a correction. */
function endsLawsuit(stored: Entry, entry: Entry): boolean {
  return stored.until === PENDING && stored.value === entry.value;
}

function shown({ type }: Series, { value, currency, days, until }: Entry): string {
  return [value ?? type.missing, currency, days, until].filter(Boolean).join(' ');
}

/** Deleting the identifier that a transfer gave would undo the transfer. */
function beginsHolding(facts: Facts, { day, holder }: Entry): boolean {
  return identifiersOf(facts).findLast((entry) => entry.day < day)?.holder !== holder;
}

/** Adds, corrects and deletes the dated values of one record, in place. */
export function mergeSeries(
  facts: Facts,
  { level, entries }: Reported,
  start: Day,
  terms: Terms,
  complain: Complain,
): void {
  const isHolder = identifierOn(facts)?.holder === terms.senderId;
  const fresh = new Set<Entry>();
  // Deletions come first, so that one report can move a value to another day or currency.
  const inOrder = entries.toSorted((one, other) => Number(other.isDeleted) - Number(one.isDeleted));

  for (const { attribute, line, isDeleted, entry: given } of inOrder) {
    const series = described[level].series[attribute];
    if (!series) continue;
    const entry: Entry = { ...given, day: given.day ?? start };
    const refuse = (rule: string, code: string, params?: Record<string, string>): void =>
      complain(rule, code, { attribute, day: formatDay(entry.day), ...params }, line);

    const all = facts.series[attribute] ?? [];
    const stored = all.find((each) => clash(level, attribute, each, entry));
    const others = all.filter((each) => !clash(level, attribute, each, entry));
    const heldThen = identifierOn(facts, entry.day)?.holder === terms.senderId;
    if (attribute === 'identifier') entry.holder = terms.senderId;

    if (!heldThen && (!isHolder || attribute === 'identifier')) refuse('III.1.6', 'not-held-on-day');
    else if (isDeleted) {
      if (!stored || !isSame(stored, entry)) refuse('III.1.5', 'value-not-reported');
      else if (attribute === 'identifier' && beginsHolding(facts, stored))
        refuse('III.1.6', 'identifier-stays');
      else facts.series[attribute] = others;
    } else if (stored && fresh.has(stored)) {
      if (series.kind === 'changing') refuse('III.1.2(b)', 'two-values-a-day');
      else refuse('III.1.2(c)', 'two-sums-a-day');
    } else if (
      entry.day > terms.lastDay ||
      (entry.until !== PENDING && (entry.until ?? '') > terms.lastDay)
    ) {
      refuse('I.2.2', 'after-the-period', { lastDay: formatDay(terms.lastDay) });
    } else if (stored && !isSame(stored, entry) && !terms.mayCorrect && !endsLawsuit(stored, entry)) {
      refuse('I.2.4', 'value-needs-correction', { stored: shown(series, stored) });
    } else {
      fresh.add(entry);
      facts.series[attribute] = inSlotOrder(level, attribute, [...others, entry]);
    }
  }
  facts.series = Object.fromEntries(Object.entries(facts.series).filter(([, all]) => all.length > 0));
}

/** When a record's start is corrected, the values that took effect with it move along. */
export function moveStart(facts: Facts, level: Level, from: Day, to: Day): void {
  for (const [attribute, entries] of Object.entries(facts.series)) {
    if (!described[level].series[attribute]?.hasDefaultDay) continue;
    const staying = entries.filter(({ day }) => day !== from);
    const moved = entries
      .filter(({ day }) => day === from)
      .map((entry) => ({ ...entry, day: to }))
      .filter((entry) => !staying.some((each) => clash(level, attribute, each, entry)));
    facts.series[attribute] = inSlotOrder(level, attribute, [...staying, ...moved]);
  }
  for (const subClaim of facts.subClaims ?? []) moveStart(subClaim, 'subClaim', from, to);
}

import { choice, day as dayField, instant, reference } from '../fields';
import { described, type Level } from '../itemised/attributes';
import {
  type Entry,
  type Facts,
  identifierOn,
  identifiersOf,
  inForce,
  statusesAsHappened,
} from '../itemised/facts';
import { PENDING } from '../itemised/values';
import { pastedId } from '../journal';
import { fromCents, toCents } from '../money';
import { record } from '../record';
import type { Day } from '../time';

export const recordSearchSchema = record({
  identifier: reference(100).orEmpty(),
  recordLevel: choice('itemisedLevel', ['contract', 'claim']).orEmpty(),
  insurerId: pastedId.orEmpty(),
});

export const recordFilters = record({ inForceOn: dayField.orEmpty(), knownAt: instant('end').orEmpty() });

/** One stored value, with its place in a record. A constant has no day. */
export interface Line extends Omit<Entry, 'day'> {
  level: Level;
  attribute: string;
  day?: Day;
  subClaim?: string;
}

export interface ChangedLine extends Line {
  isRemoved: boolean;
}

export function hasHeld(facts: Facts, insurerId: string): boolean {
  return identifiersOf(facts).some(({ holder }) => holder === insurerId);
}

/** The day on which an insurer last gave up a record, unless it holds it still. */
export function cededOn(facts: Facts, insurerId: string): Day | undefined {
  const all = identifiersOf(facts);
  return all[all.findLastIndex(({ holder }) => holder === insurerId) + 1]?.day;
}

/** What a former holder may see: nothing dated from the transfer on, and no sub-claim that came after it. */
export function beforeTransfer(facts: Facts, insurerId: string, transfer: Day): Facts {
  const earlier = (entries: Entry[]): Entry[] =>
    entries
      .filter(({ day }) => day < transfer)
      .map((entry) => (entry.until && entry.until >= transfer ? { ...entry, until: PENDING } : entry));
  const series = Object.entries(facts.series).map(([name, entries]) => [name, earlier(entries)] as const);
  const held = facts.subClaims?.filter((subClaim) => hasHeld(subClaim, insurerId));
  return {
    constants: facts.constants,
    series: Object.fromEntries(series),
    subClaims: held?.map((subClaim) => beforeTransfer(subClaim, insurerId, transfer)),
  };
}

function constantsOf({ constants }: Facts, level: Level): Line[] {
  return Object.keys(described[level].constants).map((attribute) => ({
    level,
    attribute,
    value: constants[attribute] ?? null,
  }));
}

/** Every dated value, in the order of the specification's fields. */
export function datedValues({ series }: Facts, level: Level): Line[] {
  return Object.keys(described[level].series).flatMap((attribute) =>
    (series[attribute] ?? []).map((entry) => ({ ...entry, level, attribute })),
  );
}

/** The constants, and each changing value as it stood at the end of a day. */
export function valuesOn(facts: Facts, level: Level, start: Day, day: Day): Line[] {
  const changing = Object.entries(described[level].series).flatMap(([attribute, { kind }]) => {
    const reported = facts.series[attribute] ?? [];
    const entries =
      level === 'subClaim' && attribute === 'status' ? statusesAsHappened(reported, start) : reported;
    return kind === 'changing' ? inForce(entries, day).map((entry) => ({ ...entry, level, attribute })) : [];
  });
  return [...constantsOf(facts, level), ...changing];
}

/** Each repeating amount up to the end of a day, summed for each currency. */
export function totalsOn(facts: Facts, level: Level, day: Day): Line[] {
  return Object.entries(described[level].series).flatMap(([attribute, { kind, isMoney }]) => {
    if (kind !== 'repeating' || !isMoney) return [];
    const past = (facts.series[attribute] ?? []).filter((entry) => entry.day <= day);
    return [...new Set(past.map(({ currency }) => currency))].map((currency) => {
      const amounts = past.filter((entry) => entry.currency === currency);
      const cents = amounts.reduce((total, { value }) => total + toCents(value ?? ''), 0n);
      return { level, attribute, currency, value: fromCents(cents) };
    });
  });
}

function linesOf(facts: Facts | undefined, level: Level): Line[] {
  if (!facts) return [];
  const parts = (facts.subClaims ?? []).flatMap((part) => {
    const subClaim = identifierOn(part, '')?.value ?? '';
    return linesOf(part, 'subClaim').map((line) => ({ ...line, subClaim }));
  });
  return [...constantsOf(facts, level), ...datedValues(facts, level), ...parts];
}

/** What one report took away and added. A corrected value is both, the old one first. */
export function changesBetween(before: Facts | undefined, after: Facts, level: Level): ChangedLine[] {
  const placeOf = ({ subClaim, attribute }: Line): string => `${subClaim} ${attribute}`;
  const keyOf = (line: Line): string =>
    JSON.stringify([placeOf(line), line.day, line.value, line.currency, line.days, line.until, line.holder]);
  const onlyIn = (these: Line[], those: Line[], isRemoved: boolean): ChangedLine[] => {
    const kept = new Set(those.map(keyOf));
    return these.filter((line) => !kept.has(keyOf(line))).map((line) => ({ ...line, isRemoved }));
  };
  const [old, next] = [linesOf(before, level), linesOf(after, level)];
  const places = [...new Set([...next, ...old].map(placeOf))];
  return [...onlyIn(old, next, true), ...onlyIn(next, old, false)].sort(
    (one, other) => places.indexOf(placeOf(one)) - places.indexOf(placeOf(other)),
  );
}

import { DAY_MS } from './durations';
import * as f from './fields';
import { type Money, totalCents } from './money';
import { record } from './record';
import type { Scale, ScaleClass } from './scales';
import { addDays, type Day, dayOf, dayOnClock, onSofiaClock, yearsLater } from './time';

/** Annex 1, part 1: with no scale in force the coefficient is 1. */
export const NEUTRAL_COEFFICIENT = '1.00';

const pairFields = { idType: f.idType, id: f.personId('idType'), plate: f.plate };

export const lookupSchema = record({ ...pairFields, policyNumber: f.reference().orEmpty() });

export const staffLookupSchema = record({ ...pairFields, purpose: f.paragraph(500) });

export interface Cover {
  from: Date;
  to: Date;
}

export interface Claim {
  number: string;
  eventDate: Day;
  /** The registered accident that it cites. */
  accident?: string | null;
  payments: (Money & { date: Day })[];
}

export interface Offence {
  category: string;
  finalOn: Day;
  revokedOn: Day | null;
}

/** Stands in for facts that retention has erased: the count goes on from this class and this period. */
export interface CarriedClass {
  /** The start of the first cover, which all periods are counted from. */
  countedFrom: Date;
  periodStart: Day;
  class: string;
  /** Of erased facts within that period. */
  points: number;
}

/** What is known of one owner and one vehicle. */
export interface PairHistory<O extends Offence = Offence> {
  covers: Cover[];
  claims: Claim[];
  offences: O[];
  carried?: CarriedClass;
}

interface Accident {
  eventDate: Day;
  firstPaidOn: Day;
  claimNumbers: string[];
  points: number;
}

export interface Period<O extends Offence = Offence> {
  firstDay: Day;
  lastDay: Day;
  coverDays: number;
  accidents: Accident[];
  offences: (O & { points: number })[];
  points: number;
  /** `short-cover` is a period without points that leaves the class as it is. */
  reason: 'clean' | 'points' | 'short-cover';
  classBefore: string;
  classAfter: string;
}

export interface Standing<O extends Offence = Offence> {
  class: string | null;
  coefficient: string;
  /** The day after the running period. Null until the pair has cover that the scale counts. */
  nextReviewOn: Day | null;
  /** The finished periods, oldest first. */
  periods: Period<O>[];
}

/** The class of a pair at a time. Facts dated later are not yet known. */
export function standingOf<O extends Offence>(scale: Scale, history: PairHistory<O>, at: Date): Standing<O> {
  const periods = periodsOf(scale, history, at);
  const running = periods.pop();
  const { name, coefficient } = classNamed(scale, running?.classBefore ?? scale.entry);
  return { class: name, coefficient, nextReviewOn: running ? addDays(running.lastDay, 1) : null, periods };
}

function byStart(covers: Cover[]): Cover[] {
  return covers.toSorted((a, b) => a.from.getTime() - b.from.getTime());
}

/** Where the count begins: the entry class at the first cover that the scale counts, unless a class was carried. */
export function openingOf(scale: Scale, { covers, carried }: PairHistory): CarriedClass | undefined {
  if (carried) return carried;
  const first = byStart(covers).find(({ from }) => dayOf(from) >= scale.historyFrom);
  return first && { countedFrom: first.from, periodStart: dayOf(first.from), class: scale.entry, points: 0 };
}

/** The finished periods and, last, the running one as it stands so far. */
export function periodsOf<O extends Offence>(scale: Scale, history: PairHistory<O>, at: Date): Period<O>[] {
  const opening = openingOf(scale, history);
  if (!opening) return [];
  const today = dayOf(at);
  const covers = byStart(history.covers);
  const accidents = accidentsOf(history.claims, today, scale.claimPoints);
  const offences = weighOffences(history.offences, today, scale);
  const start = onSofiaClock(opening.countedFrom);
  const periods: Period<O>[] = [];
  let current = classNamed(scale, opening.class);
  for (let years = 0; ; years++) {
    // Counted from the start each time, so that 29 February comes back in leap years.
    const [from, to] = [yearsLater(start, years), yearsLater(start, years + 1)];
    const [firstDay, reviewOn] = [dayOnClock(from), dayOnClock(to)];
    if (firstDay < opening.periodStart) continue;

    const isWithin = (day: Day): boolean => day >= firstDay && day < reviewOn;
    const facts = {
      coverDays: daysCovered(covers, from, to),
      accidents: accidents.filter(({ firstPaidOn }) => isWithin(firstPaidOn)),
      offences: offences.filter(({ finalOn }) => isWithin(finalOn)),
    };
    const carried = firstDay === opening.periodStart ? opening.points : 0;
    const points = [...facts.accidents, ...facts.offences].reduce((sum, fact) => sum + fact.points, carried);
    const reason = points > 0 ? 'points' : facts.coverDays < scale.minCoverDays ? 'short-cover' : 'clean';
    const classBefore = current.name;
    if (reason !== 'short-cover') current = classNamed(scale, current.next[points] ?? current.next.at(-1));
    periods.push({
      firstDay,
      lastDay: addDays(reviewOn, -1),
      ...facts,
      points,
      reason,
      classBefore,
      classAfter: current.name,
    });
    if (reviewOn > today) return periods;
  }
}

function classNamed({ classes }: Scale, name: string | undefined): ScaleClass {
  const named = classes.find((candidate) => candidate.name === name);
  if (!named) throw new Error(`The scale has no class "${name}".`);
  return named;
}

/** A claim that is unpaid or fully repaid has no such day. */
function firstPaidOn({ payments }: Claim, today: Day): Day | undefined {
  const made = payments.filter(({ date }) => date <= today);
  const days = made.filter(({ amount }) => Number(amount) > 0).map(({ date }) => date);
  return totalCents(made) > 0n ? days.sort()[0] : undefined;
}

/**
 * The paid claims of one event date are one accident, unless they cite different registered accidents.
 * One that cites none never adds an accident to its day: it joins the one that was paid first.
 */
function accidentsOf(claims: Claim[], today: Day, points: number): Accident[] {
  const paid = claims
    .flatMap((claim) => {
      const paidOn = firstPaidOn(claim, today);
      return paidOn ? [{ ...claim, paidOn }] : [];
    })
    .sort((a, b) => a.paidOn.localeCompare(b.paidOn));
  const accidents = new Map<string, Accident>();
  for (const { number, eventDate, accident, paidOn } of paid) {
    const cited = accident ?? paid.find((other) => other.eventDate === eventDate && other.accident)?.accident;
    const key = cited ?? eventDate;
    const known = accidents.get(key) ?? { eventDate, firstPaidOn: paidOn, claimNumbers: [], points };
    accidents.set(key, { ...known, claimNumbers: [...known.claimNumbers, number] });
  }
  return [...accidents.values()];
}

function weighOffences<O extends Offence>(
  offences: O[],
  today: Day,
  scale: Scale,
): (O & { points: number })[] {
  const weights = new Map(Object.entries(scale.offencePoints));
  return offences
    .filter(({ revokedOn }) => !revokedOn || revokedOn > today)
    .map((offence) => ({ ...offence, points: weights.get(offence.category) ?? 0 }));
}

/**
 * To the nearest day on Sofia's clock, so that the change to summer time costs no cover.
 * The covers come in order of start, and time that two of them share counts once.
 */
function daysCovered(covers: Cover[], from: Date, to: Date): number {
  let reached = from.getTime();
  let covered = 0;
  for (const cover of covers) {
    const start = Math.max(onSofiaClock(cover.from).getTime(), reached);
    const end = Math.min(onSofiaClock(cover.to).getTime(), to.getTime());
    if (end <= start) continue;
    covered += end - start;
    reached = end;
  }
  return Math.round(covered / DAY_MS);
}

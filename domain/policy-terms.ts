import { DAY_MS, HOUR_MS } from './durations';
import type { Problem } from './refusal';
import type { Settings } from './settings';
import { type Day, dayOf, fromSofiaClock, onSofiaClock, startOfDay, yearsLater } from './time';

/** Code, art. 489: slow and self-propelled vehicles, category L and campers may be insured for less than a year. */
export const shortTermKinds = [
  'slow',
  'self-propelled',
  'tractor',
  'motorcycle',
  'moped',
  'tricycle',
  'quadricycle',
  'camper',
  'caravan',
];

export interface Span {
  startsAt: Date;
  endsAt: Date;
}

/** What decides how long a policy may be. */
export type TermRule =
  | { for: 'vehicles'; years: number; allowsShort: boolean }
  | { for: 'dealer-plates'; validUntil: Date }
  | { for: 'border' }
  | { for: 'passengers' };

/** By Sofia's wall clock, so that a year of cover ends at the hour at which it began. */
function later(instant: Date, { years = 0, days = 0 }: { years?: number; days?: number }): Date {
  return fromSofiaClock(new Date(yearsLater(onSofiaClock(instant), years).getTime() + days * DAY_MS));
}

/** The day of a cover's last instant, since its end is not part of it. */
export function lastDayOf(endsAt: Date): Day {
  return dayOf(new Date(endsAt.getTime() - 1));
}

export function defaultEnd(startsAt: Date, rule: TermRule, settings: Settings): Date {
  if (rule.for === 'border') return later(startsAt, { days: settings.borderTermDays });
  const end = later(startsAt, { years: rule.for === 'vehicles' ? rule.years : 1 });
  return rule.for === 'dealer-plates' && rule.validUntil < end ? rule.validUntil : end;
}

/** Code, art. 489. A whole year may be a day short or long, since its end is often given as a date. */
export function termProblem(
  { startsAt, endsAt }: Span,
  rule: TermRule,
  settings: Settings,
): Problem | undefined {
  if (endsAt <= startsAt) return { code: 'ends-before-start' };
  const beyond = (years: number): number => endsAt.getTime() - later(startsAt, { years }).getTime();
  switch (rule.for) {
    case 'border':
      return endsAt > defaultEnd(startsAt, rule, settings)
        ? { code: 'border-term', params: { days: settings.borderTermDays } }
        : undefined;
    case 'dealer-plates':
      return endsAt > defaultEnd(startsAt, rule, settings) ? { code: 'dealer-plate-term' } : undefined;
    case 'passengers':
      return beyond(3) > DAY_MS ? { code: 'term-too-long' } : undefined;
  }
  if (Math.abs(beyond(rule.years)) <= DAY_MS) return undefined;
  if (rule.years > 1 || beyond(1) > 0 || !rule.allowsShort)
    return { code: 'term-in-years', params: { years: rule.years } };
  const days = settings.shortestTermDays;
  return endsAt < later(startsAt, { days }) ? { code: 'term-too-short', params: { days } } : undefined;
}

export function isMultiYear({ startsAt, endsAt }: Span): boolean {
  return endsAt.getTime() - later(startsAt, { years: 1 }).getTime() > DAY_MS;
}

/** The first calendar year in which a new border policy would bring a vehicle's border cover past `limit` days. */
export function yearPastBorderLimit(
  added: Span,
  earlier: readonly Span[],
  limit: number,
): number | undefined {
  const years = new Set(
    [dayOf(added.startsAt), lastDayOf(added.endsAt)].map((day) => Number(day.slice(0, 4))),
  );
  return [...years].find((year) => {
    const [first, last] = [startOfDay(`${year}-01-01`).getTime(), startOfDay(`${year + 1}-01-01`).getTime()];
    const within = ({ startsAt, endsAt }: Span): number =>
      Math.max(0, Math.min(last, endsAt.getTime()) - Math.max(first, startsAt.getTime()));
    // The hour is for the change of the clocks.
    return [added, ...earlier].reduce((sum, span) => sum + within(span), 0) > limit * DAY_MS + HOUR_MS;
  });
}

import { Temporal } from 'temporal-polyfill';

const HOUR = 3_600_000;
const DAY = 24 * HOUR;
const MAX_CACHED_DAYS = 50_000;

const offsetsByDay = new Map<number, number>();

function lookUp(instant: number): number {
  const zoned = Temporal.Instant.fromEpochMilliseconds(instant).toZonedDateTimeISO('Europe/Sofia');
  return zoned.offsetNanoseconds / 1e6;
}

function offsetOnDay(day: number): number {
  if (offsetsByDay.size > MAX_CACHED_DAYS) offsetsByDay.clear();
  const offset = offsetsByDay.get(day) ?? lookUp(day * DAY);
  offsetsByDay.set(day, offset);
  return offset;
}

/** A look-up is too slow for every cell, and is needed only on the days when the clocks change. */
function offsetAt(instant: number): number {
  const day = Math.floor(instant / DAY);
  const offset = offsetOnDay(day);
  return offset === offsetOnDay(day + 1) ? offset : lookUp(instant);
}

function wallTime(instant: number): string {
  return new Date(instant + offsetAt(instant)).toISOString().slice(0, -5);
}

export function sofiaDay(iso: string): string {
  return wallTime(Date.parse(iso)).slice(0, -9);
}

/** The Sofia time to the second, or nothing if it would not name this very instant. */
export function exactSofiaTime(iso: string): string | undefined {
  const instant = iso.endsWith('Z') ? Date.parse(iso) : NaN;
  if (instant % 1000 !== 0) return undefined;
  const wall = wallTime(instant);
  const comesTwice = wall === wallTime(instant - HOUR) || wall === wallTime(instant + HOUR);
  return comesTwice || !/^(19|[2-9]\d)\d\d-/.test(wall) ? undefined : wall;
}

import { Temporal } from 'temporal-polyfill';
import { DAY_MS } from './durations';
import { formatDay, formatTime, LEGAL_ZONE } from './format-day';

export { formatDay, formatTime, LEGAL_ZONE };

/** A calendar day in ISO form, such as `2026-12-14`. Days compare as text. */
export type Day = string;

export function isDay(text: string): boolean {
  if (!/^[12]\d{3}-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\d|3[01])$/.test(text)) return false;
  const dayOfMonth = Number(text.slice(8));
  return dayOfMonth <= 28 || new Date(text).getUTCDate() === dayOfMonth;
}

export function yearOf(day: Day): number {
  return Number(day.slice(0, 4));
}

export function addDays(day: Day, days: number): Day {
  return new Date(Date.parse(day) + days * DAY_MS).toISOString().slice(0, 10);
}

/** The same day of a later month, or that month's last day where it has no such day. */
export function monthsAfter(day: Day, months: number): Day {
  return Temporal.PlainDate.from(day).add({ months }).toString();
}

export function inSofia(instant: Date): Temporal.ZonedDateTime {
  return Temporal.Instant.fromEpochMilliseconds(instant.getTime()).toZonedDateTimeISO(LEGAL_ZONE);
}

/** Sofia's offset at the start of each UTC day that was asked for. Temporal takes long to work one out. */
const offsets = new Map<number, number>();

function offsetOnDay(day: number): number {
  if (offsets.size > 50_000) offsets.clear();
  const offset = offsets.get(day) ?? inSofia(new Date(day * DAY_MS)).offsetNanoseconds / 1e6;
  offsets.set(day, offset);
  return offset;
}

/** The offset, unless the clocks change on this time's day or within `margin` days of it. */
function steadyOffset(time: Date, margin: number): number | undefined {
  const day = Math.floor(time.getTime() / DAY_MS);
  const offset = offsetOnDay(day - margin);
  return offset === offsetOnDay(day + 1 + margin) ? offset : undefined;
}

/** What Sofia's clocks show at an instant, as if that were UTC. */
export function onSofiaClock(instant: Date): Date {
  return new Date(instant.getTime() + (steadyOffset(instant, 0) ?? inSofia(instant).offsetNanoseconds / 1e6));
}

/** The way back. A time that the clocks skip is moved forward, and one that they show twice is the first. */
export function fromSofiaClock(clock: Date): Date {
  const offset = steadyOffset(clock, 1);
  return offset === undefined
    ? fromSofia(clock.toISOString().slice(0, -1))
    : new Date(clock.getTime() - offset);
}

/** The same time on a clock, years later. 29 February becomes the 28th where there is none. */
export function yearsLater(clock: Date, years: number): Date {
  const later = new Date(clock);
  later.setUTCFullYear(clock.getUTCFullYear() + years);
  if (later.getUTCMonth() !== clock.getUTCMonth()) later.setUTCDate(0);
  return later;
}

export function dayOnClock(clock: Date): Day {
  return clock.toISOString().slice(0, -14);
}

export function dayOf(instant: Date): Day {
  return dayOnClock(onSofiaClock(instant));
}

function fromSofia(wallTime: string): Date {
  return new Date(Temporal.PlainDateTime.from(wallTime).toZonedDateTime(LEGAL_ZONE).epochMilliseconds);
}

export function startOfDay(day: Day): Date {
  return fromSofia(day);
}

/** 24:00, which is the first instant of the next day. */
export function endOfDay(day: Day): Date {
  return fromSofia(addDays(day, 1));
}

const TIME =
  /^(\d{4}-\d\d-\d\d)(?:[T ]((?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d(?:\.\d{1,9})?)?)(Z|[+-]\d\d:\d\d)?)?$/;

/** People type `31.12.2026`; everything else speaks ISO. */
export function toIsoOrder(text: string): string {
  return text.replace(
    /^(\d{1,2})\s?[./]\s?(\d{1,2})\s?[./]\s?(\d{4})(?:\s?г\.?)?/,
    (_, day: string, month: string, year: string) =>
      `${year}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`,
  );
}

/** Reads ISO text. With no zone it is Sofia time; a date alone is that day's start or its end. */
export function readInstant(text: string, dateAlone: 'start' | 'end'): Date | undefined {
  const [, day, time, zone] = TIME.exec(toIsoOrder(text)) ?? [];
  if (!day || !isDay(day)) return undefined;
  if (!time) return dateAlone === 'start' ? startOfDay(day) : endOfDay(day);
  const instant = zone ? new Date(`${day}T${time}${zone}`) : fromSofia(`${day}T${time}`);
  return Number.isNaN(instant.getTime()) ? undefined : instant;
}

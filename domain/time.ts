import { Temporal } from 'temporal-polyfill';
import { formatDay } from './format-day';

export { formatDay };

export const LEGAL_ZONE = 'Europe/Sofia';

/** A calendar day in ISO form, such as `2026-12-14`. Days compare as text. */
export type Day = string;

const DAY_MS = 86_400_000;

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

export function dayOf(instant: Date): Day {
  return inSofia(instant).toPlainDate().toString();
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

export function formatTime(instant: Date, smallestUnit: 'minute' | 'second' = 'minute'): string {
  return `${formatDay(dayOf(instant))} ${inSofia(instant).toPlainTime().toString({ smallestUnit })}`;
}

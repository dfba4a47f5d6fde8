import { field, Invalid } from './fields';
import { type Day, isDay } from './time';

/** A calendar month in ISO form, such as `2026-11`. Months compare as text. */
export type Month = string;

/** People type `11.2026`. */
export const month = field<Month>({ type: 'identifier' }, (value) => {
  const iso = value.replace(
    /^(\d\d?)[./](\d{4})$/,
    (_, number: string, year: string) => `${year}-${number.padStart(2, '0')}`,
  );
  return isDay(`${iso}-01`) ? iso : new Invalid('bad-month');
});

export function monthOf(day: Day): Month {
  return day.slice(0, 7);
}

export function addMonths(from: Month, months: number): Month {
  const first = new Date(`${from}-01`);
  first.setUTCMonth(first.getUTCMonth() + months);
  return monthOf(first.toISOString());
}

export function formatMonth(iso: Month): string {
  return `${iso.slice(5)}.${iso.slice(0, 4)}`;
}

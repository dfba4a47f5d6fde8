// Apart from `time.ts`, so that a public page can show a day without loading the Temporal polyfill.
import type { Day } from './time';

/** `14.12.2026`, in both languages: the portal never shows a date that could be read month-first. */
export function formatDay(day: Day): string {
  return day.split('-').reverse().join('.');
}

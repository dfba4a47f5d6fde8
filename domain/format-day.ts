// Apart from `time.ts`, so that a public page can show a day or a time without loading the Temporal polyfill.

export const LEGAL_ZONE = 'Europe/Sofia';

// Swedish writes a time in ISO's order.
const wallClock = new Intl.DateTimeFormat('sv', {
  timeZone: LEGAL_ZONE,
  dateStyle: 'short',
  timeStyle: 'medium',
});

/** `14.12.2026`, in both languages: the portal never shows a date that could be read month-first. */
export function formatDay(day: string): string {
  return day.split('-').reverse().join('.');
}

export function formatTime(instant: Date, smallestUnit: 'minute' | 'second' = 'minute'): string {
  const [day = '', time = ''] = wallClock.format(instant).split(/\s/);
  return `${formatDay(day)} ${smallestUnit === 'minute' ? time.slice(0, 5) : time}`;
}

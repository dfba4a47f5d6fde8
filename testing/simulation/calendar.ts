/** The model's own calendar, for 2026 and 2027 alone. It shares nothing with `domain/`. Moments are milliseconds. */

export const HOUR = 3_600_000;
const DAY = 24 * HOUR;

/** Holidays that fall on a weekday, with those carried over from a weekend. Easter is on 12.04.2026 and 02.05.2027. */
const holidays = new Set([
  ...[
    '01-01',
    '03-03',
    '04-10',
    '04-13',
    '05-01',
    '05-06',
    '05-25',
    '09-07',
    '09-22',
    '12-24',
    '12-25',
    '12-28',
  ].map((day) => `2026-${day}`),
  ...[
    '01-01',
    '03-03',
    '04-30',
    '05-03',
    '05-04',
    '05-06',
    '05-24',
    '09-06',
    '09-22',
    '12-24',
    '12-27',
    '12-28',
  ].map((day) => `2027-${day}`),
]);

const summers = [
  ['2026-03-29T01:00Z', '2026-10-25T01:00Z'],
  ['2027-03-28T01:00Z', '2027-10-31T01:00Z'],
].map(([from, to]) => ({ from: Date.parse(from!), to: Date.parse(to!) }));

const offsetAt = (moment: number) =>
  (summers.some(({ from, to }) => from <= moment && moment < to) ? 3 : 2) * HOUR;

export const dayAt = (moment: number) => new Date(moment + offsetAt(moment)).toISOString().slice(0, 10);

/** An hour of a day in Sofia. */
export function momentOf(day: string, hour = 0): number {
  const asUtc = Date.parse(day) + hour * HOUR;
  return asUtc - offsetAt(asUtc - 3 * HOUR);
}

export const plusDays = (day: string, days: number) =>
  new Date(Date.parse(day) + days * DAY).toISOString().slice(0, 10);

export const isHoliday = (day: string) => holidays.has(day);

export const isDayOff = (day: string) => isHoliday(day) || [0, 6].includes(new Date(day).getUTCDay());

const workingDayFrom = (day: string): string => (isDayOff(day) ? workingDayFrom(plusDays(day, 1)) : day);

/** The last of the owner's 14 days. They count from the day after sending, and never end on a day off. */
export const lastDayToInsure = (sentOn: string) => workingDayFrom(plusDays(sentOn, 14));

/** Art. 8(6): 48 hours, or to 24:00 of the next working day when they end on a day off. */
export function endOfAnnulmentTerm(concludedAt: number): number {
  const end = concludedAt + 48 * HOUR;
  return isDayOff(dayAt(end)) ? momentOf(plusDays(workingDayFrom(dayAt(end)), 1)) : end;
}

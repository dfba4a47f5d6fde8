import { field, Invalid } from './fields';
import { addDays, type Day, monthsAfter } from './time';

/** A calendar quarter, such as `2026Q1`. Quarters compare as text. */
export type Quarter = string;

export const QUARTER_PATTERN = '(19|20)[0-9]{2}Q[1-4]';

const QUARTER = new RegExp(`^${QUARTER_PATTERN}$`);

export const quarter = field<Quarter>({ type: 'identifier' }, (value) => {
  const compact = value.toUpperCase().replace(/[\s-]/g, '');
  return QUARTER.test(compact) ? compact : new Invalid('bad-quarter');
});

export function firstDayOf(of: Quarter): Day {
  return monthsAfter(`${of.slice(0, 4)}-01-01`, 3 * (Number(of.slice(5)) - 1));
}

export function lastDayOf(of: Quarter): Day {
  return addDays(monthsAfter(firstDayOf(of), 3), -1);
}

export function quarterOf(day: Day): Quarter {
  return `${day.slice(0, 4)}Q${Math.ceil(Number(day.slice(5, 7)) / 3)}`;
}

export function addQuarters(from: Quarter, count: number): Quarter {
  return quarterOf(monthsAfter(firstDayOf(from), 3 * count));
}

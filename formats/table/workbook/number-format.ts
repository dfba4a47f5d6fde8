import { DAY_MS } from '@/domain/durations';
import { numberCell } from '../cells/numbers';
import type { Cell } from '../grid';

/** What a cell's number format says about its value. */
export interface NumberFormat {
  shows: 'number' | 'date' | 'time';
  currency?: string;
}

export const GENERAL: NumberFormat = { shows: 'number' };

/** Days from Excel's day 0 to 1970, in each date system. */
const EPOCH_1900 = 25_569;
const EPOCH_1904 = 24_107;
const DAYS_TO_YEAR_10000 = 2_932_897;
/** Excel counts a 29 February 1900, so its earlier serials are off by a day. */
const FIRST_TRUE_SERIAL = 61;

export function builtInFormat(id: number): NumberFormat {
  if ((id >= 14 && id <= 17) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58)) return { shows: 'date' };
  return (id >= 18 && id <= 22) || (id >= 45 && id <= 47) ? { shows: 'time' } : GENERAL;
}

export function parseFormat(code: string): NumberFormat {
  const bare = code.slice(0, 255).replace(/"[^"]*"|[\\_*].|\[[^\]]*\]|General/gi, '');
  if (/[hs]/i.test(bare)) return { shows: 'time' };
  if (/[dmy]/i.test(bare)) return { shows: 'date' };
  const signs = code.replaceAll('\\', '');
  if (/лв|BGN/i.test(signs)) return { shows: 'number', currency: 'BGN' };
  return /€|EUR/.test(signs) ? { shows: 'number', currency: 'EUR' } : GENERAL;
}

export function numericCell(value: number, format: NumberFormat, date1904: boolean): Cell {
  const days = value - (date1904 ? EPOCH_1904 : EPOCH_1900);
  const isDay = value >= (date1904 ? 1 : FIRST_TRUE_SERIAL) && days < DAYS_TO_YEAR_10000;
  const isClock = format.shows === 'time' && value >= 0 && value < 1;
  if (format.shows === 'number' || !(isDay || isClock)) return numberCell(value, format.currency);
  const iso = new Date(Math.round(days * DAY_MS)).toISOString();
  return isClock ? iso.slice(11, 19) : dateCell(iso.slice(0, -1), format.shows === 'time');
}

/** Midnight is no time at all, unless the cell shows it. */
export function dateCell(iso: string, showsTime: boolean): Cell {
  const text = iso.replace(/\.0+$/, '');
  return { kind: 'date', text: showsTime ? text : text.replace(/T00:00:00$/, '') };
}

/** The number by which Excel stores a wall time, or nothing if it cannot. */
export function toSerial(iso: string): number | undefined {
  const serial = Date.parse(iso.includes('T') ? `${iso}Z` : iso) / DAY_MS + EPOCH_1900;
  return serial >= FIRST_TRUE_SERIAL ? serial : undefined;
}

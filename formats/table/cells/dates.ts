import { dayOf } from '@/domain/time';

export interface WrittenDate {
  day: string;
  /** `10:00:00`, with the milliseconds if they were given. */
  time?: string;
  zone?: string;
  /** Whether the digits could not have been meant month first. */
  provesDayFirst: boolean;
}

/** A date that exists only when read month first, by what parts its numbers. */
export type MonthFirst = 'slashed' | 'dotted';

const MONTHS = [
  ['януари', 'january'],
  ['февруари', 'february'],
  ['март', 'march'],
  ['април', 'april'],
  ['май', 'may'],
  ['юни', 'june'],
  ['юли', 'july'],
  ['август', 'august'],
  ['септември', 'september'],
  ['октомври', 'october'],
  ['ноември', 'november'],
  ['декември', 'december'],
];
const ROMAN_MONTHS = ['i', 'ii', 'iii', 'iv', 'v', 'vi', 'vii', 'viii', 'ix', 'x', 'xi', 'xii'];
const MONTH_LENGTHS = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

/** Licences run decades ahead, so `35` is 2035, where Excel would take 1935. */
const CENTURY_PIVOT = 50;
const LONGEST_DATE = 64;

const YEAR_FIRST = /^(\d{4})([-./])(\d\d?)\2(\d\d?)(?!\d)/;
const DAY_FIRST = /^(\d\d?) ?([-./]) ?(\d\d?) ?\2 ?(\d{4}|\d\d)(?![\d:])/;
const DAY_AND_NAME =
  /^(\d\d?)(?:-?(?:ви|ри|ти|ми|st|nd|rd|th))?[-./ ]*(\p{L}+)[-./, ]*(\d{4}|\d\d)(?![\d:])/u;
const NAME_AND_DAY = /^(\p{L}+)\.? (\d\d?)(?:st|nd|rd|th)?,? (\d{4})(?!\d)/u;
const YEAR_WORD = /^ ?(?:година|год|г)?\.?/i;
const TIME =
  /^(?:T|,? (?:в )?)(\d\d?):(\d\d)(?::(\d\d)(?:[.,](\d{1,9}))?)? ?(?:([ap])m|ч\.?|часа)? ?(?:(Z|UTC|GMT)|(?:UTC|GMT)?([+-](?:0\d|1[0-4]))(?::?([0-5]\d))?)?$/i;

function two(value: number): string {
  return value < 10 ? `0${value}` : String(value);
}

function isoDay(year: string, month: number, day: number): string | undefined {
  const full = year.length === 4 ? year : (Number(year) < CENTURY_PIVOT ? '20' : '19') + year;
  const number = Number(full);
  const leap = month === 2 && number % 4 === 0 && (number % 100 !== 0 || number % 400 === 0);
  const length = (MONTH_LENGTHS[month - 1] ?? 0) + (leap ? 1 : 0);
  return number >= 1000 && day >= 1 && day <= length ? `${full}-${two(month)}-${two(day)}` : undefined;
}

function monthOf(word: string): number {
  const name = word.toLowerCase();
  const named = MONTHS.findIndex((names) => name.length >= 3 && names.some((full) => full.startsWith(name)));
  return (named >= 0 ? named : ROMAN_MONTHS.indexOf(name)) + 1;
}

export function parseDate(written: string): WrittenDate | MonthFirst | undefined {
  if (written.length > LONGEST_DATE) return undefined;
  const text = written.length > 10 ? written.replace(/\s+/g, ' ') : written;

  const numeric = DAY_FIRST.exec(text);
  if (numeric) {
    const [matched, first, separator, second, year = ''] = numeric;
    const day = isoDay(year, Number(second), Number(first));
    if (day) return withTime(day, text.slice(matched.length), Number(first) > 12);
    if (!isoDay(year, Number(first), Number(second))) return undefined;
    return separator === '/' ? 'slashed' : 'dotted';
  }
  const [matched, day] = parseUnmistakable(text);
  return matched && day ? withTime(day, text.slice(matched.length), false) : undefined;
}

function parseUnmistakable(text: string): [matched?: string, day?: string] {
  const iso = YEAR_FIRST.exec(text);
  if (iso) return [iso[0], isoDay(iso[1] ?? '', Number(iso[3]), Number(iso[4]))];
  const named = DAY_AND_NAME.exec(text);
  if (named) return [named[0], isoDay(named[3] ?? '', monthOf(named[2] ?? ''), Number(named[1]))];
  const english = NAME_AND_DAY.exec(text);
  return english ? [english[0], isoDay(english[3] ?? '', monthOf(english[1] ?? ''), Number(english[2]))] : [];
}

function withTime(day: string, tail: string, provesDayFirst: boolean): WrittenDate | undefined {
  if (tail === '' || YEAR_WORD.exec(tail)?.[0] === tail) return { day, provesDayFirst };
  const match = TIME.exec(tail) ?? TIME.exec(tail.replace(YEAR_WORD, ''));
  if (!match) return undefined;
  const [, hours, minutes = '', seconds = '00', fraction, half, utc, offsetHours, offsetMinutes = '00'] =
    match;
  if (half && Number(hours) > 12) return undefined;
  const hour = half ? (Number(hours) % 12) + (half.toLowerCase() === 'p' ? 12 : 0) : Number(hours);
  const time = `${two(hour)}:${minutes}:${seconds}${fraction ? `.${fraction.padEnd(3, '0').slice(0, 3)}` : ''}`;
  if ((hour > 23 && time !== '24:00:00') || Number(minutes) > 59 || Number(seconds) > 59) return undefined;
  const offset = offsetHours && `${offsetHours}:${offsetMinutes}`;
  const zone = utc || offset?.endsWith('00:00') ? 'Z' : offset;
  return { day, time, zone, provesDayFirst };
}

export function canonicalTime({ day, time, zone = '' }: WrittenDate): string {
  if (!time) return day;
  if (time === '24:00:00') return new Date(`${day}T${time}Z`).toISOString().slice(0, -5) + zone;
  return `${day}T${time}${zone}`;
}

export function canonicalDate({ day, time, zone }: WrittenDate): string {
  return zone ? dayOf(new Date(`${day}T${time}${zone}`)) : day;
}

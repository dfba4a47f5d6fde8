import { cellText, type Cell } from '../grid';
import type { Column } from '../types';
import { canonicalDate, canonicalTime, parseDate, type WrittenDate } from './dates';
import { indexLabels } from './fold';
import { EXACT_DIGITS, normalise, parseNumber, type DecimalMark } from './numbers';

/** What the rest of a column shows about how it was written. */
export interface Habits {
  decimalMark?: DecimalMark;
  dayFirst?: boolean;
}

/** Canonical text, null for an empty cell, an amount with its currency, or the code of a problem. */
export type Reading = string | null | { value: string; currency: string } | { fault: string };

export type CellReader = (cell: Cell | undefined, habits?: Habits) => Reading;

type ValueReader = (text: string, cell: Cell, habits?: Habits) => Reading;

/** A CSV file keeps a spreadsheet's errors as this text, and a too narrow column as hashes. */
const ERROR_TEXT = /^#(N\/A|REF!|VALUE!|DIV\/0!|NAME\?|NUM!|NULL!|SPILL!|CALC!|####+)$/;
const SCIENTIFIC = /^\d(?:[.,]\d+E[+-]?|E[+-])\d+$/i;
const SMALL_INTEGER = /^[1-9]\d{0,8}$/;
/** Programs that keep every number as a fraction write the code 1 as `1.0`. */
const EMPTY_FRACTION = /(?<=\d)[.,]00?$/;
const NEEDS_CARE = /[\0\r\uD800-\uDFFF]/;
const MAX_KEPT_DATES = 20_000;
/** V8 copies a string this short. A longer one would keep its whole chunk of the file alive. */
const LONGEST_KEPT_DATE = 12;

const findFlag = indexLabels([
  ['true', ['да', 'д', 'yes', 'y', '1', 'вярно', 'истина']],
  ['false', ['не', 'no', 'n', '0', 'невярно', 'неистина', 'лъжа']],
]);

function isKind(cell: Cell, kind: string): boolean {
  return typeof cell === 'object' && cell.kind === kind;
}

function readText(text: string): Reading {
  if (!NEEDS_CARE.test(text)) return text;
  if (text.includes('\0') || !text.isWellFormed()) return { fault: 'forbidden-character' };
  return text.replace(/\r\n?/g, '\n');
}

function readIdentifier(text: string, cell: Cell): Reading {
  if (isKind(cell, 'date')) return { fault: 'identifier-became-date' };
  if (!isKind(cell, 'number')) return SCIENTIFIC.test(text) ? { fault: 'lost-digits' } : readText(text);
  return text.replace(/\D/g, '').length > EXACT_DIGITS ? { fault: 'lost-digits' } : normalise(text, 0);
}

function dateReader(canonical: (date: WrittenDate) => string): ValueReader {
  // A long file names the same days again and again.
  const known = new Map<string, string>();
  return (text, _, habits) => {
    const seen = known.get(text);
    if (seen) return seen;
    const date = parseDate(text);
    if (typeof date === 'object') {
      const value = canonical(date);
      if (!date.time && text.length <= LONGEST_KEPT_DATE && known.size < MAX_KEPT_DATES)
        known.set(text, value);
      return value;
    }
    const monthFirst = date === 'slashed' || (date === 'dotted' && !habits?.dayFirst);
    return { fault: monthFirst ? 'month-first' : 'unreadable-date' };
  };
}

function readNumber(
  text: string,
  cell: Cell,
  habits?: Habits,
): { value: string; currency?: string } | { fault: string } {
  if (typeof cell === 'object') {
    const isNumber = cell.kind === 'number' && /\d$/.test(text);
    return isNumber ? { value: text, currency: cell.currency } : { fault: 'unreadable-number' };
  }
  const number = parseNumber(text, habits?.decimalMark);
  if (!number) return { fault: SCIENTIFIC.test(text) ? 'lost-digits' : 'unreadable-number' };
  return number.value ? { value: number.value, currency: number.currency } : { fault: 'ambiguous-number' };
}

function readAmount(text: string, cell: Cell, habits?: Habits): Reading {
  const number = readNumber(text, cell, habits);
  if ('fault' in number) return number;
  const value = normalise(number.value, 2);
  return number.currency ? { value, currency: number.currency } : value;
}

function readInteger(text: string, cell: Cell, habits?: Habits): Reading {
  if (typeof cell === 'string' && SMALL_INTEGER.test(text)) return text;
  const number = readNumber(text, cell, habits);
  if ('fault' in number) return number;
  const value = normalise(number.value, 0);
  return value.includes('.') ? { fault: 'not-whole-number' } : value;
}

function valueReader({ type, choices = {} }: Column): ValueReader {
  switch (type) {
    case 'text':
      return readText;
    case 'identifier':
      return readIdentifier;
    case 'date':
      return dateReader(canonicalDate);
    case 'time':
      return dateReader(canonicalTime);
    case 'amount':
      return readAmount;
    case 'integer':
      return readInteger;
    case 'flag':
      return (text) => findFlag(text) ?? { fault: 'unreadable-flag' };
    case 'choice': {
      const find = indexLabels(Object.entries(choices));
      return (text) => find(text) ?? find(text.replace(EMPTY_FRACTION, '')) ?? { fault: 'unknown-choice' };
    }
  }
}

export function cellReader(column: Column): CellReader {
  const read = valueReader(column);
  return (cell = '', habits) => {
    const text = cellText(cell).trim();
    if (text === '') return null;
    if (isKind(cell, 'uncalculated')) return { fault: 'uncalculated-formula' };
    if (isKind(cell, 'error') || (text.startsWith('#') && ERROR_TEXT.test(text)))
      return { fault: 'error-cell' };
    return read(text, cell, habits);
  };
}

export function faultOf(reading: Reading): string | undefined {
  return reading !== null && typeof reading === 'object' && 'fault' in reading ? reading.fault : undefined;
}

import type { Cell } from '../grid';

export type DecimalMark = ',' | '.';

export interface WrittenNumber {
  /** A plain decimal, or nothing when the text could mean two numbers. */
  value: string | undefined;
  currency: string | undefined;
  /** The decimal mark that this text proves its writer to use. */
  proves: DecimalMark | undefined;
}

/** A spreadsheet keeps this many digits. Any beyond them are noise from binary fractions. */
export const EXACT_DIGITS = 15;

const CURRENCIES: [string, RegExp][] = [
  ['BGN', /^(?:лева|лев|лв\.?|lv\.?|BGN)|(?:лева|лев|лв\.?|lv\.?|BGN)$/i],
  ['EUR', /^(?:€|евро|euro|EUR)|(?:€|евро|euro|EUR)$/i],
];
const LONGEST_NUMBER = 64;
const UNGROUPED = /^(\d*)(?:([.,])(\d+))?$/;
const GROUPED = /^([1-9]\d{0,2}([ '’.,])\d{3}(?:\2\d{3})*)(?:([.,])(\d+))?$/;
const PLAIN_AMOUNT = /^-?[1-9]\d*\.\d\d$/;
const PLAIN_INTEGER = /^-?[1-9]\d*$/;
/** Most numbers are of this form, which needs no taking apart. */
const SIMPLE = /^-?\d+(?:([.,])\d\d?)?$/;
const TWO_WAYS = /^-?[1-9]\d{0,2}[.,]\d{3}$/;

const plain = new Intl.NumberFormat('en', { useGrouping: false, maximumSignificantDigits: EXACT_DIGITS });

/** A stored number as a plain decimal, or as the error that a spreadsheet shows when it is no number. */
export function numberCell(value: number, currency?: string): Cell {
  if (!Number.isFinite(value)) return { kind: 'error', text: '#NUM!' };
  const short = String(value);
  const text = short.length <= EXACT_DIGITS && !short.includes('e') ? short : plain.format(value);
  return { kind: 'number', text, currency };
}

/** `1.234` could be read as a thousand; `1.2340` cannot. */
export function unmistakable(decimal: string): string {
  return TWO_WAYS.test(decimal) ? `${decimal}0` : decimal;
}

/** Reads a number as people write it. `mark` settles one like `1,234`. */
export function parseNumber(text: string, mark?: DecimalMark): WrittenNumber | undefined {
  if (text.length > LONGEST_NUMBER) return undefined;
  const simple = SIMPLE.exec(text);
  if (simple) return { value: text.replace(',', '.'), currency: undefined, proves: simple[1] as DecimalMark };
  const outer = takeSign(text.replace(/\s/g, ' ').trim());
  const [currency, pattern] = CURRENCIES.find(([, marks]) => marks.test(outer.rest)) ?? [];
  const inner = pattern ? takeSign(outer.rest.replace(pattern, '').trim()) : { sign: '', rest: outer.rest };
  const sign = outer.sign + inner.sign;
  const digits = inner.rest;
  if (digits === '' || sign.length > 1) return undefined;

  if (TWO_WAYS.test(digits) && !digits.startsWith('-')) {
    const value = mark && sign + digits.replace(/[.,]/, (found) => (found === mark ? '.' : ''));
    return { value, currency, proves: undefined };
  }
  const parts = split(digits);
  if (!parts) return undefined;
  const value = `${sign}${parts.whole || '0'}${parts.fraction ? `.${parts.fraction}` : ''}`;
  return { value, currency, proves: parts.proves };
}

function takeSign(text: string): { sign: string; rest: string } {
  if (text.startsWith('(') && text.endsWith(')')) return { sign: '-', rest: text.slice(1, -1).trim() };
  if (/^[-−–]/.test(text)) return { sign: '-', rest: text.slice(1).trim() };
  return { sign: '', rest: text.replace(/^\+/, '') };
}

function split(digits: string): { whole: string; fraction?: string; proves?: DecimalMark } | undefined {
  const ungrouped = UNGROUPED.exec(digits);
  if (ungrouped) {
    return { whole: ungrouped[1] ?? '', fraction: ungrouped[3], proves: ungrouped[2] as DecimalMark };
  }
  const [, whole, separator, mark, fraction] = GROUPED.exec(digits) ?? [];
  if (whole === undefined || separator === mark) return undefined;
  const implied = separator === '.' ? ',' : separator === ',' ? '.' : undefined;
  return { whole: whole.replace(/\D/g, ''), fraction, proves: (mark as DecimalMark | undefined) ?? implied };
}

/** One spelling for each value: no leading zeros, no minus on zero, and no trailing zeros past `decimals`. */
export function normalise(decimal: string, decimals: 0 | 2): string {
  if ((decimals === 2 ? PLAIN_AMOUNT : PLAIN_INTEGER).test(decimal)) return decimal;
  const [whole = '', fraction = ''] = decimal.split('.');
  const kept = fraction.replace(/(?<!0)0+$/, '').padEnd(decimals, '0');
  const text = whole.replace(/^(-?)0+(?=\d)/, '$1') + (kept ? `.${kept}` : '');
  return /^-[0.]+$/.test(text) ? text.slice(1) : text;
}

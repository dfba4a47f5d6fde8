import { foldPlate } from './plates';
import { isMultiYear, type Span } from './policy-terms';
import { dayOf } from './time';

/** Art. 8(1). A number is `prefix`, a serial of `digits` digits, and `suffix`. */
export interface NumberPattern {
  prefix: string;
  digits: number;
  suffix: string;
}

/** `BG/99/126000000001`, or `BG/99/FI26000001` at the border; then `-G` for a group and `-M` for several years. */
export function numberPattern(insurerCode: string, kind: string, span: Span, objects: number): NumberPattern {
  const marks = (objects > 1 ? 'G' : '') + (isMultiYear(span) ? 'M' : '');
  const year = dayOf(span.startsAt).slice(2, 4);
  return {
    prefix: `BG/${insurerCode}/${kind === '4' ? 'FI' : kind}${year}`,
    digits: kind === '4' ? 6 : 9,
    suffix: marks && `-${marks}`,
  };
}

export function policyNumber({ prefix, digits, suffix }: NumberPattern, serial: number): string {
  return prefix + String(serial).padStart(digits, '0') + suffix;
}

/** Annex 1, part 5: a running index, from 1. A border policy's first card keeps the policy's number. */
export function cardNumber({ number, kind }: { number: string; kind: string }, index: number): string {
  return kind === '4' && index === 1 ? number : `${number}/${String(index).padStart(2, '0')}`;
}

/** Policy numbers are typed like plates: in either alphabet, and with any spacing. */
export function isSameNumber(stored: string, typed: string): boolean {
  return foldPlate(stored) === foldPlate(typed);
}

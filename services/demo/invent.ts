import { type IdType, isValidNumber } from '@/domain/identifiers';
import { addDays } from '@/domain/time';

export function padded(number: number, length: number): string {
  return String(number).padStart(length, '0');
}

export function withCheckDigit(idType: IdType, stem: string): string {
  return [...'0123456789'].map((digit) => stem + digit).find((id) => isValidNumber(idType, id)) ?? stem;
}

/** A valid EIK from the 99… range, which the Commercial Register has not reached. */
export function inventEik(serial: number): string {
  return withCheckDigit('eik', `99${padded(serial, 6)}`);
}

export function cycle<Items extends readonly [unknown, ...unknown[]]>(
  items: Items,
  index: number,
): Items[number] {
  return items[index % items.length] ?? items[0];
}

/** A valid EGN of someone born between 1950 and 1999. Any match with a living person is chance. */
export function inventEgn(serial: number): string {
  const born = addDays('1950-01-01', (serial * 7919) % 18_000);
  const stem = `${born.slice(2).replaceAll('-', '')}${padded(serial % 1000, 3)}`;
  return withCheckDigit('egn', stem);
}

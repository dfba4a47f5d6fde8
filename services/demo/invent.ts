import { isValidNumber } from '@/domain/identifiers';

/** A valid EIK from the 99… range, which the Commercial Register has not reached. */
export function inventEik(serial: number): string {
  const stem = `99${String(serial).padStart(6, '0')}`;
  return [...'0123456789'].map((digit) => stem + digit).find((eik) => isValidNumber('eik', eik)) ?? stem;
}

export function cycle<T>(items: readonly [T, ...T[]], index: number): T {
  return items[index % items.length] ?? items[0];
}

/** The letters that the two alphabets share, in the same order. */
export const CYRILLIC = 'АВЕКМНОРСТУХ';
export const LATIN = 'ABEKMHOPCTYX';

/** Folds by shape, so that a plate typed in either alphabet is one plate. No pattern is enforced. */
export function foldPlate(text: string): string {
  if (/^[A-Z\d]*$/.test(text)) return text;
  return text
    .toUpperCase()
    .replace(/[\s\p{Pd}]/gu, '')
    .replace(/[АВЕКМНОРСТУХ]/g, (letter) => LATIN.charAt(CYRILLIC.indexOf(letter)));
}

/** Annex 1, part 1: a chassis number has no I, O or Q. */
export function foldVin(text: string): string {
  if (/^[A-HJ-NPR-Z\d]*$/.test(text)) return text;
  return foldPlate(text).replace(/I/g, '1').replace(/[OQ]/g, '0');
}

/** A chassis number of this length identifies a vehicle by itself. */
export const FULL_VIN = 17;

/** A shorter chassis number identifies a vehicle only with the plate, and a dealer plate has none. */
export function vehicleKey({ vin, plate }: { vin?: string | null; plate?: string | null }): string {
  return vin && vin.length >= FULL_VIN ? vin : `${vin ?? ''}/${plate ?? ''}`;
}

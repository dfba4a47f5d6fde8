export const idTypes = ['egn', 'lnch', 'eik'] as const;

export type IdType = (typeof idTypes)[number];

function weightedSum(digits: string, weights: readonly number[]): number {
  return weights.reduce((sum, weight, index) => sum + weight * (digits.charCodeAt(index) - 48), 0);
}

function isNumber(text: string, length: number): boolean {
  return text.length === length && /^\d+$/.test(text) && /[1-9]/.test(text);
}

/** The day of birth that an EGN encodes: month +20 is the 1800s, and +40 the 2000s. */
export function birthDateOf(egn: string): string | undefined {
  const coded = Number(egn.slice(2, 4));
  const [century, month] = coded > 40 ? [2000, coded - 40] : coded > 20 ? [1800, coded - 20] : [1900, coded];
  const date = new Date(Date.UTC(century + Number(egn.slice(0, 2)), month - 1, Number(egn.slice(4, 6))));
  return date.getUTCMonth() === month - 1 ? date.toISOString().slice(0, 10) : undefined;
}

export function egnCheckDigit(digits: string): number {
  return (weightedSum(digits, [2, 4, 8, 5, 10, 9, 7, 3, 6]) % 11) % 10;
}

function isEgn(text: string): boolean {
  if (!isNumber(text, 10) || !birthDateOf(text)) return false;
  return egnCheckDigit(text) === Number(text[9]);
}

function isLnch(text: string): boolean {
  return isNumber(text, 10) && weightedSum(text, [21, 19, 17, 13, 11, 9, 7, 3, 1]) % 10 === Number(text[9]);
}

function eikCheckDigit(digits: string, first: number[], second: number[]): number {
  const remainder = weightedSum(digits, first) % 11;
  return remainder < 10 ? remainder : (weightedSum(digits, second) % 11) % 10;
}

/** Nine digits for a company, thirteen for its branch, and ten (an EGN) for an old sole trader. */
function isEik(text: string): boolean {
  if (text.length === 10) return isEgn(text);
  if (isNumber(text, 13)) {
    const check = eikCheckDigit(text.slice(8), [2, 7, 3, 5], [4, 9, 5, 7]);
    return isEik(text.slice(0, 9)) && check === Number(text[12]);
  }
  const check = eikCheckDigit(text, [1, 2, 3, 4, 5, 6, 7, 8], [3, 4, 5, 6, 7, 8, 9, 10]);
  return isNumber(text, 9) && check === Number(text[8]);
}

/** The codes that have a fixed number of digits, and so lose leading zeros in a spreadsheet. */
const numberings = {
  egn: { lengths: [10], isValid: isEgn },
  lnch: { lengths: [10], isValid: isLnch },
  eik: { lengths: [9, 13], isValid: isEik },
  'insurer-code': { lengths: [2], isValid: (text: string) => isNumber(text, 2) },
  'settlement-code': { lengths: [5], isValid: (text: string) => /^\d{5}$/.test(text) },
};

export type Numbering = keyof typeof numberings;

export function isValidNumber(numbering: Numbering, text: string): boolean {
  return numberings[numbering].isValid(text);
}

/** Puts back the leading zeros that a spreadsheet dropped, but only when the result is valid. */
export function restoreZeros(numbering: Numbering, text: string): string {
  const { lengths, isValid } = numberings[numbering];
  if (lengths.includes(text.length) || isValid(text)) return text;
  const padded = text.padStart(lengths.find((length) => length > text.length) ?? 0, '0');
  return isValid(padded) ? padded : text;
}

/** ISO 17442: twenty characters whose ISO 7064 remainder is 1. */
export function isLei(text: string): boolean {
  if (!/^[0-9A-Z]{18}\d{2}$/.test(text)) return false;
  return BigInt(text.replace(/[A-Z]/g, (letter) => String(parseInt(letter, 36)))) % 97n === 1n;
}

export interface PersonId {
  idType: IdType;
  id: string;
}

/** How the journal names a person. The type is part of it: one number can be both an EGN and an LNCh. */
export function personKey({ idType, id }: PersonId): string {
  return isSoleTraderEik({ idType, id }) ? `egn:${id}` : `${idType}:${id}`;
}

/** An old sole trader's EIK is their EGN, and so is personal data. */
export function isSoleTraderEik({ idType, id }: PersonId): boolean {
  return idType === 'eik' && id.length === 10;
}

import { allCountries } from '../countries';
import { isCurrency } from '../money';
import { isDay } from '../time';

/** What an XML attribute may hold. The intake checks by it, and the XSD is written from it. */
export interface ValueType {
  /** Its name in the XSD. The labels of a list are under `codes.<name>` in the messages. */
  name: string;
  /** Either a list of codes, or a pattern that XSD and JavaScript read alike. */
  codes?: readonly string[];
  pattern?: string;
  /** III.1.4: the code for a value that the insurer lacks. It is stored as null, so that no sum can take it in. */
  missing?: string;
  example: string;
  /** The value in its stored form, or nothing if the text is not one. */
  read(text: string): string | undefined;
}

/** The text's code for a missing country, which our own lists use too. */
export const MISSING = 'YYY';

/** Abroad, with no more known. It also marks a foreign postcode, since the text's 1000 is Sofia's. */
export const FOREIGN = 'KUL';

/** In place of the end of a lawsuit that goes on. */
export const PENDING = 'pending';

function list<const T extends string>(name: string, codes: readonly T[]): ValueType {
  const known = new Map<string, string>(codes.map((code) => [code, code]));
  return { name, codes, example: codes.slice(0, 8).join(', '), read: (text) => known.get(text) };
}

export function patterned(
  name: string,
  pattern: string,
  example: string,
  store: ValueType['read'] = (text) => text,
): ValueType {
  const expression = new RegExp(`^(?:${pattern})$`, 'u');
  return { name, pattern, example, read: (text) => (expression.test(text) ? store(text) : undefined) };
}

export function orMissing(type: ValueType, missing = MISSING): ValueType {
  return { ...type, missing };
}

function withCents(text: string): string {
  const [whole, cents = ''] = text.split('.');
  const amount = `${whole}.${cents.padEnd(2, '0')}`;
  return amount === '-0.00' ? '0.00' : amount;
}

const DAY = '(19|20)[0-9]{2}-(0[1-9]|1[0-2])-(0[1-9]|[12][0-9]|3[01])';
const AMOUNT = '(0|[1-9][0-9]{0,11})(\\.[0-9]{1,2})?';
const TEXT = '[^\\p{C}\\p{Z}]([^\\p{C}]{0,98}[^\\p{C}\\p{Z}])?';

export const vehicleCategories = [
  'car',
  'two-wheeler',
  'bus',
  'truck',
  'tractor-unit',
  'trailer',
  'machine',
  'other',
] as const;

export const values = {
  text: patterned('text', TEXT, 'A-1024/7'),
  insurerCode: patterned('insurerCode', '[0-9]{2}', '07'),
  day: patterned('day', DAY, '2026-03-31', (text) => (isDay(text) ? text : undefined)),
  lawsuitEnd: patterned('lawsuitEnd', `${DAY}|${PENDING}`, `2026-03-31, ${PENDING}`, (text) =>
    text === PENDING || isDay(text) ? text : undefined,
  ),
  monthAndDay: patterned('monthAndDay', '(0[1-9]|1[0-2])-(0[1-9]|[12][0-9]|3[01])', '03-31', (text) =>
    isDay(`2000-${text}`) ? text : undefined,
  ),
  amount: patterned('amount', AMOUNT, '1234.56', withCents),
  signedAmount: patterned('signedAmount', `-?${AMOUNT}`, '1234.56, -20.00', withCents),
  currency: patterned('currency', '[A-Z]{3}', 'EUR, BGN', (text) => (isCurrency(text) ? text : undefined)),
  mass: patterned('mass', '[1-9][0-9]{0,5}', '1850'),
  year: patterned('year', '(19|20)[0-9]{2}', '1980'),
  days: patterned('days', '[1-9][0-9]{0,3}', '30'),
  postcode: patterned('postcode', `[1-9][0-9]{3}|${FOREIGN}`, `4000, ${FOREIGN}`),
  country: { ...list('country', [...allCountries, FOREIGN]), example: `BG, HU, ${FOREIGN}` },
  contractStatus: list('contractStatus', ['live', 'suspended', 'ended']),
  vehicleCategory: list('vehicleCategory', vehicleCategories),
  modeOfUse: list('modeOfUse', [
    'general',
    'taxi',
    'rental',
    'driving-school',
    'haulage',
    'passengers',
    'other',
  ]),
  grouping: list('grouping', ['individual', 'fleet']),
  paymentFrequency: list('paymentFrequency', [
    'single',
    'yearly',
    'half-yearly',
    'quarterly',
    'monthly',
    'other',
  ]),
  subClaimKind: list('subClaimKind', ['vehicle', 'injury', 'property']),
  subClaimStatus: list('subClaimStatus', ['open', 'closed']),
  lawsuitType: list('lawsuitType', ['compensation', 'recourse', 'other']),
} satisfies Record<string, ValueType>;

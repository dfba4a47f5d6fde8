import * as f from './fields';
import type { PersonId } from './identifiers';
import { foldPlate } from './plates';
import type { Vehicle } from './policies';
import { record, strictRecord } from './record';
import type { Day } from './time';

/** What shows that the request comes from the policyholder. An insurer gives the same. */
export const proofSchema = strictRecord({
  idType: f.idType,
  id: f.personId('idType'),
  plate: f.plate,
  policyNumber: f.reference(),
});

/** Crockford's 32 signs, which leave out those that are misread. Sixteen of them hold 80 bits. */
const CODE_SIGNS = '0123456789ABCDEFGHJKMNPQRSTVWXYZ';

export const CODE_LENGTH = 16;

const inGroups = (signs: string): string => signs.replace(/.{4}(?!$)/g, '$&-');

export function codeFrom(random: Uint8Array): string {
  return inGroups(Array.from(random, (byte) => CODE_SIGNS.charAt(byte % CODE_SIGNS.length)).join(''));
}

/** Typed like a plate: in either alphabet and with any spacing, where O is 0 and I or L is 1. */
const certificateCode = f.field({ type: 'identifier' }, (value) => {
  const signs = foldPlate(value).replaceAll('O', '0').replace(/[IL]/g, '1');
  const isCode = signs.length === CODE_LENGTH && [...signs].every((sign) => CODE_SIGNS.includes(sign));
  return isCode ? inGroups(signs) : new f.Invalid('bad-certificate-code');
});

export const checkSchema = record({ certificateCode });

/** Both days are included. */
export interface DayRange {
  from: Day;
  to: Day;
}

export interface CertifiedCover extends DayRange {
  insurer: string;
  policyNumber: string;
}

export interface CertifiedClaim {
  policyNumber: string;
  eventDate: Day;
  /** Its latest payment. */
  paidOn: Day;
  /** False while a reserve remains. */
  isClosed: boolean;
}

/** Code, art. 502. The period ends on the day of issue. */
export interface ClaimsHistory {
  period: DayRange;
  policyholder: PersonId & { name: string | null };
  vehicle: Vehicle;
  covers: CertifiedCover[];
  claims: CertifiedClaim[];
}

export interface Certificate extends ClaimsHistory {
  id: string;
  code: string;
}

/** Enough to hold against the paper, and too little to tell whose it is. */
export interface Extract {
  period: DayRange;
  initials: string | null;
  idEnding: string;
  /** Of the chassis number, or of a dealer plate, which has none. */
  vehicleEnding: string;
  covers: DayRange[];
  claims: Omit<CertifiedClaim, 'policyNumber'>[];
}

export function extractOf({ period, policyholder, vehicle, covers, claims }: ClaimsHistory): Extract {
  const initials = policyholder.name?.match(/(?<!\p{L})\p{L}/gu)?.map((letter) => `${letter}.`);
  return {
    period,
    initials: initials?.join(' ') ?? null,
    // The first six digits of an EGN are the date of birth.
    idEnding: policyholder.id.slice(-3),
    vehicleEnding: (vehicle.vin ?? vehicle.plate ?? '').slice(-4),
    covers: covers.map(({ from, to }) => ({ from, to })),
    claims: claims.map(({ eventDate, paidOn, isClosed }) => ({ eventDate, paidOn, isClosed })),
  };
}

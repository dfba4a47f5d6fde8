import * as f from './fields';
import type { PersonId } from './identifiers';
import type { Vehicle } from './policies';
import { record, strictRecord } from './record';
import type { Day } from './time';
import { typedCode } from './typed-code';

/** What shows that the request comes from the policyholder. An insurer gives the same. */
export const proofSchema = strictRecord({
  idType: f.idType,
  id: f.personId('idType'),
  plate: f.plate,
  policyNumber: f.reference(),
});

/** 80 bits. */
export const CODE_LENGTH = 16;

export const checkSchema = record({ certificateCode: typedCode(CODE_LENGTH, 'bad-certificate-code') });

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

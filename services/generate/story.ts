import type { Day } from '@/domain/time';
import type { Owner } from './invent-owner';
import type { Insurer, PastDay } from './setting';

export interface Vehicle {
  plate: string;
  previousPlate: string | null;
  vin: string;
  kind: string;
  make: string;
  model: string;
  fuel: string | null;
  colour: string;
  seats: number;
  engineCc: number;
  powerKw: number;
  mass: number;
  firstRegisteredOn: Day;
  stopped: boolean;
  isEnded: boolean;
  group: string | null;
  /** How many weeks ago the file came that last had news of it. */
  fedWeeksAgo: number;
}

export interface Policy {
  insurer: Insurer;
  number: string;
  premium: number;
  currency: string;
  sticker: number;
  rangeId: string;
  class: string;
  coefficient: string;
  /** The owner had a policy for the year before, which came from a file. */
  isRenewal: boolean;
  terminatedAt: Date | null;
}

export interface Claim {
  number: string;
  event: PastDay;
  filed: PastDay;
  reported: PastDay;
  damagedPlate: string;
  isInjury: boolean;
  /** The police came, or the drivers filled in a statement. */
  basis: '2' | '3';
  reserve: number;
  hasPlace: boolean;
  /** The injured party's own insurer, which has paid under casco, and whether the claim says that it is its recourse. */
  casco: { insurer: Insurer; isRecourse: boolean } | null;
  /** A payment of nothing is a refusal, and an advance leaves the rest of the reserve. */
  settled: { on: PastDay; payment: number; isAdvance: boolean } | null;
}

export interface Offence {
  category: string;
  committed: PastDay;
  final: PastDay;
}

/** One vehicle, and all that happened to it. */
export interface Story {
  serial: number;
  /** What the ids of its records begin with. */
  stem: string;
  /** When its policy was concluded, or would have been. Stories come in this order. */
  at: Date;
  owner: Owner;
  vehicle: Vehicle;
  policy: Policy | null;
  claim: Claim | null;
  /** One that it caused while uninsured, which only the police report. */
  crash: { on: PastDay; damagedPlate: string } | null;
  offence: Offence | null;
}

/** What each record's id ends with. */
export const ENDINGS = {
  ...{
    vehicle: '01',
    plate: '02',
    offence: '03',
    dealerPlate: '04',
    lookup: '05',
    sticker: '06',
    card: '07',
  },
  ...{ policy: '10', object: '11', policyholder: '12', owner: '13' },
  ...{ pastPolicy: '20', pastObject: '21', pastOwner: '23' },
  ...{ claim: '30', movement: '31', protocol: '32', casco: '33', crash: '34' },
} as const;

export type Part = keyof typeof ENDINGS;

export function idOf({ stem }: Story, part: Part): string {
  return stem + ENDINGS[part];
}

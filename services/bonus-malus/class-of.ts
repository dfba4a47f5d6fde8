import type { Database } from '@/db/connection';
import { NEUTRAL_COEFFICIENT, type Standing, standingOf } from '@/domain/bonus-malus';
import type { PersonId } from '@/domain/identifiers';
import type { Vehicle } from '@/domain/policies';
import { dayOf } from '@/domain/time';
import { asScale, scaleInForce, type ScaleInForce } from '../scales/stored-scales';
import { underScale } from './carried-classes';
import { type PairOffence, type PairRecords, readPair } from './read-pair';

export interface PairClass extends Standing<PairOffence> {
  scale: ScaleInForce | undefined;
  /** What the class was computed from, for the caller to journal. */
  records: PairRecords;
}

/** The class of one owner with one vehicle. A pair with no history is in the entry class. */
export async function classOf(db: Database, owner: PersonId, vehicle: Vehicle, at: Date): Promise<PairClass> {
  const [scale, records] = await Promise.all([scaleInForce(db, dayOf(at)), readPair(db, owner, vehicle)]);
  const standing = scale
    ? standingOf(asScale(scale), underScale(scale, records), at)
    : { class: null, coefficient: NEUTRAL_COEFFICIENT, nextReviewOn: null, periods: [] };
  return { ...standing, scale, records };
}

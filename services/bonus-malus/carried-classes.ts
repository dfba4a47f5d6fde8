import { and, desc, eq, type SQL } from 'drizzle-orm';
import type { Database } from '@/db/connection';
import { carriedClasses } from '@/db/schema/retention';
import { scales } from '@/db/schema/scales';
import type { CarriedClass, PairHistory } from '@/domain/bonus-malus';
import { translateClass } from '@/domain/carried-class';
import type { PersonId } from '@/domain/identifiers';
import type { StoredScale } from '../scales/stored-scales';

export interface StoredClass {
  carried: CarriedClass;
  scale: Pick<StoredScale, 'id' | 'rules'>;
}

/** The latest first. */
export function readCarriedClasses(db: Database, owner: PersonId, vehicleKey: SQL): Promise<StoredClass[]> {
  const { countedFrom, periodStart, points } = carriedClasses;
  return db
    .select({
      carried: { countedFrom, periodStart, class: carriedClasses.class, points },
      scale: { id: scales.id, rules: scales.rules },
    })
    .from(carriedClasses)
    .innerJoin(scales, eq(scales.id, carriedClasses.scaleId))
    .where(
      and(
        eq(carriedClasses.identifier, owner.id),
        eq(carriedClasses.idType, owner.idType),
        eq(carriedClasses.vehicleKey, vehicleKey),
      ),
    )
    .orderBy(desc(periodStart), desc(scales.validFrom));
}

/** A pair's history as one scale counts it. */
export function underScale<History extends PairHistory>(
  { id, rules }: StoredScale,
  history: History & { carriedClasses: StoredClass[] },
): History {
  const own = history.carriedClasses.find(({ scale }) => scale.id === id);
  const [latest] = history.carriedClasses;
  const carried = own?.carried ?? (latest && translateClass(latest.carried, latest.scale.rules, rules));
  return { ...history, carried };
}

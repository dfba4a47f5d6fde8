import { type SQL, sql } from 'drizzle-orm';
import type { Slots } from '@/db/statement';
import type { CarriedClass, PairHistory } from '@/domain/bonus-malus';
import { translateClass } from '@/domain/carried-class';
import type { PersonId } from '@/domain/identifiers';
import type { StoredScale } from '../scales/stored-scales';

export interface StoredClass {
  carried: CarriedClass;
  scale: Pick<StoredScale, 'id' | 'rules'>;
}

/** Selects a pair's `StoredClass` rows, the latest first. */
export function carriedClassesOf({ idType, id }: Slots<PersonId>, vehicleKey: SQL): SQL {
  return sql`
    select json_build_object('countedFrom', k.counted_from, 'periodStart', k.period_start, 'class', k.class, 'points', k.points) as carried,
           json_build_object('id', s.id, 'rules', s.rules) as scale
    from carried_classes k join scales s on s.id = k.scale_id
    where (k.identifier, k.id_type, k.vehicle_key) = (${id}, ${idType}, ${vehicleKey})
    order by k.period_start desc, s.valid_from desc`;
}

/** A pair's history as one scale counts it. */
export function underScale<History extends PairHistory>(
  { id, rules }: StoredClass['scale'],
  history: History & { carriedClasses: StoredClass[] },
): History {
  const own = history.carriedClasses.find(({ scale }) => scale.id === id);
  const [latest] = history.carriedClasses;
  const carried = own?.carried ?? (latest && translateClass(latest.carried, latest.scale.rules, rules));
  return { ...history, carried };
}

import { eq, type SQL, sql, type SQLWrapper } from 'drizzle-orm';
import type { Database } from '@/db/connection';
import { vehicleKeyOf } from '@/db/schema/policies';
import { vehicles } from '@/db/schema/vehicles';
import type { Day } from '@/domain/time';
import { SECRET_GROUP } from '@/domain/vehicles';

export type StoredVehicle = typeof vehicles.$inferSelect;

/**
 * The id of the vehicle that wore a plate on a day, whatever its group. Where the first day is not known, a plate
 * was worn from the day on which it left the previous vehicle, or on which this one gave up its previous plate.
 */
export function wearerOf(plate: string | SQL, day: Day | SQL): SQL {
  return sql`(
    select worn.vehicle_id from (
      select vehicle_id, worn_from, worn_to, changed_at from vehicle_plates where plate = ${plate}
      union all
      select id, null, 'infinity', null from vehicles where plate = ${plate} and not plate_passed
    ) worn join vehicles v on v.id = worn.vehicle_id
    where ${day}::date < worn.worn_to and ${day}::date >= coalesce(
      worn.worn_from,
      (select max(earlier.worn_to) from vehicle_plates earlier
       where (earlier.plate = ${plate} or earlier.vehicle_id = worn.vehicle_id) and earlier.worn_to < worn.worn_to),
      '-infinity')
    order by worn.worn_to, worn.changed_at, v.ended_on desc nulls first, v.deregistered_uninsured, v.id limit 1)`;
}

export async function vehicleWearing(
  db: Database,
  plate: string,
  day: Day,
): Promise<StoredVehicle | undefined> {
  const [vehicle] = await db
    .select()
    .from(vehicles)
    .where(eq(vehicles.id, wearerOf(plate, day)));
  return vehicle;
}

/** Selects the keys that policies know a vehicle by. A short chassis number has one for each plate it has worn. */
export function keysOf(vehicle: SQLWrapper): SQL {
  return sql`
    select ${vehicle}.vehicle_key union
    select ${vehicleKeyOf(sql`${vehicle}.vin`, sql`former.plate`)} from vehicle_plates former where former.vehicle_id = ${vehicle}.id`;
}

export function isSecret(group: SQLWrapper): SQL {
  return sql`(strpos(coalesce(${group}, ''), ${SECRET_GROUP}) > 0)`;
}

/** Whether the vehicle that a policy's object names is in group б, also where it has changed its plate since. */
export function isSecretObject(object: SQL): SQL {
  return sql`exists (
    select from vehicles v where v.vehicle_key = ${object}.vehicle_key and ${isSecret(sql`v."group"`)}
    union all
    select from vehicle_plates former join vehicles v on v.id = former.vehicle_id
    where former.plate = ${object}.plate and v.vin = ${object}.vin and ${isSecret(sql`v."group"`)})`;
}

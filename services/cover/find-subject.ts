import { type SQL, sql } from 'drizzle-orm';
import type { Database } from '@/db/connection';
import { policyObjects } from '@/db/schema/policies';
import type { Day } from '@/domain/time';
import { isSecret, keysOf, type StoredVehicle, vehicleWearing } from '../vehicles/find-vehicle';

/** Selects the ids of the register's vehicles that a policy's object is, by its key or by a former plate. */
const vehiclesOfObject = sql`
  select id from vehicles where vehicle_key = policy_objects.vehicle_key
  union all
  select v.id from vehicle_plates former join vehicles v on v.id = former.vehicle_id
  where former.plate = policy_objects.plate and v.vin = policy_objects.vin`;

/** The id of the register's vehicle that these objects are, if it has one. */
export function vehicleInsuredBy(objects: SQL): SQL {
  return sql`(select own.id from policy_objects, lateral (${vehiclesOfObject}) own where ${objects} limit 1)`;
}

/** The objects that are this vehicle of the register, under whichever plate. */
export function insures(vehicleId: string | SQL): SQL {
  return sql`${policyObjects.vehicleKey} = any(array(
    select keys.vehicle_key from vehicles v, lateral (${keysOf(sql`v`)}) keys where v.id = ${vehicleId}))`;
}

/** Dealer plates, foreign vehicles and those that MVR has yet to report are known only from their policies. */
export function underUnregisteredPlate(plate: string | SQL, day: Day | SQL): SQL {
  const hasOtherHistory = sql`exists (
    select from vehicle_plates worn where worn.vehicle_id = known.id
      and (worn.plate = ${plate} or ${day}::date < worn.worn_to and known.plate = ${plate}))`;
  return sql`${policyObjects.plate} = ${plate} and not exists (
    select from vehicles known
    where known.id = any(array(${vehiclesOfObject})) and (${isSecret(sql`known."group"`)} or ${hasOtherHistory}))`;
}

/** What a plate meant on a day: the objects of policies that may answer for it, and the register's vehicle if it has one. */
export async function findSubject(
  db: Database,
  plate: string,
  day: Day,
): Promise<{ objects: SQL; vehicle?: StoredVehicle }> {
  const vehicle = await vehicleWearing(db, plate, day);
  return { vehicle, objects: vehicle ? insures(vehicle.id) : underUnregisteredPlate(plate, day) };
}

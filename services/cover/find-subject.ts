import { eq, type SQL, sql } from 'drizzle-orm';
import type { Database } from '@/db/connection';
import { policyObjects } from '@/db/schema/policies';
import { vehicles } from '@/db/schema/vehicles';
import type { CoverQuestion } from '@/domain/cover';
import { dayOf } from '@/domain/time';
import { FULL_VIN } from '@/domain/vehicle-register';
import { isSecret, type StoredVehicle, vehicleWearing } from '../vehicles/find-vehicle';
import { insures } from './find-cover';

/** What a question is about: the objects of policies that may answer it, and the register's vehicle if it has one. */
export interface Subject {
  objects: SQL;
  vehicle?: StoredVehicle;
}

/** Selects the ids of the register's vehicles that a policy's object is, by its key or by a former plate. */
const vehiclesOfObject = sql`
  select id from vehicles where vehicle_key = policy_objects.vehicle_key
  union all
  select v.id from vehicle_plates former join vehicles v on v.id = former.vehicle_id
  where former.plate = policy_objects.plate and v.vin = policy_objects.vin`;

async function vehicleWhere(db: Database, condition: SQL): Promise<StoredVehicle | undefined> {
  return (await db.select().from(vehicles).where(condition).limit(1))[0];
}

async function byPlate(db: Database, plate: string, at: Date): Promise<Subject> {
  const vehicle = await vehicleWearing(db, plate, dayOf(at));
  if (vehicle) return { vehicle, objects: insures(vehicle.id) };

  // Dealer plates, foreign vehicles and those that MVR has yet to report are known only from their policies.
  const hasOtherHistory = sql`exists (
    select from vehicle_plates worn where worn.vehicle_id = known.id
      and (worn.plate = ${plate} or ${dayOf(at)}::date < worn.worn_to and known.plate = ${plate}))`;
  return {
    objects: sql`${policyObjects.plate} = ${plate} and not exists (
      select from vehicles known
      where known.id = any(array(${vehiclesOfObject})) and (${isSecret(sql`known."group"`)} or ${hasOtherHistory}))`,
  };
}

async function byVin(db: Database, vin: string): Promise<Subject> {
  if (vin.length < FULL_VIN) return { objects: sql`false` };
  return {
    vehicle: await vehicleWhere(db, eq(vehicles.vehicleKey, vin)),
    objects: eq(policyObjects.vehicleKey, vin),
  };
}

/** An annulled sticker never proved cover. An invalid one did, until it was declared so. */
async function bySticker(db: Database, number: number, at: Date): Promise<Subject> {
  const objects = sql`policy_objects.id = (
    select object_id from stickers where number = ${number} and valid_until >= ${dayOf(at)}
      and (withdrawal is null or withdrawal = 'invalid' and withdrawn_at > ${at.toISOString()}))`;
  const ids = sql`select own.id from policy_objects, lateral (${vehiclesOfObject}) own where ${objects}`;
  return { objects, vehicle: await vehicleWhere(db, sql`${vehicles.id} = any(array(${ids}))`) };
}

export function findSubject(
  db: Database,
  { plate, vin, sticker }: CoverQuestion,
  at: Date,
): Promise<Subject> {
  if (sticker !== null) return bySticker(db, sticker, at);
  return plate === null ? byVin(db, vin ?? '') : byPlate(db, plate, at);
}

import { type SQL, sql } from 'drizzle-orm';
import { isShortVin } from '@/db/schema/vehicles';
import type { Day } from '@/domain/time';
import { EXEMPT_GROUPS } from '@/domain/uninsured';
import { keysOf } from '../vehicles/find-vehicle';

// In this folder's SQL, `c` is a case, `v` its vehicle and `o` an object of a policy.

export const at = (instant: Date): SQL => sql`${instant.toISOString()}::timestamptz`;

export const hasShortVin = isShortVin(sql`v.vin`);

/** Art. 23(1): registered, not stopped, and in neither group б nor д. */
export function needsCover(today: Day): SQL {
  return sql`(not v.stopped and not v.deregistered_uninsured and (v.ended_on is null or v.ended_on > ${today})
    and (v."group" is null or v."group" !~ ${`[${EXEMPT_GROUPS}]`}))`;
}

/** MVR marked `v` as deregistered for lack of cover, and has taken the mark off after a moment. */
export function isMarkLiftedAfter(moment: SQL): SQL {
  return sql`exists (
    select from record_versions marked left join record_versions next
      on (next.table_name, next.record_id, next.version) = ('vehicles', v.id, marked.version + 1)
    where (marked.table_name, marked.record_id) = ('vehicles', v.id) and marked.superseded_at > ${moment}
      and (marked.data -> 'deregistered_uninsured')::boolean
      and not coalesce((next.data -> 'deregistered_uninsured')::boolean, v.deregistered_uninsured))`;
}

/** The liability objects that are surely `v`: by chassis number, and for a short one with any plate that it has worn. */
export const objectsOfVehicle = sql`
  (${keysOf(sql`v`)}) keys join policy_objects o on o.vehicle_key = keys.vehicle_key and o.is_liability`;

/**
 * Selects the running and coming objects that may be one of some vehicles: they share a plate or a short chassis
 * number with it, and are neither surely it nor plainly another vehicle of the register. Those of a vehicle that has
 * taken over its plate count too, since a notice would name that plate.
 * `offset 0` keeps a rare lookup on its index: the planner expects thousands, and would read a whole register.
 */
export function doubtfulMatches(vehicles: SQL, now: Date): SQL {
  const isLive = sql`o.is_liability and upper(o.cover) > ${at(now)}`;
  const pair = sql`v.id as vehicle_id, o.id as object_id, o.vehicle_key, o.vin, o.plate`;
  return sql`
    select vehicle_id, object_id from (
      select ${pair} from ${vehicles} v join policy_objects o on o.plate = v.plate and ${isLive}
      union all
      select ${pair} from ${vehicles} v join vehicle_plates worn on worn.vehicle_id = v.id,
        lateral (select * from policy_objects o where o.plate = worn.plate and ${isLive} offset 0) o
      union all
      select ${pair} from ${vehicles} v,
        lateral (select * from policy_objects o where o.vin = v.vin and ${isLive} offset 0) o where ${hasShortVin}
    ) alike
    where not exists (
        select from vehicles known where known.vehicle_key = alike.vehicle_key
          and (known.id = alike.vehicle_id or known.plate = alike.plate) offset 0)
      and not exists (
        select from vehicle_plates worn join vehicles known on known.id = worn.vehicle_id
        where worn.plate = alike.plate and known.vin = alike.vin offset 0)
    union
    select v.id, o.id from ${vehicles} v join vehicles wearer on wearer.plate = v.plate and not wearer.plate_passed
      join policy_objects o on o.vin = wearer.vin
    where v.plate_passed and ${isLive}`;
}

export function doubtsOfVehicle(vehicleId: string, now: Date): SQL {
  return sql`select object_id from (${doubtfulMatches(sql`(select * from vehicles where id = ${vehicleId})`, now)}) doubts`;
}

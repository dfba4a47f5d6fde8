import { and, eq, isNotNull, not, type SQL, sql } from 'drizzle-orm';
import { isShortVin, vehicles } from '@/db/schema/vehicles';
import { type Actor, may } from '@/domain/permissions';
import { foldPlate, foldVin } from '@/domain/plates';
import type { Day } from '@/domain/time';
import { codedFields, type VehicleStatus } from '@/domain/vehicle-register';
import type { Locale } from '@/messages/catalogue';
import type { CodeBook } from '../codes/code-book';
import { hasEnded } from '../history/register-columns';
import { mostly } from '../listing';
import { isSecret } from './find-vehicle';

/** To all but the Fund and the state bodies, a vehicle of group б looks absent. */
export function visibleTo(actor: Actor): SQL | undefined {
  return may(actor, 'read-all-vehicles') ? undefined : not(isSecret(vehicles.group));
}

/** By a present or former plate, or by chassis number. */
export function isNamed(text: string): SQL {
  const [plate, vin] = [foldPlate(text), foldVin(text)];
  return sql`${vehicles.id} in (
    select id from vehicles where plate = ${plate} or vehicle_key = ${vin}
    union all select id from vehicles where vin = ${vin} and ${isShortVin(sql`vin`)}
    union all select vehicle_id from vehicle_plates where plate = ${plate})`;
}

export function vehicleStatus(on: Day): SQL<VehicleStatus> {
  return sql`case when ${hasEnded(vehicles.endedOn, on)} then 'ended'
    when ${vehicles.deregisteredUninsured} then 'deregistered' when ${vehicles.stopped} then 'stopped' else 'registered' end`;
}

/** The same as a condition, in a form that the indexes of the rarer ones answer. */
export function hasStatus(status: VehicleStatus, on: Day): SQL | undefined {
  const marks = {
    registered: undefined,
    ended: isNotNull(vehicles.endedOn),
    deregistered: vehicles.deregisteredUninsured,
    stopped: vehicles.stopped,
  };
  const mark = marks[status];
  return and(mark && sql`${mark}`, mostly(eq(vehicleStatus(on), status)));
}

/** A field's value as a screen shows it: the label in place of a code. */
export function labelled<T>(book: CodeBook, locale: Locale, field: string, value: T): T | string {
  const list = codedFields.get(field);
  return list && typeof value === 'string' ? book.label(list, value, locale) : value;
}

export function visibleVehicles(actor: Actor): SQL {
  return sql`select * from ${vehicles} where ${visibleTo(actor) ?? sql`true`}`;
}

import { not, type SQL, sql } from 'drizzle-orm';
import { vehicles } from '@/db/schema/vehicles';
import { type Actor, may } from '@/domain/permissions';
import type { Day } from '@/domain/time';
import { codedFields, type VehicleStatus } from '@/domain/vehicle-register';
import type { Locale } from '@/messages/catalogue';
import type { CodeBook } from '../codes/code-book';
import { hasEnded } from '../history/register-columns';
import { isSecret } from './find-vehicle';

/** To all but the Fund and the state bodies, a vehicle of group б looks absent. */
export function visibleTo(actor: Actor): SQL | undefined {
  return may(actor, 'read-all-vehicles') ? undefined : not(isSecret(vehicles.group));
}

export function vehicleStatus(on: Day): SQL<VehicleStatus> {
  return sql`case when ${hasEnded(vehicles.endedOn, on)} then 'ended'
    when ${vehicles.deregisteredUninsured} then 'deregistered' when ${vehicles.stopped} then 'stopped' else 'registered' end`;
}

/** A field's value as a screen shows it: the label in place of a code. */
export function labelled<T>(book: CodeBook, locale: Locale, field: string, value: T): T | string {
  const list = codedFields.get(field);
  return list && typeof value === 'string' ? book.label(list, value, locale) : value;
}

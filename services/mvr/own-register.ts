import { and, desc, eq, not, or, type SQL, sql } from 'drizzle-orm';
import type { Database } from '@/db/connection';
import { vehicleKeyOf } from '@/db/schema/policies';
import { vehicles } from '@/db/schema/vehicles';
import { type Day, dayOf } from '@/domain/time';
import { type LookedUp, vehicleDetails } from '@/domain/vehicles';
import { now } from '../clock';
import { hasEnded } from '../history/register-columns';
import { isSecret } from '../vehicles/find-vehicle';

/** Art. 9(5): a lookup finds a vehicle that is registered now, or struck off only for lack of cover. */
export function isWithinLookups(today: Day | SQL = dayOf(now())): SQL | undefined {
  return or(not(isStruckOff(today)), eq(vehicles.deregisteredUninsured, true));
}

function wears(plate: string): SQL | undefined {
  return and(eq(vehicles.plate, plate), not(vehicles.platePassed), isWithinLookups());
}

function isStruckOff(today: Day | SQL = dayOf(now())): SQL {
  return hasEnded(vehicles.endedOn, today);
}

/** Whether the Fund's register has the vehicle, or the wearer of its plate, in group б. */
export async function isSecretVehicle(db: Database, { plate, vin }: LookedUp['vehicle']): Promise<boolean> {
  const isSame = eq(vehicles.vehicleKey, vehicleKeyOf(sql`${vin}::text`, sql`${plate}::text`));
  return (await db.$count(vehicles, and(isSecret(vehicles.group), or(isSame, wears(plate))))) > 0;
}

/** What the Fund itself knows of a plate. It holds no certificate numbers, so none is checked. */
export async function findInOwnRegister(db: Database, plate: string): Promise<LookedUp | null> {
  const [row] = await db
    .select()
    .from(vehicles)
    .where(wears(plate))
    .orderBy(isStruckOff(), desc(vehicles.changedAt))
    .limit(1);
  if (!row) return null;
  const { vin, kind, fuel, colour, seats, engineCc, powerKw, massF1, massF3, massG } = row;
  const known = { plate, vin, kind, fuel, colour, seats, engineCc, powerKw, massF1, massF3, massG };
  const vehicle = { ...vehicleDetails.parse({}), ...known, stoppedOn: null, deregisteredOn: null };
  return { vehicle, owners: [], users: [], comingOwner: null };
}

import { and, desc, eq, inArray, isNotNull, isNull, or, type SQL, sql } from 'drizzle-orm';
import { claims } from '@/db/schema/claims';
import { policyObjects } from '@/db/schema/policies';
import { uninsuredCases } from '@/db/schema/uninsured';
import { sides } from '@/domain/accidents';
import type { ClaimSummary } from '@/domain/claim-answer';
import { PAGE_SIZE } from '@/domain/listing';
import { may } from '@/domain/permissions';
import { type QueueState, queueStateOf } from '@/domain/uninsured';
import { type Participant, participantOf, vehicleOf } from '../accidents/participants';
import { protocol } from '../accidents/protocol-view';
import { type ListedProtocol, listProtocols } from '../accidents/search-protocols';
import { summariseClaims } from '../claims/claim-view';
import { insures } from '../cover/find-subject';
import type { Context } from '../use-case';
import { wearerOf } from './find-vehicle';

interface Known {
  id: string;
  vin: string;
  /** Every plate that it has worn. They lead an index to the candidates, and the day of each event then decides. */
  plates: string[];
}

interface VehicleCase {
  id: string;
  state: QueueState;
  openedAt: Date;
  closedAt: Date | null;
}

export interface RelatedRecords {
  claims: ClaimSummary[];
  protocols: ListedProtocol[];
  cases: VehicleCase[];
}

function isVehicle(vehicle: Known, named: Participant): SQL {
  return sql`((${named.plate} in ${vehicle.plates} or ${named.vin} = ${vehicle.vin})
    and ${vehicleOf(named)} = ${vehicle.id})`;
}

function claimsOf(context: Context, vehicle: Known): Promise<ClaimSummary[]> {
  const objects = context.tx.select({ id: policyObjects.id }).from(policyObjects).where(insures(vehicle.id));
  const [damaged, day] = [sql`${claims.damagedObject}`, sql`${claims.eventDate}`];
  const ways = or(
    sql`${claims.objectId} = any(array(${objects}))`,
    and(inArray(damaged, vehicle.plates), eq(wearerOf(damaged, day), vehicle.id)),
    // The Fund pays where there is no policy, so its own claims name the vehicle themselves.
    and(
      isNull(claims.insurerId),
      isVehicle(vehicle, { plate: sql`${claims.plate}`, vin: sql`${claims.vin}`, day }),
    ),
  );
  return summariseClaims(context, ways, { limit: PAGE_SIZE });
}

async function casesOf({ tx, today, journal }: Context, vehicle: Known): Promise<VehicleCase[]> {
  const { id, version, vehicleId, state, dueOn, openedAt, closedAt } = uninsuredCases;
  // Live and closed cases each have an index of their own.
  const ids = [isNull(closedAt), isNotNull(closedAt)].map((part) =>
    tx
      .select({ id })
      .from(uninsuredCases)
      .where(and(eq(vehicleId, vehicle.id), part)),
  );
  const rows = await tx
    .select({ id, version, state, dueOn, openedAt, closedAt })
    .from(uninsuredCases)
    .where(sql`${id} = any(array(${sql.join(ids, sql` union all `)}))`)
    .orderBy(desc(openedAt));
  journal.gave(uninsuredCases, rows);
  return rows.map((row) => ({ ...row, state: queueStateOf(row, today) }));
}

/** A vehicle's latest claims and protocols, and its cases for those who may read them. */
export async function relatedRecords(context: Context, vehicle: Known): Promise<RelatedRecords> {
  const tookPart = or(...sides.map((side) => isVehicle(vehicle, participantOf(protocol, side))));
  const protocols = await listProtocols(context, tookPart);
  return {
    claims: await claimsOf(context, vehicle),
    protocols: protocols.items,
    cases: may(context.actor, 'read-uninsured') ? await casesOf(context, vehicle) : [],
  };
}

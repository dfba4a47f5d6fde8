import { and, desc, eq, isNotNull, isNull, or, type SQL, sql } from 'drizzle-orm';
import { claims } from '@/db/schema/claims';
import { policyObjects } from '@/db/schema/policies';
import { uninsuredCases } from '@/db/schema/uninsured';
import { type Side, sides } from '@/domain/accidents';
import type { ClaimSummary } from '@/domain/claim-answer';
import { PAGE_SIZE } from '@/domain/listing';
import { may } from '@/domain/permissions';
import { type QueueState, queueStateOf } from '@/domain/uninsured';
import { participantOf, vehicleOf } from '../accidents/participants';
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

function claimsOf(context: Context, { id, plates }: Known): Promise<ClaimSummary[]> {
  const objects = context.tx.select({ id: policyObjects.id }).from(policyObjects).where(insures(id));
  const wasDamaged = sql`${claims.damagedObject} in ${plates}
    and ${wearerOf(sql`${claims.damagedObject}`, sql`${claims.eventDate}`)} = ${id}`;
  return summariseClaims(context, sql`(${claims.objectId} = any(array(${objects})) or ${wasDamaged})`, {
    limit: PAGE_SIZE,
  });
}

function tookPart(vehicle: Known, side: Side): SQL {
  const participant = participantOf(protocol, side);
  return sql`((${participant.plate} in ${vehicle.plates} or ${participant.vin} = ${vehicle.vin})
    and ${vehicleOf(participant)} = ${vehicle.id})`;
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
  const protocols = await listProtocols(context, or(...sides.map((side) => tookPart(vehicle, side))));
  return {
    claims: await claimsOf(context, vehicle),
    protocols: protocols.items,
    cases: may(context.actor, 'read-uninsured') ? await casesOf(context, vehicle) : [],
  };
}

import { and, desc, eq, type SQL, sql } from 'drizzle-orm';
import type { Database } from '@/db/connection';
import { insurers } from '@/db/schema/insurers';
import { policies, policyObjects } from '@/db/schema/policies';
import type { Span } from '@/domain/cover';
import { keysOf } from '../vehicles/find-vehicle';

export interface Cover extends Span {
  id: string;
  version: number;
  insurer: string;
}

/** The effective term: a termination has already cut it short. */
export const coverSpan = {
  startsAt: sql`lower(${policyObjects.cover})`.mapWith(policies.startsAt),
  endsAt: sql`upper(${policyObjects.cover})`.mapWith(policies.endsAt),
};

/** The objects that are this vehicle of the register, under whichever plate. */
export function insures(vehicleId: string): SQL {
  return sql`${policyObjects.vehicleKey} = any(array(
    select keys.vehicle_key from vehicles v, lateral (${keysOf(sql`v`)}) keys where v.id = ${vehicleId}))`;
}

/** The liability cover in force among some objects. Past policies may overlap: the one that lasts longest answers. */
export async function findCover(db: Database, objects: SQL, at: Date): Promise<Cover | undefined> {
  const [cover] = await db
    .select({ id: policyObjects.id, version: policyObjects.version, insurer: insurers.name, ...coverSpan })
    .from(policyObjects)
    .innerJoin(policies, eq(policies.id, policyObjects.policyId))
    .innerJoin(insurers, eq(insurers.id, policies.insurerId))
    .where(
      and(
        objects,
        policyObjects.isLiability,
        sql`${policyObjects.cover} @> ${at.toISOString()}::timestamptz`,
      ),
    )
    .orderBy(desc(coverSpan.endsAt), policyObjects.id)
    .limit(1);
  return cover;
}

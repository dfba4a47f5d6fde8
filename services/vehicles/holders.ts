import { sql } from 'drizzle-orm';
import { query } from '@/db/connection';
import { birthDateOf, type IdType } from '@/domain/identifiers';
import type { Context } from '../use-case';

interface Holders {
  ownerType: 'person' | 'company' | null;
  birthYears: number[];
}

/**
 * Art. 4(1), points 14 and 15, which come from the lookup of a policy (art. 5(2)). They are read from the latest one,
 * so that issuing never writes to this register, and never waits for MVR's feed.
 */
export async function holdersOf({ tx }: Context, vehicleKey: string, at: Date): Promise<Holders> {
  const parties = await query<{ role: string; idType: IdType; identifier: string }>(
    tx,
    sql`select role, id_type as "idType", identifier from policy_parties
        where is_from_mvr and not is_removed and role in ('owner', 'user') and (policy_id, object_id) = (
          select p.id, o.id from policy_objects o join policies p on p.id = o.policy_id
          where o.vehicle_key = ${vehicleKey} and o.source = 'mvr' and p.annulled_at is null
            and coalesce(p.concluded_at, p.starts_at) <= ${at.toISOString()}
          order by p.starts_at desc limit 1)`,
  );
  const owners = parties.filter(({ role }) => role === 'owner');
  const births = parties.flatMap(
    ({ idType, identifier }) => (idType === 'egn' && birthDateOf(identifier)) || [],
  );
  return {
    ownerType:
      owners.length === 0 ? null : owners.some(({ idType }) => idType === 'eik') ? 'company' : 'person',
    birthYears: births.map((day) => Number(day.slice(0, 4))).sort(),
  };
}

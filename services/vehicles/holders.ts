import { type SQL, sql } from 'drizzle-orm';
import { only, query } from '@/db/connection';
import { policies, policyObjects, policyParties } from '@/db/schema/policies';
import { vehicles } from '@/db/schema/vehicles';
import { holdersRow, type ownerTypes } from '@/domain/vehicle-register';
import { withAsOf } from '../history/as-of';
import type { Register } from '../imports/import-kind';
import type { Context } from '../use-case';
import { visibleVehicles } from './vehicle-view';

interface Holders {
  ownerType: (typeof ownerTypes)[number] | null;
  birthYears: string | null;
}

const sources = [policies, policyObjects, policyParties] as const;

/** An EGN's month tells the century. */
const birthYear = sql`case when id_type = 'egn' then left(identifier, 2)::int
  + case when substr(identifier, 3, 2) > '40' then 2000 when substr(identifier, 3, 2) > '20' then 1800 else 1900 end end`;

/**
 * Art. 4(1), points 14 and 15, which come from the lookup of a policy (art. 5(2)). They are read from the latest one,
 * so that issuing never writes to this register, and never waits for MVR's feed.
 */
function holders(vehicleKey: SQL): SQL {
  return sql`
    select case bool_or(id_type = 'eik') filter (where role = 'owner') when true then 'company' when false then 'person' end as owner_type,
           string_agg(${birthYear}::text, ', ' order by ${birthYear}) as birth_years
    from policy_parties
    where is_from_mvr and not is_removed and role in ('owner', 'user') and object_id = (
      select o.id from policy_objects o join policies p on p.id = o.policy_id
      where o.vehicle_key = ${vehicleKey} and o.source = 'mvr' and p.annulled_at is null
      order by p.starts_at desc limit 1)`;
}

export async function holdersOf({ tx }: Context, vehicleKey: string, at: Date | null): Promise<Holders> {
  const statement = sql`${withAsOf(at, sources)}
    select owner_type as "ownerType", birth_years as "birthYears" from (${holders(sql`${vehicleKey}`)}) holders`;
  return only(await query<Holders>(tx, statement));
}

export const holdersRegister: Register = {
  name: 'vehicle-holders',
  schema: holdersRow,
  read: 'read-registers',
  personal: true,
  tables: [vehicles, ...sources],
  key: ['vehicle_key'],
  currentFor: (actor) =>
    sql`select * from (${visibleVehicles(actor)}) v, lateral (${holders(sql`v.vehicle_key`)}) holders`,
};

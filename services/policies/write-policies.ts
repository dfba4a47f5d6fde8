import { sql } from 'drizzle-orm';
import { refreshStatistics } from '@/db/statistics';
import { type PartyRole, partyRoles } from '@/domain/policies';
import { column, columnList } from '../imports/columns';
import type { ImportRun } from '../imports/import-kind';
import { MANY_ROWS } from '../imports/stage';
import { coverOf, isLiability, policyTerms } from './policy-rows';

const written = sql`(select * from plan where outcome in ('added', 'changed')) r`;
const withPolicy = sql`${written} join policies p on (p.insurer_id, p.number) = (r.insurer_id, r.number) and p.origin = 'past'`;

/** Spreads the plan's rows over the policy, its vehicles and their parties. */
export async function writePolicies(run: ImportRun): Promise<void> {
  const { count } = await run.tx.execute(sql`
    insert into policies (insurer_id, number, origin, ${columnList(policyTerms)})
    select distinct on (number, insurer_id) insurer_id, number, 'past', ${columnList(policyTerms)} from ${written}
    on conflict (number, insurer_id) do update set (${columnList(policyTerms)}) = row(${columnList(policyTerms, 'excluded')})
    where policies.origin = 'past'`);
  // Each step joins what the one before has written, which the planner must know of after a large load.
  const analyze = async (table: string): Promise<unknown> =>
    count > MANY_ROWS && refreshStatistics(run.tx, table);
  await analyze('policies');
  await writeVehicles(run);
  await analyze('policy_objects');
  for (const role of partyRoles) await writeParties(run, role);
  await analyze('policy_parties');
}

async function writeVehicles({ tx }: ImportRun): Promise<void> {
  await tx.execute(sql`
    insert into policy_objects as o (policy_id, vin, plate, premium, currency, is_liability, cover)
    select distinct on (p.id, r.vehicle_key) p.id, r.vin, r.plate, r.premium, r.currency, ${isLiability('p')}, ${coverOf('p')}
    from ${withPolicy}
    on conflict (policy_id, vehicle_key) do update
    set (plate, premium, currency, is_liability, cover)
      = (excluded.plate, excluded.premium, excluded.currency, excluded.is_liability, excluded.cover)`);
  // The policy's term also binds those of its vehicles that the file does not list.
  await tx.execute(sql`
    update policy_objects o set is_liability = ${isLiability('p')}, cover = ${coverOf('p')}
    from policies p
    where p.id = o.policy_id and (p.insurer_id, p.number) in (select insurer_id, number from ${written})`);
}

/** Rows add owners. In each other role there is one person, whom a row replaces. */
async function writeParties({ tx }: ImportRun, role: PartyRole): Promise<void> {
  const named = sql`(
    select distinct p.id as policy_id, ${role === 'policyholder' ? sql`null::uuid` : sql`o.id`} as object_id,
           ${column(`${role}_id_type`, 'r')} as id_type, ${column(`${role}_id`, 'r')} as identifier, ${column(`${role}_name`, 'r')} as name
    from ${withPolicy} join policy_objects o on (o.policy_id, o.vehicle_key) = (p.id, r.vehicle_key)) named`;
  if (role !== 'owner') {
    await tx.execute(sql`
      update policy_parties old set is_removed = true from ${named}
      where old.policy_id = named.policy_id and old.object_id is not distinct from named.object_id and old.role = ${role}
        and (old.id_type, old.identifier) is distinct from (named.id_type, named.identifier)`);
  }
  await tx.execute(sql`
    insert into policy_parties (policy_id, object_id, id_type, identifier, name, role)
    select named.*, ${role} from ${named} where identifier is not null
    on conflict on constraint policy_party_once do update set name = excluded.name, is_removed = false`);
}

import { type Name, type SQL, sql } from 'drizzle-orm';
import { liabilityKinds, type PartyRole, partyRoles } from '@/domain/policies';

/** The columns that all rows of one policy, or of one of its vehicles, have in common. */
export interface Level {
  key: string[];
  columns: string[];
}

const partyColumns = (role: PartyRole): string[] => [`${role}_id_type`, `${role}_id`, `${role}_name`];

export const policyTerms = ['kind', 'concluded_at', 'starts_at', 'ends_at', 'annulled_at', 'terminated_at'];

export const policyLevel: Level = {
  key: ['insurer_code', 'number'],
  columns: [...policyTerms, ...partyColumns('policyholder')],
};

export const vehicleLevel: Level = {
  key: [...policyLevel.key, 'vehicle_key'],
  columns: ['plate', 'premium', 'currency', ...partyColumns('user'), ...partyColumns('driver')],
};

/** What is left of the term of the policy or row called `alias`. */
export function coverOf(alias: string): SQL {
  const p = sql.identifier(alias);
  return sql`case when ${p}.annulled_at is not null then 'empty'
    else tstzrange(${p}.starts_at, greatest(${p}.starts_at, least(${p}.ends_at, ${p}.terminated_at))) end`;
}

export function isLiability(alias: string): SQL {
  return sql`${sql.identifier(alias)}.kind in ${liabilityKinds}`;
}

/** A file has room for one user. MVR may know of more, whom the policy's page and the API give. */
function isFirstUser(r: Name): SQL {
  return sql`and not exists (
    select from policy_parties other where (other.policy_id, other.object_id, other.role) = (p.id, o.id, 'user')
      and not other.is_removed and other.identifier < ${r}.identifier)`;
}

function party(role: PartyRole, forInsurer: boolean): { columns: SQL; join: SQL } {
  const r = sql.identifier(role);
  const [idType, id, name] = partyColumns(role).map((column) => sql.identifier(column));
  const object = role === 'policyholder' ? sql`is null` : sql`= o.id`;
  return {
    columns: sql`${r}.id_type as ${idType}, ${r}.identifier as ${id}, ${r}.name as ${name}`,
    join: sql`left join policy_parties ${r}
      on ${r}.policy_id = p.id and ${r}.object_id ${object} and ${r}.role = ${role} and not ${r}.is_removed
      ${forInsurer ? sql`and not ${r}.is_from_mvr` : sql.empty()} ${role === 'user' ? isFirstUser(r) : sql.empty()}`,
  };
}

/**
 * The policies as a file has them: a row for each owner of each vehicle, and so none for a dealer plate or for
 * passengers. An insurer's file lacks the persons that came from MVR (art. 9(9)).
 */
export function policyRows(forInsurer: boolean): SQL {
  const parties = partyRoles.map((role) => party(role, forInsurer));
  return sql`
    select p.*, i.insurer_code, o.vin, o.plate, o.vehicle_key, o.premium, o.currency,
           ${sql.join(
             parties.map(({ columns }) => columns),
             sql`, `,
           )}
    from policies p join insurers i on i.id = p.insurer_id join policy_objects o on o.policy_id = p.id
    ${sql.join(
      parties.map(({ join }) => join),
      sql` `,
    )}
    where o.vin is not null`;
}

import { type SQL, sql } from 'drizzle-orm';
import { sofiaDay } from '@/db/sofia-days';
import { isClaimDue, registeredClaim } from './claims-query';
import type { Scope } from './scope';
import { insuredVehicle } from './vehicle-query';

/** The supervisor's record under the first of some identifiers that it knows. */
function onFile({ insurerId }: Scope, level: string, identifiers: SQL): SQL {
  return sql`left join lateral (
    select i.identifier, i.record_id, r.insurer_id <> ${insurerId} as is_ceded
    from unnest(${identifiers}) with ordinality names (identifier, place)
    join itemised_identifiers i on (i.identifier, i.level, i.insurer_id) = (names.identifier, ${level}, ${insurerId})
    join itemised_records r on r.id = i.record_id order by place limit 1) known on true`;
}

/**
 * III.1.8 to III.1.12: each vehicle that had liability cover. A number that an insurer chose may hold a plate or a name,
 * so only the Fund's own numbers become identifiers, unless the insurer has already filed the record under its own.
 */
function contracts(scope: Scope): SQL {
  const ours = sql`case when origin = 'past' then id::text when is_fleet then number || '/' || position + 1 else number end`;
  return sql`
    select id, starts_on, ended_on, known.record_id, coalesce(known.identifier, ${ours}) as identifier,
           case when not is_fleet then null when origin = 'past' then policy_id::text else number end as fleet_id
    from (
      select o.id, o.policy_id, o.position, p.origin, p.number, count(*) over (partition by p.id) > 1 as is_fleet,
             ${sofiaDay(sql`lower(o.cover)`)} as starts_on, ${sofiaDay(sql`upper(o.cover)`)} as ended_on
      from policies p join policy_objects o on o.policy_id = p.id
      where p.insurer_id = ${scope.insurerId} and o.is_liability) vehicles
    ${onFile(scope, 'contract', sql`array[${ours}, case when not is_fleet then number end]`)}
    where starts_on is not null and known.is_ceded is not true`;
}

/** III.1.13: the claims of one accident, named after the first to be registered. */
function accidents(scope: Scope): SQL {
  const inTurn = sql`order by c.registered_at, c.id`;
  return sql`
    select grouped.*, known.record_id, coalesce(known.identifier, ids[1]::text) as identifier
    from (
      select c.object_id, c.event_date, c.event_country, k.identifier as contract, k.starts_on,
             k.record_id is not null as is_contract_filed, bool_or(${isClaimDue(scope, sql`k.starts_on`)}) as is_due,
             array_agg(c.id ${inTurn}) as ids, array_agg(c.number ${inTurn}) as numbers
      from claims c join contracts k on k.id = c.object_id where c.insurer_id = ${scope.insurerId}
      group by 1, 2, 3, 4, 5, 6) grouped
    ${onFile(scope, 'claim', sql`ids::text[] || numbers`)}
    where known.is_ceded is not true`;
}

/** Of a filed record `r`: itself, or a claim's contract. */
const itsContract = sql`lateral (select * from itemised_records where id = coalesce(r.contract_id, r.id) limit 1) contract`;

/** What the insurer has filed and that was not over before the quarter. The registers know of no transfers, so those are left out. */
function filed({ insurerId, firstDay }: Scope): SQL {
  const isRunning = (record: SQL): SQL => sql`jsonb_path_exists(${record}.facts,
    'strict $.** ? (@.day >= $first || @.status[last].value != "ended" && @.status[last].value != "closed")',
    jsonb_build_object('first', ${firstDay}::text))`;
  return sql`
    select r.id, r.level, r.identifier from itemised_records r
    cross join ${itsContract}
    where r.insurer_id = ${insurerId} and contract.insurer_id = ${insurerId} and not r.is_deleted
      and contract.facts #>> '{series,identifier,0,holder}' = ${insurerId}::text
      and (${isRunning(sql`r`)} or ${isRunning(sql`contract`)})`;
}

/**
 * Contracts and then claims, each beside what is on file of it, in one statement and so from one snapshot.
 * With `onlyDue`, just those of the quarter's regular report. A full join cannot be a nested loop, which the stale
 * statistics after a large report would otherwise choose.
 */
export function pairsQuery(scope: Scope, onlyDue: boolean): SQL {
  const { firstDay, lastDay, insurerCode } = scope;
  return sql`
    with contracts as materialized (${contracts(scope)}), accidents as materialized (${accidents(scope)}),
    filed as materialized (${filed(scope)} and ${!onlyDue}::boolean),
    due_contracts as (
      select id from contracts where starts_on <= ${lastDay} and ended_on >= ${firstDay}
      union select object_id from accidents where is_due
      union select c.object_id from premium_corrections c join contracts k on k.id = c.object_id
            where c.date between ${firstDay} and ${lastDay} and k.starts_on <= ${lastDay}
    ), registered as (
      select 'contract' as level, k.identifier, k.record_id, due.id is not null as is_due, true as is_contract_filed,
             k.id, k.starts_on, k.ended_on, k.fleet_id,
             null as contract, null::date as event_date, null as event_country, null::uuid[] as ids
      from contracts k full join due_contracts due using (id)
      union all
      select 'claim', identifier, record_id, is_due, is_contract_filed,
             null, starts_on, null, null, contract, event_date, event_country, ids
      from accidents
    ), listed as (
      select k.*, coalesce(k.level, f.level) as either_level, coalesce(k.identifier, f.identifier) as either_name,
             coalesce(k.record_id, f.id) as filed_id
      from registered k full join filed f on f.id = k.record_id where k.is_due or f.id is not null
    )
    select either_level as level, either_name as id, is_due is true as "isDue", is_contract_filed is true as "isContractFiled",
      case when k.level = 'contract' then ${insuredVehicle} end as vehicle,
      case when k.level = 'claim' then json_build_object(
        'contractInsurer', ${insurerCode}::text, 'contract', contract, 'contractStartsOn', starts_on,
        'eventDate', event_date, 'country', event_country,
        'claims', array(select ${registeredClaim} from unnest(ids) with ordinality listed (id, place)
                        join claims c using (id) order by place)) end as accident,
      (select json_build_object('filedId', r.id, 'facts', r.facts, 'notBefore', contract.facts #> '{constants,concludedOn}')
       from itemised_records r cross join ${itsContract}
       where r.id = filed_id) as filed
    from (select * from listed order by either_level desc, either_name collate "C" offset 0) k
    order by either_level desc, either_name collate "C"`;
}

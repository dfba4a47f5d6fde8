import { type SQL, sql } from 'drizzle-orm';
import { sofiaDay } from '@/db/sofia-days';
import { SECRET_GROUP } from '@/domain/vehicles';

/** Every version of the rows `t` of a register that meet a condition. */
function versionsOf(table: string, condition: SQL): SQL {
  const name = sql.identifier(table);
  return sql`(
    select t.* from ${name} t where ${condition}
    union all
    select past.* from ${name} t join record_versions v on (v.table_name, v.record_id) = (${table}, t.id),
      jsonb_populate_record(null::${name}, v.data) past where ${condition})`;
}

function asBeforeChange(table: string, condition: SQL): SQL {
  return sql`(select distinct on (id) * from ${versionsOf(table, condition)} versions
              where change_id < amendment.change_id order by id, version desc)`;
}

const isParty = sql`t.id = any(array(
  select id from policy_parties where object_id = o.id
  union all select id from policy_parties where policy_id = p.id and role = 'policyholder'))`;

/** A past policy does not describe its vehicle. The vehicle register does, as it stood when the cover began. */
const fromVehicleRegister = sql`(
  select jsonb_build_object('kind', kind, 'massF1', mass_f1)
  from ${versionsOf('vehicles', sql`t.vehicle_key = o.vehicle_key and strpos(coalesce(t."group", ''), ${SECRET_GROUP}) = 0`)} versions
  where changed_at <= p.starts_at or version = 1 order by version desc limit 1)`;

/** The insurer reads this report, so the keeper is never a person that came from MVR (art. 9(9)-(10)). */
function circumstances(until: SQL, details: SQL, parties: SQL): SQL {
  return sql`(
    select jsonb_build_object('until', ${until}, 'kind', vehicle -> 'kind', 'mass', vehicle -> 'massF1',
      'born', case when id_type = 'egn' then left(identifier, 6) end,
      'country', address -> 'country', 'postcode', address -> 'postcode')
    from (select coalesce(${details}, ${fromVehicleRegister}) as vehicle offset 0) described
    left join lateral (
      select * from ${parties} parties
      where role in ('user', 'owner', 'policyholder') and not is_removed and not is_from_mvr
      order by role <> 'user', role <> 'owner', identifier limit 1) keeper on true)`;
}

/** A change (Annex 1, part 2) overwrites the policy, so what held before each one is read from the history. */
const earlierCircumstances = sql`(
  select jsonb_agg(${circumstances(
    sofiaDay(sql`amendment.amended_at`),
    sql`(select details from ${asBeforeChange('policy_objects', sql`t.id = o.id`)} object)`,
    asBeforeChange('policy_parties', isParty),
  )} order by amendment.change_id)
  from (select amended_at, min(change_id) as change_id from ${versionsOf('policies', sql`t.id = p.id`)} versions
        where amended_at is not null group by amended_at) amendment)`;

/** An `InsuredVehicle`, for a row of `contracts` called `k`. */
export const insuredVehicle = sql`(
  select json_build_object(
    'policyId', p.id, 'fleetId', k.fleet_id, 'startsOn', k.starts_on, 'endedOn', k.ended_on,
    'anniversary', to_char(${sofiaDay(sql`(p.ends_at - interval '1 millisecond')`)}, 'MM-DD'),
    'instalments', p.instalments, 'bonusMalusClass', o.bonus_malus_class, 'currency', o.currency,
    'premiums', array_remove(array[o.premium, o.second_premium, o.third_premium]::text[], null),
    'corrections', array(
      select json_build_object('day', date, 'period', period, 'amount', amount::text, 'currency', currency)
      from premium_corrections where object_id = o.id),
    'circumstances', coalesce(case when p.amended_at is not null then ${earlierCircumstances} end, '[]')
      || ${circumstances(sql`null`, sql`o.details`, sql`(select * from policy_parties t where ${isParty})`)})
  from policy_objects o join policies p on p.id = o.policy_id where o.id = k.id)`;

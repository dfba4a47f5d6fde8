import { type SQL, sql } from 'drizzle-orm';
import { standingOn } from '../claims/standing';
import type { Scope } from './scope';

// These look at a claim `c`. Its expenses are never read (III.1.11).

const daysOfMovements = sql`
  select day from claim_movements m, lateral (values
    (case when m.reserve_change is not null then m.date end), (case when m.payment is not null then m.paid_on end),
    (m.refused_on), (m.reopened_on)) days (day)
  where m.claim_id = c.id`;

const openedOn = sql`least(c.filed_on, (select min(day) from (${daysOfMovements}) days))`;

/** Whether the claim opened or moved in the quarter, or has a reserve at its end. It waits for its contract to start. */
export function isClaimDue({ firstDay, lastDay }: Scope, contractStart: SQL): SQL {
  const entersOn = sql`greatest(${openedOn}, ${contractStart})`;
  return sql`case when ${entersOn} > ${lastDay} then false
    when ${entersOn} >= ${firstDay} or exists (${daysOfMovements} and day between ${firstDay} and ${lastDay}) then true
    else (select reserve > 0 from (${standingOn(sql`c`, lastDay)}) standing) end`;
}

function amounts(day: SQL, amount: SQL): SQL {
  return sql`array(select json_build_object('day', ${day}, 'amount', ${amount}::text, 'currency', m.currency)
                   from claim_movements m where m.claim_id = c.id and ${amount} is not null)`;
}

/** A `RegisteredClaim`. */
export const registeredClaim = sql`json_build_object(
  'id', c.id, 'number', c.number, 'damageKind', c.damage_kind, 'damagedObject', c.damaged_object,
  'opening', json_build_object('day', ${openedOn}, 'amount', c.reserve::text, 'currency', c.currency),
  'reserveChanges', ${amounts(sql`m.date`, sql`m.reserve_change`)},
  'payments', ${amounts(sql`m.paid_on`, sql`m.payment`)},
  'turns', array(
    select json_build_object('day', day, 'isRefusal', is_refusal)
    from claim_movements m, lateral (values (m.refused_on, true), (m.reopened_on, false)) turn (day, is_refusal)
    where m.claim_id = c.id and day is not null order by day, m.serial))`;

import { type SQL, sql } from 'drizzle-orm';
import { isCode } from '@/db/schema/accidents';
import { type Finding, findings, sides } from '@/domain/accidents';
import { type Actor, may } from '@/domain/permissions';
import type { Day } from '@/domain/time';
import { standingOn } from '../claims/standing';
import { belongsTo } from './accident-claims';
import { citedAccident } from './linking';
import { coversOf, needsCover, participantOf } from './participants';

/** Cover and findings draw on the records of all insurers, so they are for those who may read them all. */
export function seesAllInsurers(actor: Actor): boolean {
  return may(actor, 'read-registers');
}

function isUninsuredAtFault(protocol: SQL): SQL {
  const cases = sides.map((side) => {
    const participant = participantOf(protocol, side);
    return sql`when ${side.toUpperCase()} then ${needsCover(participant)} and not exists (${coversOf(participant)})`;
  });
  return sql`case ${protocol}.at_fault ${sql.join(cases, sql` `)} end`;
}

/**
 * Another insurer, or the Fund, has a claim for the same vehicle's damage on the same day, be it casco or liability.
 * Recourse is how the one that paid gets its money back, and so is no second claim.
 */
export function isClaimedTwice(claim: SQL, today: Day): SQL {
  const twin = sql`twin`;
  const isForDamage = (either: SQL): SQL => sql`${either}.damage_kind = '1' and not ${either}.recourse`;
  const stands = (either: SQL): SQL =>
    sql`(select status from (${standingOn(either, today)}) standing) <> '2'`;
  return sql`(${isForDamage(claim)} and not ${isCode(sql`${claim}.damaged_object`)} and exists (
    select from claims twin
    where (twin.damaged_object, twin.event_date) = (${claim}.damaged_object, ${claim}.event_date)
      and twin.insurer_id is distinct from ${claim}.insurer_id and ${isForDamage(twin)} and ${stands(twin)}
      and ${stands(claim)} and coalesce(${citedAccident(twin)} = ${citedAccident(claim)}, true)))`;
}

export function hasFinding(protocol: SQL, finding: Finding, today: Day): SQL {
  if (finding === 'uninsured-at-fault')
    return sql`(not ${protocol}.withdrawn and ${isUninsuredAtFault(protocol)})`;
  const claim = sql`damage`;
  // The offset keeps this a lookup by index for each protocol.
  return sql`exists (
    select from claims damage
    where damage.damaged_object in (${protocol}.a_plate, ${protocol}.b_plate) and damage.event_date = ${protocol}.event_date
      and case when ${isClaimedTwice(claim, today)} then ${belongsTo(claim, protocol, null)} end offset 0)`;
}

export function findingsOf(protocol: SQL, actor: Actor, today: Day): SQL<Finding[]> {
  const found = (seesAllInsurers(actor) ? findings : []).map(
    (finding) => sql`case when ${hasFinding(protocol, finding, today)} then ${finding}::text end`,
  );
  return sql`array_remove(array[${sql.join(found, sql`, `)}]::text[], null)`;
}

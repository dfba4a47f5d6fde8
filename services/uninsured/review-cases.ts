import { type SQL, sql } from 'drizzle-orm';
import { query } from '@/db/connection';
import { statement } from '@/db/statement';
import type { Context } from '../use-case';
import { among, isPending, stepReached } from './case-steps';
import {
  at,
  doubtfulMatches,
  hasShortVin,
  isMarkLiftedAfter,
  needsCover,
  objectsOfVehicle,
} from './matching';

type Moment = Pick<Context, 'tx' | 'now' | 'today'>;

const ALL = sql`true`;

/**
 * Brings cases in line with the registers. Every step starts here, so no event has to be caught for the chain to be
 * right. `scope` is a condition on the case.
 */
export async function reviewCases(context: Moment, scope = ALL): Promise<void> {
  await closeInsured(context, scope);
  await closeOutOfScope(context, scope);
  await holdDoubtful(context, scope);
}

/**
 * Reviews all pending cases, after setting aside in one parallel query the great majority that no review could change:
 * those of a vehicle that needs cover, has had one plate and a full chassis number, and has no policy under either.
 */
export async function reviewAllCases(context: Moment): Promise<void> {
  const { tx, now, today } = context;
  const unsettled = await query<{ id: string }>(
    tx,
    sql`select c.id from uninsured_cases c join vehicles v on v.id = c.vehicle_id
          left join vehicle_plates worn on worn.vehicle_id = v.id
          left join policy_objects own on own.vehicle_key = v.vehicle_key and upper(own.cover) > c.opened_at
          left join policy_objects alike on alike.plate = v.plate and upper(alike.cover) > ${at(now)}
        where ${isPending} and (not ${needsCover(today)} or ${hasShortVin} or v.plate_passed
          or coalesce(worn.id, own.id, alike.id) is not null)`,
  );
  await reviewCases(context, among(unsettled.map(({ id }) => id)));
}

/**
 * A policy closes a case when it has given any cover since the case opened, or was made since then. Once the owner's
 * term is over, any coming cover does. A case that another transaction holds is left to the next review.
 */
async function closeInsured({ tx, now, today }: Moment, scope: SQL): Promise<void> {
  await tx.execute(sql`
    with insured as (
      select c.id, cover.id as object_id
      from uninsured_cases c join vehicles v on v.id = c.vehicle_id, lateral (
        select o.id from ${objectsOfVehicle} join policies p on p.id = o.policy_id
        where upper(o.cover) > c.opened_at and (
          lower(o.cover) <= ${at(now)} or coalesce(p.concluded_at, o.changed_at) >= c.opened_at or c.due_on < ${today})
        order by upper(o.cover) desc limit 1) cover
      where ${isPending} and ${scope}
      for update of c skip locked)
    update uninsured_cases c
    set state = 'closed', ground = 'insured', object_id = insured.object_id, closed_at = ${at(now)}
    from insured where insured.id = c.id`);
}

async function closeOutOfScope({ tx, now, today }: Moment, scope: SQL): Promise<void> {
  await tx.execute(sql`
    update uninsured_cases c set state = 'closed', ground = 'out-of-scope', closed_at = ${at(now)}
    from vehicles v where v.id = c.vehicle_id and ${isPending} and ${scope} and not ${needsCover(today)}`);
}

async function holdDoubtful({ tx, now }: Moment, scope: SQL): Promise<void> {
  const isMoving = sql`${isPending} and c.state <> 'held' and ${scope}`;
  await tx.execute(sql`
    with moving as materialized (
      select v.id, v.vin, v.plate, v.plate_passed from uninsured_cases c join vehicles v on v.id = c.vehicle_id where ${isMoving})
    update uninsured_cases c set state = 'held', hold = 'doubtful-match', ground = null
    from (${doubtfulMatches(sql`moving`, now)}) doubt
    where doubt.vehicle_id = c.vehicle_id and ${isMoving} and doubt.object_id <> all(coalesce(c.dismissed_matches, '{}'))`);
}

/** A case goes on from where it was, hold included, when its policy is annulled, never starts or turns out to be another vehicle's. */
export async function reopenCases(context: Moment, scope = ALL): Promise<void> {
  const reopened = await context.tx.execute<{ id: string }>(sql`
    update uninsured_cases c
    set state = case when c.hold is null then ${stepReached} else 'held' end,
        ground = 'policy-void', object_id = null, closed_at = null
    from policy_objects closing, vehicles v
    where closing.id = c.object_id and closing.version > 1 and v.id = c.vehicle_id and c.state = 'closed' and ${scope}
      and not exists (select from ${objectsOfVehicle} where o.id = closing.id and upper(o.cover) > c.opened_at)
      and not exists (select from uninsured_cases live where live.vehicle_id = v.id and live.closed_at is null)
      and not exists (
        select from uninsured_cases later
        where later.vehicle_id = v.id and later.closed_at is not null and (later.opened_at, later.id) > (c.opened_at, c.id))
    returning c.id`);
  const ids = reopened.map(({ id }) => id);
  if (ids.length > 0) await reviewCases(context, sql`c.id = any(${sql.param(ids)}::uuid[])`);
}

/**
 * A deregistered case waits for a policy, and keeps new cases away. It ends without one when MVR puts the vehicle back
 * on the road by itself, or strikes it off for good.
 */
export async function closeOvertaken({ tx, now, today }: Moment): Promise<void> {
  await tx.execute(sql`
    update uninsured_cases c
    set state = 'closed', closed_at = ${at(now)},
        ground = case when v.deregistered_uninsured or v.ended_on <= ${today} then 'out-of-scope' else 'restored-by-mvr' end
    from vehicles v
    where v.id = c.vehicle_id and c.state = 'deregistered'
      and case when v.deregistered_uninsured then v.ended_on <= ${today} else ${isMarkLiftedAfter(sql`c.deregistered_at`)} end
      and not exists (select from ${objectsOfVehicle} where upper(o.cover) > c.deregistered_at)`);
}

const closeCoveredBy = statement<{ policyId: string; now: string }>(
  ({ policyId, now }) => sql`
    with insured as (
      select c.id, o.id as object_id
      from policy_objects o join vehicles v using (vehicle_key) join uninsured_cases c on c.vehicle_id = v.id
      where o.policy_id = ${policyId} and ${isPending} for update of c skip locked)
    update uninsured_cases c
    set state = 'closed', ground = 'insured', object_id = insured.object_id, closed_at = ${now}
    from insured where insured.id = c.id`,
);

/** All that issuing adds to its own work: one statement, which never waits. */
export async function closeCasesOf({ tx, now }: Moment, policyId: string): Promise<void> {
  await closeCoveredBy(tx, { policyId, now: now.toISOString() });
}

export function reopenCasesOf(context: Moment, policyId: string): Promise<void> {
  return reopenCases(context, sql`closing.policy_id = ${policyId}`);
}

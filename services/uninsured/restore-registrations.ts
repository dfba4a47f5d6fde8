import { sql } from 'drizzle-orm';
import { query } from '@/db/connection';
import { readCalendar, readSettings } from '../settings/read-settings';
import type { Context } from '../use-case';
import { type Batch, createBatch } from './batches';
import { at, isMarkLiftedAfter, objectsOfVehicle } from './matching';

interface Insured {
  caseId: string | null;
  vehicleId: string;
  objectId: string;
  concludedAt: string;
  startsAt: string;
}

/** The policies on vehicles that a case here deregistered, or that MVR marks so and has not yet been told of. */
function findInsured({ tx, now }: Context): Promise<Insured[]> {
  return query<Insured>(
    tx,
    sql`with ended as (
          select c.id as case_id, c.vehicle_id, c.deregistered_at as since from uninsured_cases c where c.state = 'deregistered'
          union all
          select null, v.id, ${at(now)} from vehicles v
          where v.deregistered_uninsured
            and not exists (select from uninsured_cases c where c.vehicle_id = v.id and c.closed_at is null)
            and not exists (
              select from uninsured_cases c join policy_objects o on o.id = c.object_id
              where c.vehicle_id = v.id and c.closed_at is not null and c.state = 'restored'
                and not ${isMarkLiftedAfter(sql`c.closed_at`)}
                and (upper(o.cover) > ${at(now)} or c.closed_at >= v.changed_at and not isempty(o.cover))))
        select ended.case_id as "caseId", v.id as "vehicleId", cover.*
        from ended join vehicles v on v.id = ended.vehicle_id, lateral (
          select o.id as "objectId", to_json(lower(o.cover)) as "startsAt",
                 to_json(coalesce(p.concluded_at, least(p.starts_at, o.changed_at))) as "concludedAt"
          from ${objectsOfVehicle} join policies p on p.id = o.policy_id where upper(o.cover) > ended.since) cover
        order by cover."startsAt"::text desc`,
  );
}

/** Art. 25: once the term for annulment has passed or, as the adopted ordinance has it, once cover starts. */
export async function restoreRegistrations(context: Context): Promise<Batch | undefined> {
  const { tx, now } = context;
  const [calendar, settings] = [await readCalendar(tx), await readSettings(tx)];
  const isFirm = ({ concludedAt, startsAt }: Insured): boolean =>
    settings.restoreWhenCoverStarts
      ? new Date(startsAt) <= now
      : calendar.afterHours(new Date(concludedAt), settings.correctionHours) < now;
  // Of several policies, the one that starts first comes last, and stays.
  const firm = new Map((await findInsured(context)).filter(isFirm).map((one) => [one.vehicleId, one]));
  if (firm.size === 0) return undefined;

  const restored = await query<{ id: string }>(
    tx,
    sql`with firm as (
          select * from jsonb_to_recordset(${JSON.stringify([...firm.values()])}::jsonb)
            as firm ("caseId" uuid, "vehicleId" uuid, "objectId" uuid)
        ), own as (
          update uninsured_cases c set state = 'restored', object_id = firm."objectId", closed_at = ${at(now)}
          from firm where firm."caseId" = c.id returning c.id
        ), others as (
          insert into uninsured_cases (vehicle_id, state, ground, opened_at, object_id, closed_at)
          select "vehicleId", 'restored', 'ended-by-mvr', ${at(now)}, "objectId", ${at(now)} from firm where "caseId" is null
          returning id)
        select id from own union all select id from others`,
  );
  return createBatch(
    context,
    { kind: 'restoration' },
    restored.map(({ id }) => id),
  );
}

import { sql } from 'drizzle-orm';
import { snakeCase } from '@/domain/record';
import { dayOf } from '@/domain/time';
import { vehicleRowSchema } from '@/domain/vehicle-register';
import { column, commaList } from '../imports/columns';
import type { ImportRun } from '../imports/import-kind';
import { isSecret, keysOf } from './find-vehicle';

const TOLD = Object.keys(vehicleRowSchema.shape).filter((field) => field !== 'previousPlate');

/**
 * Queues a message for each running or coming policy on a vehicle that the plan changes or ends.
 * Runs before the rows are written. Nothing is told of a vehicle that is, or becomes, one of group б.
 */
export async function tellInsurers({ tx, now }: ImportRun): Promise<void> {
  const fields = TOLD.map((field, position) => {
    const name = snakeCase(field);
    const after =
      field === 'endedOn'
        ? sql`case when plan.outcome = 'ended' then ${dayOf(now)}::date else plan.ended_on end`
        : column(name, 'plan');
    return sql`(${position}::int, ${field}::text, to_jsonb(${column(name, 'v')}), to_jsonb(${after}))`;
  });
  await tx.execute(sql`
    insert into outgoing_messages (at, recipient, insurer_id, type, body)
    select ${now.toISOString()}::timestamptz, 'insurer', p.insurer_id, 'vehicle-changed',
           jsonb_build_object('policyId', p.id, 'policyNumber', p.number, 'objectId', o.id, 'changes', told.changes)
    from plan
    join vehicles v on v.id = plan.record_id
    cross join lateral (${keysOf(sql`v`)}) keys
    join policy_objects o on o.vehicle_key = keys.vehicle_key and upper(o.cover) > ${now.toISOString()}
    join policies p on p.id = o.policy_id
    cross join lateral (
      select jsonb_agg(jsonb_build_object('field', field, 'before', before, 'after', after) order by position) as changes
      from (values ${commaList(fields)}) as fields (position, field, before, after) where before is distinct from after
    ) told
    where plan.outcome in ('changed', 'ended') and told.changes is not null
      and not ${isSecret(sql`v."group"`)} and not ${isSecret(sql`plan."group"`)}`);
}

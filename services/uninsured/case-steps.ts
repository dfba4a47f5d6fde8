import { type SQL, sql } from 'drizzle-orm';
import { holdLock } from '@/db/locks';
import type { Day } from '@/domain/time';
import { beginChange } from '../history/begin-change';
import type { Context } from '../use-case';

/** Those that a policy still closes: MVR has not been told to end the registration. */
export const isPending = sql`(c.closed_at is null and c.state <> 'deregistered')`;

export function isDue(today: Day): SQL {
  return sql`(c.state = 'notified' and c.due_on < ${today})`;
}

export function queueState(today: Day): SQL {
  return sql`case when ${isDue(today)} then 'due' else c.state end`;
}

export function among(ids: string[] | undefined): SQL {
  return ids ? sql`c.id = any(${sql.param(ids)}::uuid[])` : sql`true`;
}

/** The step that a case's facts put it at, for when a hold is lifted or a policy falls away. */
export const stepReached = sql`case
  when c.sent_on is not null then 'notified'
  when c.notice_number is not null then 'printed'
  when exists (select from uninsured_owners w where (w.case_id, w.request_id) = (c.id, c.request_id)) then 'identified'
  when exists (select from uninsured_batches b where b.id = c.request_id and b.reply_digest is null) then 'requested'
  else 'open' end`;

/** The steps of the chain take turns, so that two at once never pick the same cases. */
export async function beginStep(context: Context): Promise<void> {
  await holdLock(context.tx, 'uninsured-steps');
  await beginChange(context);
}

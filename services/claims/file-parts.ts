import { type SQL, sql } from 'drizzle-orm';
import { query } from '@/db/connection';
import { holdLock, shareLock } from '@/db/locks';
import { FUND_CODE } from '@/domain/claims';
import type { Lateness } from '@/domain/messages';
import type { Day } from '@/domain/time';
import type { ImportRun } from '../imports/import-kind';
import { sendMessage } from '../messages/send-message';

export const isFunds = sql`(plan.insurer_code = ${FUND_CODE})`;

export const claimRows = sql`
  select c.*, case when c.insurer_id is null then ${FUND_CODE} else i.insurer_code end as insurer_code
  from claims c left join insurers i on i.id = c.insurer_id`;

/** One writer at a time for an insurer's claims and their ledgers. Insurers wait only for the Fund, which may touch any. */
export async function lockClaims({ tx, sender }: Pick<ImportRun, 'tx' | 'sender'>): Promise<void> {
  if (!sender.insurerId) return holdLock(tx, 'import claims');
  await shareLock(tx, 'import claims');
  await holdLock(tx, `claims of ${sender.insurerId}`);
}

/** A file has few days and many rows, so a term is counted once for each day. */
export function termOf(count: (from: Day, run: ImportRun) => Day): (from: unknown, run: ImportRun) => Day {
  const counted = new WeakMap<ImportRun, Map<unknown, Day>>();
  return (from, run) => {
    const known = counted.get(run) ?? new Map<unknown, Day>();
    const due = known.get(from) ?? count(String(from), run);
    counted.set(run, known.set(from, due));
    return due;
  };
}

/** Art. 13 binds the insurer, so a term runs only for what an insurer sends itself. */
export function reportedOn({ sender, receivedOn }: ImportRun): SQL {
  return sql`${sender.insurerId ? receivedOn : null}::date`;
}

/** Annex 2, part 1: KFN is told of what came late, in one message for a delivery. `late` selects `id`, `number` and `dueOn`. */
export async function tellKfn(
  run: ImportRun,
  type: 'claims-late' | 'reserve-changes-late',
  late: SQL,
): Promise<void> {
  if (!run.sender.insurerId) return;
  const [body] = await query<Lateness>(
    run.tx,
    sql`with late as (${late})
        select insurer_code as "insurerCode", name as "insurerName", (select count(*)::int from late) as count,
               (select json_agg(listed) from (select * from late order by "dueOn", number limit 100) listed) as claims
        from insurers where id = ${run.sender.insurerId} and exists (select from late)`,
  );
  if (body) await sendMessage(run, { recipient: 'kfn', type, body });
}

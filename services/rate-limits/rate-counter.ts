import { sql } from 'drizzle-orm';
import { database } from '@/db/connection';
import { statement } from '@/db/statement';
import { together } from '@/db/together';
import { now } from '../clock';

interface Step {
  key: string;
  by: number;
  /** The length of the window, if this step opens one. */
  seconds: number;
}

export interface Count {
  used: number;
  /** The end of the window, in milliseconds. */
  resetsAt: number;
}

// Keys are locked in order, since instances count at once. A count is not worth a wait for the disk or the standby.
const addUp = statement<{ at: string; steps: string }, Count & { key: string }>(
  ({ at, steps }) => sql`
    insert into rate_limits as known (key, used, resets_at)
    select key, by, ${at}::timestamptz + seconds * interval '1 second'
    from json_to_recordset(${steps}::json) as given (key text, by int, seconds int),
         set_config('synchronous_commit', 'off', true)
    order by key
    on conflict (key) do update
    set used = excluded.used + case when known.resets_at <= ${at} then 0 else greatest(known.used, 0) end,
        resets_at = case when known.resets_at <= ${at} then excluded.resets_at else known.resets_at end
    returning key, used, (extract(epoch from resets_at) * 1000)::float8 as "resetsAt"`,
);

/** Moves a counter that all instances share, and gives it as it stood after this step. Steps back come first. */
export const moveCounter = together(async (steps: Step[]): Promise<Count[]> => {
  const sums = new Map<string, Step & { forward: number }>();
  const reached = steps.map(({ key, by, seconds }) => {
    const sum = sums.get(key) ?? { key, by: 0, forward: 0, seconds };
    sums.set(key, sum);
    sum.by += by;
    sum.forward += Math.max(by, 0);
    return { sum, forward: sum.forward };
  });
  const rows = await addUp(database(), {
    at: now().toISOString(),
    steps: JSON.stringify([...sums.values()]),
  });
  const totals = new Map(rows.map((row) => [row.key, row]));
  return reached.map(({ sum, forward }) => {
    const { used, resetsAt } = totals.get(sum.key) as Count;
    return { used: Math.max(used - sum.forward, 0) + forward, resetsAt };
  });
});

const forget = statement<{ at: string }>(
  ({ at }) => sql`
    delete from rate_limits where key in (select key from rate_limits where resets_at <= ${at} for update skip locked)`,
);

export async function forgetSpentLimits(): Promise<void> {
  await forget(database(), { at: now().toISOString() });
}

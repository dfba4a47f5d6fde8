import { sql } from 'drizzle-orm';
import { type Database, only, query } from '@/db/connection';
import { DAY_MS } from '@/domain/durations';
import { Refusal } from '@/domain/refusal';
import { formatTime } from '@/domain/time';
import { readSettings } from '../settings/read-settings';
import type { Context } from '../use-case';

/** A feed that changed nothing counts, since it says that the register is right. One whose every row was refused does not. */
export const LAST_VEHICLE_FEED = sql`(
  select max(applied_at) from imports where kind = 'vehicles' and state = 'applied'
    and (counts ->> 'added')::int + (counts ->> 'changed')::int + (counts ->> 'unchanged')::int + (counts ->> 'ended')::int
        >= least((counts ->> 'refused')::int, 1))`;

export async function isStaleFeed(db: Database, fedAt: Date | null, now: Date): Promise<boolean> {
  const { vehicleFeedDays } = await readSettings(db);
  return !fedAt || +now - +fedAt > vehicleFeedDays * DAY_MS;
}

export async function readFreshness({ tx, now }: Context): Promise<{ fedAt: Date | null; isStale: boolean }> {
  const { last } = only(
    await query<{ last: string | null }>(
      tx,
      sql`select to_json(greatest(${LAST_VEHICLE_FEED}, (select max(changed_at) from vehicles))) as last`,
    ),
  );
  const fedAt = last === null ? null : new Date(last);
  return { fedAt, isStale: await isStaleFeed(tx, fedAt, now) };
}

export function staleRegister(fedAt: Date | null): Refusal {
  return fedAt
    ? new Refusal('conflict', 'vehicles-stale', { time: formatTime(fedAt) })
    : new Refusal('conflict', 'vehicles-never-fed');
}

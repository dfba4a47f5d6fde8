import { sql } from 'drizzle-orm';
import { type Database, database } from '@/db/connection';
import { mvrLink } from '@/db/schema/mvr';
import { HOUR_MS } from '@/domain/durations';
import type { LinkFailure } from '@/domain/mvr';
import { now } from '../clock';
import { readSettings } from '../settings/read-settings';

/** Failures further apart than this are no proof that MVR was down in between. */
const LONGEST_SILENCE_MS = HOUR_MS;

export interface Link {
  /** In an `outage` the Fund's own data is used. `unknown`: nobody has asked yet, or since an old failure. */
  state: 'unknown' | 'working' | 'failing' | 'outage';
  answeredAt: Date | null;
  failedAt: Date | null;
  failure: LinkFailure | null;
  failingSince: Date | null;
  ownDataFrom: Date | null;
}

export async function noteAnswer(): Promise<void> {
  const set = { answeredAt: now(), failingSince: null };
  await database().insert(mvrLink).values(set).onConflictDoUpdate({ target: mvrLink.single, set });
}

export async function noteFailure(failure: LinkFailure): Promise<void> {
  const at = now();
  const recently = new Date(at.getTime() - LONGEST_SILENCE_MS).toISOString();
  const stillFailingSince = sql`case when ${mvrLink.failedAt} >= ${recently} then ${mvrLink.failingSince} end`;
  await database()
    .insert(mvrLink)
    .values({ failure, failedAt: at, failingSince: at })
    .onConflictDoUpdate({
      target: mvrLink.single,
      set: {
        failure,
        failedAt: at,
        failingSince: sql`coalesce(${stillFailingSince}, excluded.failing_since)`,
      },
    });
}

export async function readLink(db: Database): Promise<Link> {
  const [row] = await db.select().from(mvrLink);
  const { answeredAt = null, failedAt = null, failure = null, failingSince = null } = row ?? {};
  const quiet = { answeredAt, failedAt, failure, failingSince: null, ownDataFrom: null };
  if (!failingSince || !failedAt) return { ...quiet, state: answeredAt ? 'working' : 'unknown' };
  if (now().getTime() - failedAt.getTime() > LONGEST_SILENCE_MS) return { ...quiet, state: 'unknown' };

  const { mvrOutageHours } = await readSettings(db);
  const ownDataFrom = new Date(failingSince.getTime() + mvrOutageHours * HOUR_MS);
  return { ...quiet, failingSince, ownDataFrom, state: failedAt >= ownDataFrom ? 'outage' : 'failing' };
}

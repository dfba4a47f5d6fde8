import { type SQL, sql } from 'drizzle-orm';
import { type Database, only, query } from '@/db/connection';
import { offenceFeed } from '@/db/schema/offences';
import type { LinkFailure } from '@/domain/mvr';
import { permissions } from '@/domain/permissions';
import { importKinds } from '../imports/kinds';
import { readLink } from '../mvr/link';
import { type FeedState, feedStateOf } from '../offences/read-feed';
import { isStaleFeed, LAST_VEHICLE_FEED } from '../uninsured/freshness';
import { type Backlog, backlogOf, instantOf } from './backlog';

export interface Feed {
  name: 'vehicles' | 'offences' | 'lookups';
  state: FeedState;
  at: Date | null;
  /** Why it is failing, if it is. */
  failure?: LinkFailure | null;
}

export function isUnhealthy({ state }: Feed): boolean {
  return state === 'behind' || state === 'failing';
}

async function latest(db: Database, time: SQL): Promise<Date | null> {
  return instantOf(only(await query<{ at: string | null }>(db, sql`select to_json(${time}) as at`)).at);
}

/** MVR's three roads into the registers. */
export async function readFeeds(db: Database, now: Date): Promise<Feed[]> {
  // The sweep also looks through the register itself for the latest change, and keeps what it found.
  const swept = sql`(select fed_at from uninsured_sweeps order by id desc limit 1)`;
  const fedAt = await latest(db, sql`greatest(${LAST_VEHICLE_FEED}, ${swept})`);
  const vehicles = (await isStaleFeed(db, fedAt, now)) ? 'behind' : 'current';
  const [offences] = await db.select().from(offenceFeed);
  const link = await readLink(db);
  const lookups = link.failingSince ? 'failing' : link.state === 'working' ? 'current' : 'not-started';
  return [
    { name: 'vehicles', state: fedAt ? vehicles : 'not-started', at: fedAt },
    {
      name: 'offences',
      state: feedStateOf(offences, now),
      at: offences?.caughtUpAt ?? null,
      failure: offences?.failure,
    },
    { name: 'lookups', state: lookups, at: link.answeredAt, failure: link.failingSince && link.failure },
  ];
}

export interface Intake extends Backlog {
  kind: string;
  appliedAt: Date | null;
}

/** For each kind of file: when one was last applied, and those that wait for a check or for approval. */
export async function readIntakes(db: Database): Promise<Intake[]> {
  const kinds = sql.join(
    importKinds.map(({ name }) => sql`${name}`),
    sql`, `,
  );
  const rows = await query<{ kind: string; waiting: number } & Record<'applied' | 'oldest', string | null>>(
    db,
    sql`select kinds.kind, open.waiting::int, to_json(open.oldest) as oldest,
          to_json((select max(applied_at) from imports where kind = kinds.kind and state = 'applied')) as applied
        from unnest(array[${kinds}]::text[]) as kinds (kind), lateral (
          select count(*) as waiting, min(coalesce(submitted_at, created_at)) as oldest from imports
          where kind = kinds.kind and state in ('checking', 'submitted', 'applying')) open
        union all
        select 'itemised', count(*)::int, to_json(min(received_at)), to_json((
          select checked_at from itemised_reports where state = 'accepted' order by number desc limit 1))
        from itemised_reports where state = 'checking'`,
  );
  return rows.map(({ kind, waiting, applied, oldest }) => ({
    ...{ kind, waiting },
    ...{ appliedAt: instantOf(applied), oldestAt: instantOf(oldest) },
  }));
}

export interface Outbox extends Backlog {
  /** A role, or the files of the uninsured's procedure. */
  recipient: string;
}

/** What the other bodies have yet to acknowledge. */
export async function readOutboxes(db: Database): Promise<Outbox[]> {
  const outboxes: Outbox[] = [];
  for (const recipient of permissions['read-messages']) {
    const messages = sql`select at from outgoing_messages
      where recipient = ${recipient} and acknowledged_at is null order by insurer_id, serial`;
    outboxes.push({ recipient, ...(await backlogOf(db, messages)) });
  }
  const files = sql`select created_at as at from uninsured_batches where kind <> 'notices' and received_at is null`;
  return [...outboxes, { recipient: 'mvr-files', ...(await backlogOf(db, files)) }];
}

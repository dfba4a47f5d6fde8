import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import postgres from 'postgres';
import { createCluster } from './create-cluster';
import { exclusively } from './exclusively';
import { DATABASE_NAME, type Layout, layoutOf, SUPERUSER } from './layout';
import { ensurePostmaster, stopPostmaster } from './postmaster';

const USERS_LOCK = 1;
const JOIN_ATTEMPTS = 40;

export interface EmbeddedDatabase {
  url: string;
  /** Stops the server unless another process still uses it. */
  release(): Promise<void>;
}

interface Options {
  /** False only for data that is thrown away: nothing is flushed to disk. */
  durable?: boolean;
  /** Called when the server has died and cannot be brought back at the same address. */
  onLost?: (cause: Error) => void;
}

/** A connection that holds a shared lock. PostgreSQL thus counts its users, and forgets a killed one. */
interface Lease {
  url: string;
  sql: postgres.Sql;
  broken: Promise<void>;
}

async function takeLease(layout: Layout, durable: boolean): Promise<Lease> {
  if (!existsSync(layout.cluster)) await createCluster(layout, durable);
  const password = await readFile(layout.password, 'utf8');
  for (let attempt = 1; ; attempt++) {
    const server = `postgres://${SUPERUSER}:${password}@127.0.0.1:${await ensurePostmaster(layout, durable)}`;
    let onclose = (): void => {};
    const broken = new Promise<void>((resolve) => (onclose = resolve));
    const sql = postgres(`${server}/postgres`, { max: 1, max_lifetime: null, onnotice() {}, onclose });
    try {
      await sql`select pg_advisory_lock_shared(${USERS_LOCK})`;
      return { url: `${server}/${DATABASE_NAME}`, sql, broken };
    } catch (error) {
      await sql.end({ timeout: 0 });
      // A server that is recovering from a crash still calls itself ready.
      if (attempt === JOIN_ATTEMPTS) throw error;
      await sleep(250);
    }
  }
}

async function giveUpLease(layout: Layout, { sql }: Lease): Promise<void> {
  const othersRemain = await sql`
    select pg_try_advisory_lock(${USERS_LOCK}) as alone, pg_advisory_unlock_all()`.then(
    ([row]) => !row?.alone,
    () => false,
  );
  await sql.end({ timeout: 1 });
  if (!othersRemain) await stopPostmaster(layout);
}

/** Joins the PostgreSQL server of a data folder, creating and starting it if need be, and keeps it running. */
export async function openEmbeddedDatabase(
  dataDir: string,
  { durable = true, onLost }: Options = {},
): Promise<EmbeddedDatabase> {
  const layout = layoutOf(dataDir);
  let lease = await exclusively(layout.lock, () => takeLease(layout, durable));
  let released = false;
  const { url } = lease;

  async function renewWhenBroken(): Promise<void> {
    while (!released) {
      await lease.broken;
      if (released) return;
      await exclusively(layout.lock, async () => {
        if (released) return;
        await lease.sql.end({ timeout: 0 });
        lease = await takeLease(layout, durable);
      });
      if (lease.url !== url) throw new Error('The embedded database came back on another port.');
    }
  }
  renewWhenBroken().catch((cause: Error) => onLost?.(cause));

  return {
    url,
    async release() {
      if (released) return;
      released = true;
      await exclusively(layout.lock, () => giveUpLease(layout, lease));
    },
  };
}

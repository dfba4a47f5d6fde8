import type { SQL } from 'drizzle-orm';
import { drizzle, type PostgresJsDatabase } from 'drizzle-orm/postgres-js';
import postgres, { type Sql } from 'postgres';
import { readConfig } from '@/domain/config';
import { perProcess } from '@/domain/per-process';
import { fromDatabase } from './errors';

/** The pool, or one transaction on it. `$client` is the driver, for `COPY` and cursors. */
export type Database = Omit<PostgresJsDatabase, 'transaction'> & { $client: Sql };

type Options = postgres.Options<Record<string, never>>;

const SESSION = {
  application_name: 'guarantee-fund',
  TimeZone: 'UTC',
  DateStyle: 'ISO',
  jit: 'off',
  // PostgreSQL notices a killed process within seconds, and a lost machine within a minute, and frees their locks.
  client_connection_check_interval: 2000,
  tcp_keepalives_idle: 20,
  tcp_keepalives_interval: 5,
  tcp_keepalives_count: 4,
};

export function connect(
  url: string,
  max: number,
  options: Options = {},
): PostgresJsDatabase & { $client: Sql } {
  const client = postgres(url, {
    max,
    onnotice: () => undefined,
    keep_alive: 20,
    // By default the driver would wait up to 20 seconds before it tried a database that has come back.
    backoff: (attempt) => Math.min(attempt / 10, 0.5),
    ...options,
    connection: { ...SESSION, ...options.connection },
  });
  return drizzle(client, { casing: 'snake_case' });
}

export function databaseUrl(): string {
  const url = process.env.DATABASE_URL;
  if (!url) throw new Error('DATABASE_URL is not set: start the portal through `guarantee-fund`.');
  return url;
}

/**
 * For callers who are better refused than kept waiting. No time limit is set on a statement:
 * cancelling a commit that waits for the standby would report it done before it is safe.
 */
function waitingAtMost(ms: number): Options {
  return {
    queue_timeout: ms / 1000,
    connect_timeout: Math.max(ms / 1000, 3),
    // A statement that is sent down a busy connection waits there, out of the queue's time limit.
    max_pipeline: 1,
    // Starting parallel workers takes longer than a page's query should.
    connection: { lock_timeout: ms, max_parallel_workers_per_gather: '0' },
  };
}

function openPool(waitMs?: number): Database {
  const size = readConfig(process.env).DATABASE_CONNECTIONS;
  if (!waitMs) return connect(databaseUrl(), size);
  const pool = connect(databaseUrl(), size, { ...waitingAtMost(waitMs), min: size });
  // The first use opens them all, so that no request spends its wait on that.
  pool.$client`select`.catch(() => undefined);
  return pool;
}

const shared = perProcess<{ pool?: Database }>('database', () => ({}));

export function database(): Database {
  return (shared.pool ??= openPool());
}

/**
 * Puts a new pool in place, and fails whatever still runs on the old one.
 * With `waitMs`, work waits no longer than that for a connection or for a lock.
 */
export async function reopenDatabase(waitMs?: number): Promise<void> {
  const old = shared.pool;
  shared.pool = openPool(waitMs);
  await old?.$client.end({ timeout: 0 });
}

/** 0 where there is none. */
export function waitLimitMs(): number {
  return (shared.pool?.$client.options.queue_timeout ?? 0) * 1000;
}

export async function closeDatabase(): Promise<void> {
  const pool = shared.pool;
  shared.pool = undefined;
  await pool?.$client.end({ timeout: 5 });
}

/** Like drizzle's own transaction, but it keeps the driver within reach. */
export async function transaction<T>(work: (tx: Database) => Promise<T>, mode = ''): Promise<T> {
  const { $client: pool } = database();
  let isOpen = false;
  const ending = pool.begin(mode, async (reserved) => {
    isOpen = true;
    const client = Object.assign(reserved, { options: pool.options }) as unknown as Sql;
    return { result: await work(drizzle(client, { casing: 'snake_case' })) };
  });
  const { result } = await ending.catch((error: Error) =>
    isOpen ? Promise.reject(error) : fromDatabase(error),
  );
  return result;
}

/** Runs SQL that the query builder cannot express. The caller vouches for the type of the rows. */
export async function query<T>(db: Database, statement: SQL): Promise<T[]> {
  return [...(await db.execute(statement))] as T[];
}

/** The one row of an `insert … returning` or of an aggregate. */
export function only<T>(rows: readonly T[]): T {
  const [row] = rows;
  if (row === undefined) throw new Error('The query returned no row.');
  return row;
}

import type { SQL } from 'drizzle-orm';
import { drizzle, type PostgresJsDatabase } from 'drizzle-orm/postgres-js';
import postgres, { type Sql } from 'postgres';

/** The pool, or one transaction on it. `$client` is the driver, for `COPY` and cursors. */
export type Database = Omit<PostgresJsDatabase, 'transaction'> & { $client: Sql };

export function connect(url: string, max: number): PostgresJsDatabase & { $client: Sql } {
  const client = postgres(url, {
    max,
    onnotice: () => undefined,
    connection: { application_name: 'guarantee-fund', TimeZone: 'UTC', DateStyle: 'ISO', jit: 'off' },
  });
  return drizzle(client, { casing: 'snake_case' });
}

export function databaseUrl(): string {
  const url = process.env.DATABASE_URL;
  if (!url) throw new Error('DATABASE_URL is not set: start the portal through `guarantee-fund`.');
  return url;
}

// Next.js bundles its own copy of this module; a process still has one pool.
const shared = globalThis as { guaranteeFundPool?: Database };

export function database(): Database {
  return (shared.guaranteeFundPool ??= connect(databaseUrl(), 10));
}

export async function closeDatabase(): Promise<void> {
  const pool = shared.guaranteeFundPool;
  shared.guaranteeFundPool = undefined;
  await pool?.$client.end({ timeout: 5 });
}

/** Like drizzle's own transaction, but it keeps the driver within reach. */
export async function transaction<T>(work: (tx: Database) => Promise<T>, mode = ''): Promise<T> {
  const { $client: pool } = database();
  const { result } = await pool.begin(mode, async (reserved) => {
    const client = Object.assign(reserved, { options: pool.options }) as unknown as Sql;
    return { result: await work(drizzle(client, { casing: 'snake_case' })) };
  });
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

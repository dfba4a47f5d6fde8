import { sql } from 'drizzle-orm';
import { type Database, query } from './connection';
import { codeOf } from './errors';

/** Work of one name takes turns, across all processes. */
type Lock =
  | 'codes'
  | 'generate'
  | 'itemised-reports'
  | 'market'
  | 'retention'
  | 'seal-journal'
  | 'uninsured-exchange'
  | 'uninsured-steps'
  | `import ${string}`
  | `claims of ${string}`;

/** Waits for the lock, and holds it until the transaction ends. */
export async function holdLock(tx: Database, name: Lock): Promise<void> {
  await tx.execute(sql`select pg_advisory_xact_lock(hashtextextended(${name}, 0))`);
}

/** Those who share a lock wait only for one who holds it alone. */
export async function shareLock(tx: Database, name: Lock): Promise<void> {
  await tx.execute(sql`select pg_advisory_xact_lock_shared(hashtextextended(${name}, 0))`);
}

/** Holds the lock if it is free, and says whether it was. */
export async function tryLock(tx: Database, name: Lock): Promise<boolean> {
  const held = await query(tx, sql`select where pg_try_advisory_xact_lock(hashtextextended(${name}, 0))`);
  return held.length > 0;
}

/** A statement gave up waiting for a lock, by its `lock_timeout` or `nowait`. */
export function isLockTaken(error: unknown): boolean {
  return codeOf(error) === '55P03';
}

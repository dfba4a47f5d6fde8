import { sql } from 'drizzle-orm';
import { database } from '@/db/connection';
import { isLockTaken } from '@/db/locks';
import { HOUR_MS } from '@/domain/durations';
import { now } from '../clock';

/** Gives each quarter of a period its own partition. Call it before loading entries of the past. */
export async function addPartitions(since: Date, until: Date): Promise<void> {
  await database().execute(
    sql`select add_journal_partitions(${since.toISOString()}, ${until.toISOString()})`,
  );
}

/** Only the next quarter, since a write on its way to the default partition would fail if its own appeared meanwhile. */
export async function addPartitionsAhead(): Promise<void> {
  const next = new Date(now().getTime() + HOUR_MS);
  next.setUTCMonth(next.getUTCMonth() + 3, 1);
  try {
    await addPartitions(next, next);
  } catch (error) {
    // A long read of the journal is in the way, and there are three months in which to try again.
    if (!isLockTaken(error)) throw error;
  }
}

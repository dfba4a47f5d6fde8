import { type SQL, sql } from 'drizzle-orm';
import { type Database, only, query } from '@/db/connection';

/** Counting stops here, so that a backlog never makes its own report slow. */
export const MOST_COUNTED = 100_000;

export interface Backlog {
  waiting: number;
  oldestAt: Date | null;
}

/** An instant as `query` gives it after `to_json`. */
export function instantOf(json: string | null): Date | null {
  return json === null ? null : new Date(json);
}

/** `rows` selects an `at` for each waiting item, in the order of an index that has the oldest near its start. */
export async function backlogOf(db: Database, rows: SQL): Promise<Backlog> {
  const { waiting, oldest } = only(
    await query<{ waiting: number; oldest: string | null }>(
      db,
      sql`select count(*)::int as waiting, to_json(min(at)) as oldest from (${rows} limit ${MOST_COUNTED}) items`,
    ),
  );
  return { waiting, oldestAt: instantOf(oldest) };
}

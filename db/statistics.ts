import { getTableName, sql, type Table } from 'drizzle-orm';
import type { Database } from './connection';

/** `ANALYZE` for a permanent table. Run directly, it silently skips a table that the caller does not own. */
export async function refreshStatistics(
  db: Database,
  table: Table | string,
  columns: string[] = [],
): Promise<void> {
  const name = typeof table === 'string' ? table : getTableName(table);
  await db.execute(sql`select refresh_statistics(${name}, string_to_array(${columns.join()}, ','))`);
}

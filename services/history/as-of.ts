import { getTableName, type SQL, sql, type Table, type WithSubquery } from 'drizzle-orm';
import type { Database } from '@/db/connection';

function rowsAsOf(table: Table, at: Date): SQL {
  const time = at.toISOString();
  return sql`
    select * from ${table} where changed_at < ${time}
    union all
    select past.* from record_versions, jsonb_populate_record(null::${table}, data) past
    where table_name = ${getTableName(table)}
      and record_versions.changed_at < ${time} and superseded_at >= ${time}`;
}

/**
 * A query builder that sees `tables` as they stood just before `at`. Each is shadowed by a
 * common table expression of its own name, so the same query serves the present and the past.
 */
export function asOf(db: Database, at: Date | null, tables: readonly Table[]): Pick<Database, 'select'> {
  if (!at) return db;
  return db.with(
    ...tables.map((table): WithSubquery => db.$with(getTableName(table), {}).as(rowsAsOf(table, at))),
  );
}

/** The same for plain SQL: a `with` clause to put before it. */
export function withAsOf(at: Date | null, tables: readonly Table[]): SQL {
  if (!at) return sql.empty();
  const shadows = tables.map((table) => sql`${table} as (${rowsAsOf(table, at)})`);
  return sql`with ${sql.join(shadows, sql`, `)}`;
}

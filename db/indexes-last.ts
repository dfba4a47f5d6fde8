import type { Database } from './connection';

/** Below this, rebuilding costs more than it saves. */
const WORTHWHILE_ROWS = 2000;

/** Every key, foreign key and index of the tables, in an order in which they can be made. */
function definitions(
  { $client: sql }: Database,
  tables: string[],
): Promise<{ remove: string; add: string }[]> {
  return sql`
    with tables as (select array(select unnest(${tables}::text[])::regclass::oid) as ids)
    select contype = 'f' as is_last, format('alter table %s drop constraint %I', conrelid::regclass, conname) as remove,
           format('alter table %s add constraint %I %s', conrelid::regclass, conname, pg_get_constraintdef(oid)) as add
    from pg_constraint, tables where contype in ('p', 'u', 'x', 'f') and array[conrelid, confrelid] && ids
    union all
    select false, format('drop index %s', indexrelid::regclass), replace(pg_get_indexdef(indexrelid), ' ON ONLY ', ' ON ')
    from pg_index, tables where indrelid = any(ids) and indexrelid not in (select conindid from pg_constraint)
    order by is_last, remove`;
}

/**
 * Loads tables without their indexes and keys, which are then built in one pass each and check every row.
 * The tables stay locked until the transaction ends, and a rollback brings everything back.
 * A small load, or one by a role that does not own the tables, goes in as any other write does.
 */
export async function withIndexesLast(
  tx: Database,
  tables: string[],
  rows: number,
  load: () => Promise<void>,
): Promise<void> {
  const { $client: sql } = tx;
  const [{ isOwner } = { isOwner: false }] = await sql<{ isOwner: boolean }[]>`
    select bool_and(pg_has_role(relowner, 'usage')) as "isOwner" from pg_class where oid = any(${tables}::text[]::regclass[])`;
  const deferred = isOwner && rows >= WORTHWHILE_ROWS ? await definitions(tx, tables) : [];
  for (const { remove } of deferred.toReversed()) await sql.unsafe(remove);
  await load();
  for (const { add } of deferred) await sql.unsafe(add);
  await sql.unsafe(`analyze ${tables.join()}`);
}

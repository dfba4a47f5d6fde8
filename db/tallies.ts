import { getTableName, type SQL, sql, type Table } from 'drizzle-orm';
import { database } from './connection';
import { tallies } from './schema/tallies';

/** Selects rows of `table` that have only the columns by which it is tallied, each with the `count` that it stands for. */
export function talliesOf(table: Table): SQL {
  return sql`(
    select counted.*, count
    from (select sort, sum(count)::int as count from ${tallies} where table_name = ${getTableName(table)} group by sort) sums,
      jsonb_populate_record(null::${table}, sort) counted
    where count <> 0)`;
}

/** Leaves one row for each count. Writers go on meanwhile, and a second run takes only what the first has left. */
export async function foldTallies(): Promise<void> {
  await database().execute(sql`
    with taken as (delete from ${tallies} returning *)
    insert into ${tallies} select table_name, sort, sum(count) from taken group by table_name, sort having sum(count) <> 0`);
}

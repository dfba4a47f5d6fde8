import { getTableName, type SQL, sql } from 'drizzle-orm';
import { holdLock } from '@/db/locks';
import { refreshStatistics } from '@/db/statistics';
import type { ImportCounts } from '@/domain/imports';
import { dayOf } from '@/domain/time';
import { column, columnList, columnNames, commaList } from './columns';
import type { ImportRun } from './import-kind';
import { MANY_ROWS } from './stage';

/** Keeps other writers out from the comparison to the commit. Readers are not held up. */
export function lockRegister(run: ImportRun): Promise<void> {
  return (run.kind.lock ?? lockTables)(run);
}

export async function lockTables({ tx, kind }: Pick<ImportRun, 'tx' | 'kind'>): Promise<void> {
  await holdLock(tx, `import ${kind.name}`);
  // Always in one order, or two imports could each hold a table that the other needs.
  const names = (kind.locks ?? kind.tables).map((table) => getTableName(table)).sort();
  if (names.length > 0) await tx.execute(sql`lock table ${columnList(names)} in share row exclusive mode`);
}

/** Writes the plan's added and changed rows to the kind's first table: `names` as they are, and `computed` beside them. */
export async function writeRows(
  { tx, kind }: ImportRun,
  names = columnNames(kind),
  computed: Record<string, SQL> = {},
): Promise<void> {
  const [table] = kind.tables;
  const targets = columnList([...names, ...Object.keys(computed)]);
  const values = commaList([...names.map((name) => column(name, 'plan')), ...Object.values(computed)]);
  const revived = names.includes('ended_on')
    ? sql`, end_reason = case when plan.ended_on is not null then ${table}.end_reason end`
    : sql.empty();
  await tx.execute(sql`
    update ${table} set (${targets}) = row(${values}) ${revived}
    from plan where plan.outcome = 'changed' and plan.record_id = ${table}.id`);
  // In the order of the key, so that its index is written page after page and not all over.
  // The change is read once here, and not by the columns' defaults for each row.
  await tx.execute(sql`
    insert into ${table} (${targets}, change_id, changed_at)
    select ${values}, (select current_change()), (select current_change_time())
    from plan where outcome = 'added' order by ${columnList(kind.key, 'plan')}`);
}

export async function writePlan(run: ImportRun, counts: ImportCounts): Promise<void> {
  const { tx, kind } = run;
  const [table] = kind.tables;
  await (kind.write ?? writeRows)(run);
  if (counts.ended > 0) {
    await tx.execute(sql`
      update ${table} set ended_on = greatest(${dayOf(run.now)}::date, ${kind.firstDay ? column(kind.firstDay, 'plan') : null})
      from plan where plan.outcome = 'ended' and plan.record_id = ${table}.id`);
  }
  // The next query should not be planned for the table as it was before a large load.
  if (counts.added > MANY_ROWS) await refreshStatistics(tx, table);
}

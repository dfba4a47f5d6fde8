import { and, asc, type Column, type SQL, sql, type SQLWrapper, type Table } from 'drizzle-orm';
import type { PgColumn } from 'drizzle-orm/pg-core';
import type { z } from 'zod';
import { type Database, only, query } from '@/db/connection';
import { parseOrRefuse } from '@/domain/fields';
import { type Page, PAGE_SIZE } from '@/domain/listing';
import type { Day } from '@/domain/time';

/** Counting stops this far past the page, so that a list of millions opens as fast as a short one. */
const COUNT_AHEAD = 10_000;

/** Every word of the search must stand in one of the columns, in any case, whatever the cluster's locale. */
export function matchesWords(search: string | null, ...columns: (Column | SQL)[]): SQL | undefined {
  const text = sql`lower(concat_ws(' ', ${sql.join(columns, sql`, `)}) collate bulgarian)`;
  const words = search?.split(' ') ?? [];
  return and(...words.map((word) => sql`strpos(${text}, lower(${word}::text collate bulgarian)) > 0`));
}

/** A condition that holds only when its filter was given. */
export function when<T>(
  value: T | null | undefined,
  condition: (value: T) => SQL | undefined,
): SQL | undefined {
  return value === null || value === undefined ? undefined : condition(value);
}

export interface Selection<Row> {
  orderBy(...order: SQL[]): {
    limit(rows: number): SQLWrapper & { offset(rows: number): PromiseLike<Row[]> };
  };
}

interface Paging {
  sortBy: Column | SQL;
  id: PgColumn;
  order?: 'asc' | 'desc' | null;
  page?: number | null;
  /** The API's cursor: the id of the last record that the client has. It needs the default, ascending sort. */
  cursor?: string | null;
}

/** One page of a list. `select` builds the filtered query, with one more condition when there is a cursor. */
export async function pageOf<Row>(
  db: Database,
  select: (after: SQL | undefined) => Selection<Row>,
  { sortBy, id, order, page, cursor }: Paging,
): Promise<Page<Row>> {
  const after = when(
    cursor,
    (last) => sql`(${sortBy}, ${id}) > (select ${sortBy}, ${id} from ${id.table} where ${id} = ${last})`,
  );
  const ordering = order === 'desc' ? [sql`${sortBy} desc`, sql`${id} desc`] : [asc(sortBy), asc(id)];
  const skipped = ((page ?? 1) - 1) * PAGE_SIZE;
  const items = await select(after)
    .orderBy(...ordering)
    .limit(PAGE_SIZE)
    .offset(skipped);

  const ceiling = skipped + COUNT_AHEAD;
  const counted = select(after).orderBy().limit(ceiling);
  const { total } = only(
    await query<{ total: number }>(db, sql`select count(*)::int as total from ${counted} matches`),
  );
  return { items, total, totalIsExact: total < ceiling, page: page ?? 1 };
}

/** The ids that a list's filters match, for its export. */
export function matchingIds<Filters extends z.ZodType>(
  table: Table,
  schema: Filters,
  matching: (filters: z.output<Filters>, on: Day) => SQL | undefined,
): (filters: unknown, on: Day) => SQL {
  return (filters, on) =>
    sql`select id from ${table} where ${matching(parseOrRefuse(schema, filters), on) ?? sql`true`}`;
}

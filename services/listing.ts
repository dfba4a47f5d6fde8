import { and, asc, type Column, desc, eq, type SQL, sql, type SQLWrapper, type Table } from 'drizzle-orm';
import type { PgColumn } from 'drizzle-orm/pg-core';
import type { z } from 'zod';
import { type Database, only, query } from '@/db/connection';
import { databaseErrorOf } from '@/db/errors';
import { parseOrRefuse } from '@/domain/fields';
import { type Bookmark, bookmarkAt, type Page, PAGE_SIZE, type Place } from '@/domain/listing';
import { refuseField } from '@/domain/refusal';
import type { Day } from '@/domain/time';

/** Counting stops this far past the page, so that a list of millions opens as fast as a short one. */
const COUNT_AHEAD = 1000;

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

/**
 * A computed condition that many rows meet. The planner expects an equality of expressions to hold for one row in 200,
 * and may then read and sort a whole register sooner than walk its index for a page.
 */
export function mostly(condition: SQL): SQL {
  return sql`(${condition})::int <> 0`;
}

export interface Selection<Row> {
  orderBy(...order: SQL[]): {
    limit(rows: number): SQLWrapper & { offset(rows: number): PromiseLike<Row[]> };
  };
}

interface Paging<Row> {
  sortBy: Column | SQL;
  id: PgColumn;
  order?: 'asc' | 'desc' | null;
  page?: number | null;
  /** The API's cursor: the id of the last record that the client has. It needs the default, ascending sort. */
  cursor?: string | null;
  /** The records that the caller may see. Any other is as good as absent when a cursor names it. */
  scope?: SQL;
  /** Gives the list bookmarks. An index must lead with `sortBy` and `id`, and neither may be null. */
  placeOf?(row: Row): Place;
  bookmark?: Bookmark | null;
  /** For a condition that is worked out row by row: the count then says only whether another page follows. */
  isCostly?: boolean;
}

const DATA_EXCEPTION = /^22/;

/** One page of a list. `select` builds the filtered query, with one more condition for a cursor or a bookmark. */
export async function pageOf<Row>(
  db: Database,
  select: (beyond: SQL | undefined) => Selection<Row>,
  { sortBy, id, order, cursor, scope, placeOf, bookmark, isCostly, ...asked }: Paging<Row>,
): Promise<Page<Row>> {
  const page = asked.page ?? 1;
  const skipped = (page - 1) * PAGE_SIZE;
  const isDescending = (backwards: boolean): boolean => (order === 'desc') !== backwards;
  const beyond = (place: SQL, backwards = false): SQL =>
    sql`(${sortBy}, ${id}) ${sql.raw(isDescending(backwards) ? '<' : '>')} (${place})`;
  const ordered = (condition: SQL | undefined, backwards = false): ReturnType<Selection<Row>['orderBy']> =>
    select(condition).orderBy(...[sortBy, id].map((key) => (isDescending(backwards) ? desc(key) : asc(key))));

  const isBack = !!bookmark?.isBefore;
  const start = bookmark
    ? beyond(sql`${bookmark.sortedBy}, ${bookmark.id}`, isBack)
    : when(cursor, (last) =>
        beyond(sql`select ${sortBy}, ${id} from ${id.table} where ${and(eq(id, last), scope)}`),
      );
  const offset = bookmark ? 0 : skipped;
  const rows = await Promise.resolve(
    ordered(start, isBack)
      .limit(PAGE_SIZE + 1)
      .offset(offset),
  ).catch((error: unknown) => {
    if (bookmark && DATA_EXCEPTION.test(databaseErrorOf(error)?.code ?? ''))
      refuseField('bookmark', 'bad-value');
    throw error;
  });
  const items = isBack ? rows.slice(0, PAGE_SIZE).reverse() : rows.slice(0, PAGE_SIZE);
  const [first, last] = [items[0], items.at(-1)].map((row) => row && placeOf?.(row));
  const bookmarks = first &&
    last && { previous: bookmarkAt('before', first), next: bookmarkAt('after', last) };
  const shown = { items, page, ...(bookmarks && { bookmarks }) };

  const isLast = !isBack && rows.length <= PAGE_SIZE && (rows.length > 0 || offset === 0);
  if (isLast) return { ...shown, total: skipped + items.length, totalIsExact: true };
  if (isCostly && items.length > 0) return { ...shown, total: skipped + PAGE_SIZE, totalIsExact: false };

  const [passed, rest] = last ? [skipped + items.length, beyond(valuesOf(last))] : [0, start];
  const ceiling = skipped + COUNT_AHEAD;
  // One row past the ceiling proves that there are more.
  const counted = ordered(rest).limit(ceiling - passed + 1);
  const { count } = only(
    await query<{ count: number }>(db, sql`select count(*)::int from ${counted} matches`),
  );
  return { ...shown, total: Math.min(passed + count, ceiling), totalIsExact: passed + count <= ceiling };
}

function valuesOf([sortedBy, id]: Place): SQL {
  return sql`${sortedBy instanceof Date ? sortedBy.toISOString() : sortedBy}, ${id}`;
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

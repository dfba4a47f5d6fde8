import { type Column, getTableColumns, getTableName, type SQL, sql } from 'drizzle-orm';
import { toSnakeCase } from 'drizzle-orm/casing';
import type { PgTable } from 'drizzle-orm/pg-core';
import type { Database } from './connection';
import { type Statement, statement } from './statement';

type Row = Record<string, unknown>;
type Columns = [field: string, column: Column][];

const inserts = new Map<string, Statement<{ rows: string }, Row>>();

const list = (columns: Columns, part: (field: string, column: Column) => SQL): SQL =>
  sql.join(
    columns.map(([field, column]) => part(field, column)),
    sql`, `,
  );

const nameOf = (_: string, column: Column): SQL =>
  sql`${sql.identifier(column.keyAsName ? toSnakeCase(column.name) : column.name)}`;

function insertion(table: PgTable, given: Columns, returned: Columns, rows: SQL): SQL {
  const fields = list(
    given,
    (field, column) => sql`${sql.identifier(field)} ${sql.raw(column.getSQLType())}`,
  );
  const returning = list(
    returned,
    (field, column) => sql`${nameOf(field, column)} as ${sql.identifier(field)}`,
  );
  return sql`
    insert into ${table} (${list(given, nameOf)})
    select * from json_to_recordset(${rows}::json) as given (${fields})
    ${returned.length > 0 ? sql`returning ${returning}` : sql``}`;
}

function plainValue(value: unknown): unknown {
  if (typeof value === 'bigint') return String(value);
  return Buffer.isBuffer(value) ? `\\x${value.toString('hex')}` : value;
}

function asJson(rows: Row[], given: Columns): string {
  const plain = rows.map((row) => {
    const values: Row = {};
    for (const [field, column] of given)
      values[field] = plainValue(row[field] === undefined ? column.default : row[field]);
    return values;
  });
  const json = JSON.stringify(plain);
  // Half of a surrogate pair becomes U+FFFD, as it does in any other text that is sent.
  return json.includes('\\ud')
    ? JSON.stringify(plain, (_, value: unknown) => (typeof value === 'string' ? value.toWellFormed() : value))
    : json;
}

async function insert(db: Database, table: PgTable, rows: Row[], isReturning: boolean): Promise<Row[]> {
  if (rows.length === 0) return [];
  const all: Columns = Object.entries(getTableColumns(table));
  const given = all.filter(([field]) => rows.some((row) => row[field] !== undefined));
  const returned = isReturning ? all : [];
  const shape = [getTableName(table), isReturning, ...given.map(([field]) => field)].join();
  const run = inserts.get(shape) ?? statement(({ rows }) => insertion(table, given, returned, rows));
  inserts.set(shape, run);

  const stored = await run(db, { rows: asJson(rows, given) });
  for (const row of stored)
    for (const [field, column] of returned)
      if (row[field] !== null) row[field] = column.mapFromDriverValue(row[field]);
  return stored;
}

/**
 * Inserts any number of rows, none included, by one prepared statement that takes them as JSON.
 * A column whose default is computed must be given in all rows or in none.
 */
export async function insertAll<T extends PgTable>(
  db: Database,
  table: T,
  rows: T['$inferInsert'][],
): Promise<void> {
  await insert(db, table, rows, false);
}

/** Like `insertAll`, and gives the rows as they were stored. */
export function insertReturning<T extends PgTable>(
  db: Database,
  table: T,
  rows: T['$inferInsert'][],
): Promise<T['$inferSelect'][]> {
  return insert(db, table, rows, true);
}

import { Placeholder, type SQL, sql } from 'drizzle-orm';
import { PgDialect } from 'drizzle-orm/pg-core';
import type { Database } from './connection';

/** Stands for each value while the SQL is built. */
export type Slots<Values> = { [Name in keyof Values]-?: SQL };

export type Statement<Values, Row> = (db: Database, values: Values) => Promise<Row[]>;

const dialect = new PgDialect({ casing: 'snake_case' });
const slots = new Proxy({}, { get: (_, name: string) => sql`${sql.placeholder(name)}` });

/**
 * A query of a busy path. Building SQL and planning it cost many times more than running it, so it is built once
 * for the process and planned once for each connection. It is sent at once: a transaction's statements that are
 * started together run in that order, in one round trip.
 * Values go as the driver takes them, so a time is ISO text. The caller vouches for the type of the rows.
 */
export function statement<Values extends object, Row extends object = never>(
  build: (slots: Slots<Values>) => SQL,
): Statement<Values, Row> {
  let built: { sql: string; params: unknown[] } | undefined;
  return (db, values) => {
    built ??= dialect.sqlToQuery(build(slots as Slots<Values>));
    const params = built.params.map((param) =>
      param instanceof Placeholder ? values[param.name as keyof Values] : param,
    );
    return db.$client.unsafe<Row[]>(built.sql, params as never[], { prepare: true, simple: false }).execute();
  };
}

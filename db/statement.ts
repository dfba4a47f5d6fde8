import { Placeholder, type SQL, sql } from 'drizzle-orm';
import { PgDialect } from 'drizzle-orm/pg-core';
import type { PendingQuery, Row as AnyRow, Sql } from 'postgres';
import type { Database } from './connection';

/** Stands for each value while the SQL is built. */
export type Slots<Values> = { [Name in keyof Values]-?: SQL };

export type Statement<Values, Row> = (db: Database, values: Values) => Promise<Row[]>;

const dialect = new PgDialect({ casing: 'snake_case' });
const slots = new Proxy({}, { get: (_, name: string) => sql`${sql.placeholder(name)}` });

type Query = PendingQuery<AnyRow[]>;

const batches = new Map<Sql, Query[]>();

/** A transaction's statements that start together go as one batch, which the database answers in one packet. */
function send(client: Sql, query: Query): void {
  if (!('savepoint' in client)) return void query.execute();
  const open = batches.get(client);
  if (open) return void open.push(query);

  const batch = [query];
  batches.set(client, batch);
  queueMicrotask(() => {
    batches.delete(client);
    // Each query fails by itself too.
    client.batch(batch).catch(() => undefined);
  });
}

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
  return async (db, values) => {
    built ??= dialect.sqlToQuery(build(slots as Slots<Values>));
    const params = built.params.map((param) =>
      param instanceof Placeholder ? values[param.name as keyof Values] : param,
    );
    const query = db.$client.unsafe<AnyRow[]>(built.sql, params as never[], { prepare: true, simple: false });
    send(db.$client, query);
    return query as Promise<unknown> as Promise<Row[]>;
  };
}

import type { SQL } from 'drizzle-orm';
import { PgDialect } from 'drizzle-orm/pg-core';
import { connect, databaseUrl } from './connection';

/**
 * Reads a query's rows in batches, all from one snapshot. It takes a connection of its own,
 * since the reader may be a slow download and must not starve the pool.
 */
export async function* readInBatches<Row>(statement: SQL, size = 5000): AsyncIterable<Row[]> {
  const { $client: client } = connect(databaseUrl(), 1);
  const { sql: text, params } = new PgDialect({ casing: 'snake_case' }).sqlToQuery(statement);
  try {
    for await (const rows of client.unsafe(text, params as string[]).cursor(size)) yield rows as Row[];
  } finally {
    await client.end({ timeout: 1 });
  }
}

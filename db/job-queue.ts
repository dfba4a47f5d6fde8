import type PgBoss from 'pg-boss';
import type { Database } from './connection';

function parameter(value: unknown): string | null {
  const isJson = typeof value === 'object' && value !== null && !Array.isArray(value);
  return isJson ? JSON.stringify(value) : ((value ?? null) as string | null);
}

/**
 * Lets pg-boss speak through our driver. Its own cannot join our transactions, nor find the primary among
 * the several hosts of a `DATABASE_URL`.
 */
export function jobQueueOn({ $client: client }: Pick<Database, '$client'>): PgBoss.Db {
  return {
    executeSql: async (text, values: unknown[] = []) => ({
      rows: await client.unsafe(text, values.map(parameter)),
    }),
  };
}

import postgres from 'postgres';
import { type EmbeddedDatabase, openEmbeddedDatabase } from '@/db/embedded';

export interface TestRun {
  folder: string;
  template: string;
}

/** The server that TEST_DATABASE_URL names, or the run's own throw-away one. */
export async function openServer({ folder }: TestRun): Promise<EmbeddedDatabase> {
  const url = process.env.TEST_DATABASE_URL;
  return url ? { url, async release() {} } : openEmbeddedDatabase(folder, { durable: false });
}

export async function administer(url: string, work: (sql: postgres.Sql) => Promise<unknown>): Promise<void> {
  const sql = postgres(url, { max: 1, onnotice() {} });
  try {
    await work(sql);
  } finally {
    await sql.end();
  }
}

export async function dropDatabase(url: string, name: string): Promise<void> {
  await administer(url, (sql) => sql`drop database if exists ${sql(name)} with (force)`);
}

export async function dropTemplate({ template }: TestRun): Promise<void> {
  if (process.env.TEST_DATABASE_URL) await dropDatabase(process.env.TEST_DATABASE_URL, template);
}

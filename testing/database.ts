import { randomBytes } from 'node:crypto';
import { mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import type postgres from 'postgres';
import { afterAll, beforeAll, inject } from 'vitest';
import { closeDatabase } from '@/db/connection';
import type { EmbeddedDatabase } from '@/db/embedded';
import { migrateDatabase } from '@/db/migrate';
import { administer, dropDatabase, openServer } from './server';

function urlOf(server: string, name: string): string {
  return Object.assign(new URL(server), { pathname: name }).href;
}

async function ensureTemplate(sql: postgres.Sql, server: string, template: string): Promise<void> {
  await sql`select pg_advisory_lock(hashtext(${template}))`;
  if ((await sql`select from pg_database where datname = ${template}`).length > 0) return;
  // The C locale neither folds nor sorts Cyrillic, so a query that trusts the locale fails its test.
  await sql`create database ${sql(template)} template template0 encoding 'UTF8' locale_provider libc locale 'C'`;
  try {
    await migrateDatabase(urlOf(server, template));
  } catch (error) {
    await dropDatabase(server, template);
    throw error;
  }
}

/** Call at the top of a test file: gives the file its own migrated database and its own DATA_DIR. */
export function withDatabase(): void {
  const run = inject('testRun');
  const name = `${run.template}_${randomBytes(4).toString('hex')}`;
  let server: EmbeddedDatabase | undefined;
  process.env.DATA_DIR = mkdtempSync(join(run.folder, 'data-'));

  beforeAll(async () => {
    const { url } = (server = await openServer(run));
    await administer(url, async (sql) => {
      await ensureTemplate(sql, url, run.template);
      await sql`create database ${sql(name)} template ${sql(run.template)}`;
    });
    process.env.DATABASE_URL = urlOf(url, name);
  });

  afterAll(async () => {
    if (!server) return;
    try {
      await closeDatabase();
      await dropDatabase(server.url, name);
    } finally {
      await server.release();
    }
  });
}

import { readdir, readFile } from 'node:fs/promises';
import path from 'node:path';
import { migrate } from 'drizzle-orm/postgres-js/migrator';
import PgBoss from 'pg-boss';
import { jobNames } from '@/domain/jobs';
import { connect, type Database } from './connection';

/** Brings the schema and the job queue up to date. Instances that start together take turns. */
export async function migrateDatabase(url: string): Promise<void> {
  const db = connect(url, 1);
  try {
    await db.$client`select pg_advisory_lock(hashtext('guarantee-fund migrations'))`;
    await migrate(db, { migrationsFolder: path.join(import.meta.dirname, 'migrations') });
    await installRetention(db);
    await installQueues(url);
  } finally {
    await db.$client.end();
  }
}

/** These functions and views hold no data, so each start replaces them, and a rule is changed where it stands. */
async function installRetention({ $client: client }: Database): Promise<void> {
  const folder = path.join(import.meta.dirname, 'retention');
  const names = (await readdir(folder)).sort();
  const scripts = await Promise.all(names.map((name) => readFile(path.join(folder, name), 'utf8')));
  await client.unsafe(scripts.join('\n')).simple();
}

async function installQueues(connectionString: string): Promise<void> {
  const boss = new PgBoss({ connectionString, max: 1, supervise: false, schedule: false });
  await boss.start();
  const present = (await boss.getQueues()).map((queue) => queue.name);
  for (const name of jobNames.filter((job) => !present.includes(job))) await boss.createQueue(name);
  await boss.stop({ graceful: false });
}

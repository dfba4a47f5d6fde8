import { hash } from 'node:crypto';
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

/** These functions and views hold no data, so a rule is changed where it stands, and the next start installs it. */
async function installRetention({ $client: client }: Database): Promise<void> {
  const folder = path.join(import.meta.dirname, 'retention');
  const names = (await readdir(folder)).sort();
  const scripts = await Promise.all(names.map((name) => readFile(path.join(folder, name), 'utf8')));
  const script = scripts.join('\n');
  const digest = hash('sha256', script);
  // Replacing a view would make every command wait for an erasure that is under way.
  const installed =
    await client`select where obj_description(to_regproc('erase_expired'), 'pg_proc') = ${digest}`;
  if (installed.length === 0)
    await client.unsafe(`${script}\ncomment on function erase_expired is '${digest}'`).simple();
}

async function installQueues(connectionString: string): Promise<void> {
  const boss = new PgBoss({ connectionString, max: 1, supervise: false, schedule: false });
  await boss.start();
  const present = (await boss.getQueues()).map((queue) => queue.name);
  for (const name of jobNames.filter((job) => !present.includes(job))) await boss.createQueue(name);
  await boss.stop({ graceful: false });
}

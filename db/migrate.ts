import path from 'node:path';
import { migrate } from 'drizzle-orm/postgres-js/migrator';
import PgBoss from 'pg-boss';
import { jobNames } from '@/domain/jobs';
import { connect } from './connection';

/** Brings the schema and the job queue up to date. Instances that start together take turns. */
export async function migrateDatabase(url: string): Promise<void> {
  const db = connect(url, 1);
  try {
    await db.$client`select pg_advisory_lock(hashtext('guarantee-fund migrations'))`;
    await migrate(db, { migrationsFolder: path.join(import.meta.dirname, 'migrations') });
    await installQueues(url);
  } finally {
    await db.$client.end();
  }
}

async function installQueues(connectionString: string): Promise<void> {
  const boss = new PgBoss({ connectionString, max: 1, supervise: false, schedule: false });
  await boss.start();
  const present = (await boss.getQueues()).map((queue) => queue.name);
  for (const name of jobNames.filter((job) => !present.includes(job))) await boss.createQueue(name);
  await boss.stop({ graceful: false });
}

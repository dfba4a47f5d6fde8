import { isDeepStrictEqual } from 'node:util';
import { migrate } from 'drizzle-orm/postgres-js/migrator';
import PgBoss from 'pg-boss';
import { jobNames } from '@/domain/jobs';
import { Refusal } from '@/domain/refusal';
import { connect, type Database, only } from './connection';
import { jobQueueOn } from './job-queue';
import {
  databaseVersion,
  isNewer,
  migrationsFolder,
  privilegesScript,
  programVersion,
  retentionScript,
  stampVersion,
} from './schema-version';

interface Standing {
  role: string;
  isOwner: boolean;
  /** False until `migrate` has granted this role its privileges. */
  isAdmitted: boolean;
  /** The role named after the database with `_app`, if there is one. */
  applicationRole: string | null;
}

async function standingOf({ $client: client }: Database): Promise<Standing> {
  return only(
    await client<Standing[]>`
      select current_user as role, has_database_privilege(current_database(), 'create') as "isOwner",
             coalesce(has_schema_privilege(to_regnamespace('drizzle'), 'usage'), false) as "isAdmitted",
             (select rolname from pg_roles where rolname = current_database() || '_app') as "applicationRole"`,
  );
}

async function installQueues(db: Database): Promise<void> {
  const boss = new PgBoss({ db: jobQueueOn(db), supervise: false, schedule: false });
  await boss.start();
  const present = (await boss.getQueues()).map((queue) => queue.name);
  for (const name of jobNames.filter((job) => !present.includes(job))) await boss.createQueue(name);
  await boss.stop({ graceful: false });
}

/**
 * Brings the schema and the job queue up to date, and grants the application's role, which it returns, what that needs.
 * Processes that start together take turns. A role that does not own the database only checks that all this was done.
 */
export async function migrateDatabase(url: string): Promise<string | null> {
  const db = connect(url, 1);
  try {
    await db.$client`set statement_timeout = 0; set lock_timeout = 0`.simple();
    await db.$client`select pg_advisory_lock(hashtext('guarantee-fund migrations'))`;
    const { role, isOwner, isAdmitted, applicationRole } = await standingOf(db);
    if (!isOwner && !isAdmitted) throw new Refusal('conflict', 'database-not-granted', { role });

    const [ours, theirs] = [programVersion(), await databaseVersion(db)];
    if (isNewer(theirs, ours)) {
      throw new Refusal('conflict', 'database-newer', {
        ...{ theirRelease: theirs.release, theirMigrations: theirs.migrations },
        ...{ ourRelease: ours.release, ourMigrations: ours.migrations },
      });
    }
    const isCurrent = isDeepStrictEqual(ours, theirs);
    if (!isCurrent && !isOwner) throw new Refusal('conflict', 'database-older', { role });
    if (!isCurrent) {
      await migrate(db, { migrationsFolder });
      // These functions and views hold no data, so a rule is changed where it stands.
      await db.$client.unsafe(retentionScript()).simple();
      await installQueues(db);
    }
    if (isOwner && applicationRole) await db.$client.unsafe(privilegesScript());
    if (!isCurrent) await stampVersion(db, ours);
    return applicationRole;
  } finally {
    await db.$client.end();
  }
}

import { withSql } from '@/bench/loading';
import type { Checks } from '../checks';
import type { Deployment } from './deployment';
import type { Stage } from './stage';

const INSUFFICIENT_PRIVILEGE = '42501';

const FORBIDDEN = {
  schema: [
    'create table more ()',
    'alter table policies add column more text',
    'alter table policies disable trigger user',
    'set role guarantee_fund_owner',
  ],
  history: [
    'insert into record_versions select * from record_versions',
    'update record_versions set version = 0',
    'delete from record_versions',
    'update changes set author = author',
  ],
  journal: [
    'update journal_entries set purpose = null',
    'delete from journal_entries',
    'delete from journal_seals',
    'truncate journal_checkpoints',
  ],
};

/** Only the owner migrates, and only once. */
export async function checkMigration(deployment: Deployment, checks: Checks): Promise<void> {
  const early = await deployment.command(['worker', '--json']).finished;
  checks.equal(
    'The worker, before migrate',
    /"code":"([\w-]+)"/.exec(early.stdout)?.[1],
    'database-not-granted',
  );
  await Promise.all([deployment.runUnit('migrate'), deployment.runUnit('migrate')]);
  const [primary] = deployment.databases;
  checks.equal(
    'Times migrated, by two at once',
    Number(await primary.ask("select count(*) from changes where event = 'migrate'")),
    1,
  );
}

/** Tries to alter the database with the role and the password that the instances have. */
export async function checkRole({ deployment, checks }: Stage): Promise<void> {
  await withSql(deployment.site, async (sql) => {
    for (const [what, statements] of Object.entries(FORBIDDEN)) {
      const codes = await Promise.all(
        statements.map((statement) =>
          sql.unsafe(statement).then(
            () => 'done',
            ({ code }: { code: string }) => code,
          ),
        ),
      );
      const denied = codes.filter((code) => code === INSUFFICIENT_PRIVILEGE);
      checks.equal(`Attempts on the ${what} that were denied`, denied.length, statements.length);
    }
  });
}

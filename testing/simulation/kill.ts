import { setTimeout } from 'node:timers/promises';
import { sql } from 'drizzle-orm';
import { transaction } from '@/db/connection';
import type { World } from './world';

/** Ends a job's connection to this test's database when it comes to write to a table. False if it never does. */
export async function killAtWrite(table: string, job: () => Promise<unknown>): Promise<boolean> {
  let isOver = false;
  let running: Promise<unknown> | undefined;
  const isKilled = await transaction(async (tx) => {
    await tx.execute(sql`lock table ${sql.identifier(table)} in share mode`);
    // What a killed job throws is of no interest, and another fault comes again in the run that follows.
    running = job()
      .catch(() => undefined)
      .finally(() => (isOver = true));
    for (; !isOver; await setTimeout(10)) {
      const ended = await tx.execute(sql`
        select pg_terminate_backend(pid) from pg_locks
        where not granted and relation = ${table}::regclass
          and database = (select oid from pg_database where datname = current_database())`);
      if (ended.length > 0) return true;
    }
    return false;
  });
  await running;
  return isKilled;
}

/** Runs a job to its end: sometimes after a killed attempt, and sometimes twice at once. The journal is a use case's last write. */
export async function runUnreliably(
  world: World,
  name: string,
  job: () => Promise<unknown>,
  { table = 'journal_entries', afterEach = () => Promise.resolve() } = {},
): Promise<void> {
  if (world.chance(0.08)) {
    if (await killAtWrite(table, job)) world.note(`${name} killed`);
    await afterEach();
  }
  const isRepeated = world.chance(0.08);
  if (isRepeated) world.note(`${name} repeated`);
  await Promise.all(isRepeated ? [job(), job()] : [job()]);
  await afterEach();
}

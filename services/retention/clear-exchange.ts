import { lstat, readdir, rm } from 'node:fs/promises';
import path from 'node:path';
import { and, eq, exists, isNull } from 'drizzle-orm';
import { z } from 'zod';
import { type Database, database } from '@/db/connection';
import { uninsuredBatches, uninsuredEntries } from '@/db/schema/uninsured';
import { addDays, dayOf } from '@/domain/time';
import { batchName } from '@/domain/uninsured';
import { now } from '../clock';
import { readSettings } from '../settings/read-settings';
import { exchangeRoot } from '../uninsured/exchange-files';
import { defineUseCase, operator } from '../use-case';

/** MVR may take a file or finish one at any moment. */
function unlessGone(error: NodeJS.ErrnoException): undefined {
  if (error.code !== 'ENOENT') throw error;
  return undefined;
}

/** A file is written once, so one that MVR has yet to confirm stays for as long as its cases do. */
async function awaitedFiles(db: Database): Promise<string[]> {
  const hasCases = exists(
    db.select().from(uninsuredEntries).where(eq(uninsuredEntries.batchId, uninsuredBatches.id)),
  );
  const batches = await db
    .select()
    .from(uninsuredBatches)
    .where(and(isNull(uninsuredBatches.receivedAt), hasCases));
  return batches.map((batch) => path.join('to-mvr', `${batchName(batch)}.`));
}

async function findLeftovers(db: Database): Promise<string[]> {
  const limit = addDays(dayOf(now()), -(await readSettings(db)).uploadRetentionDays);
  const awaited = await awaitedFiles(db);
  const leftovers: string[] = [];
  for (const direction of ['to-mvr', 'from-mvr']) {
    for (const name of (await readdir(path.join(exchangeRoot(), direction)).catch(unlessGone)) ?? []) {
      const file = path.join(direction, name);
      const found = await lstat(path.join(exchangeRoot(), file)).catch(unlessGone);
      const isOld = found?.isFile() && dayOf(found.mtime) < limit;
      if (isOld && !awaited.some((start) => file.startsWith(start))) leftovers.push(file);
    }
  }
  return leftovers;
}

/** The journal gets their number alone, since MVR chose some of the names. */
export const removeLeftovers = defineUseCase({
  event: 'clear-exchange',
  permission: 'run-jobs',
  input: z.object({}),
  async run({ tx, journal }) {
    const files = await findLeftovers(tx);
    for (const file of files) await rm(path.join(exchangeRoot(), file), { force: true });
    journal.answered({ removed: files.length });
  },
});

/**
 * Removes what has lain in the exchange folder for an upload's term: a reply that never became whole, which names
 * persons, or a file that MVR has confirmed and left behind. Neither is a record of the Fund, so no approval is needed.
 */
export async function clearExchange(): Promise<void> {
  if ((await findLeftovers(database())).length > 0) await removeLeftovers(operator('job'), {});
}

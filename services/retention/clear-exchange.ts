import { lstat, readdir, rm } from 'node:fs/promises';
import path from 'node:path';
import { database } from '@/db/connection';
import { addDays, dayOf } from '@/domain/time';
import { now } from '../clock';
import { readSettings } from '../settings/read-settings';
import { exchangeRoot } from '../uninsured/exchange-files';

/** MVR may take a file or finish one at any moment. */
function unlessGone(error: NodeJS.ErrnoException): undefined {
  if (error.code !== 'ENOENT') throw error;
  return undefined;
}

/**
 * Removes what has lain in the exchange folder for an upload's term: a reply that never became whole, which names
 * persons, or a file that MVR never took, which the portal can still give.
 */
export async function clearExchange(): Promise<void> {
  const { uploadRetentionDays } = await readSettings(database());
  const limit = addDays(dayOf(now()), -uploadRetentionDays);
  for (const direction of ['to-mvr', 'from-mvr']) {
    const folder = path.join(exchangeRoot(), direction);
    for (const name of (await readdir(folder).catch(unlessGone)) ?? []) {
      const file = path.join(folder, name);
      const found = await lstat(file).catch(unlessGone);
      if (found?.isFile() && dayOf(found.mtime) < limit) await rm(file, { force: true });
    }
  }
}

import { existsSync } from 'node:fs';
import { cp, mkdtemp, readdir, rename, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { restoreDump } from '@/db/dump';
import { adoptCluster } from '@/db/embedded/copy-cluster';
import { Refusal } from '@/domain/refusal';
import { flush, flushFolder, verifyChecksums } from './checksums';
import { DATA, DRAFT, DUMP } from './layout';

interface Target {
  dataDir: string;
  /** Absent for the embedded database. */
  url?: string;
}

/** Restores into an empty data folder and an empty database, and so never overwrites anything. */
export async function restoreBackup(
  path: string,
  { dataDir, url }: Target,
  signal: AbortSignal,
): Promise<void> {
  const isInUse = (await readdir(dataDir)).some((name) => name !== 'lost+found' && !name.startsWith(DRAFT));
  if (isInUse) throw new Refusal('conflict', 'data-dir-not-empty', { path: dataDir });
  await verifyChecksums(path);
  if (existsSync(join(path, DUMP)) === !url)
    throw new Refusal('invalid', url ? 'backup-of-embedded' : 'backup-of-server');

  const draft = await mkdtemp(join(dataDir, DRAFT));
  try {
    await cp(join(path, DATA), draft, { recursive: true, preserveTimestamps: true });
    await flushFolder(draft);
    await (url ? restoreDump(url, join(path, DUMP), signal) : adoptCluster(draft));
    for (const name of await readdir(draft)) await rename(join(draft, name), join(dataDir, name));
    await flush(dataDir);
  } catch (error) {
    const { syscall, message } = error as NodeJS.ErrnoException;
    throw syscall ? new Refusal('conflict', 'data-dir-unusable', { path: dataDir, cause: message }) : error;
  } finally {
    await rm(draft, { recursive: true, force: true });
  }
}

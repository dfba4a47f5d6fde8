import { existsSync } from 'node:fs';
import { cp, mkdir, mkdtemp, readdir, rename, rm } from 'node:fs/promises';
import { join, sep } from 'node:path';
import { dumpDatabase } from '@/db/dump';
import { copyCluster } from '@/db/embedded/copy-cluster';
import { Refusal } from '@/domain/refusal';
import { flush, flushFolder, writeChecksums } from './checksums';
import { DATA, DRAFT, DUMP } from './layout';

interface Source {
  dataDir: string;
  url: string;
  isEmbedded: boolean;
}

/** A file in the exchange folder may be collected during the copy, which then starts over. */
async function copyLive(from: string, to: string, attempts = 5): Promise<void> {
  try {
    // Retention goes by the age of those files.
    if (existsSync(from))
      await cp(from, to, { recursive: true, dereference: true, preserveTimestamps: true });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ENOENT' || attempts === 1) throw error;
    await copyLive(from, to, attempts - 1);
  }
}

async function fill(draft: string, { dataDir, url, isEmbedded }: Source, signal: AbortSignal): Promise<void> {
  const data = join(draft, DATA);
  await mkdir(data, { mode: 0o700 });
  // The checkpoints go before the database: were they ahead of it, the restored journal would look cut.
  for (const name of await readdir(dataDir))
    if (!['keys', 'postgres', 'lost+found'].includes(name))
      await copyLive(join(dataDir, name), join(data, name));
  await (isEmbedded ? copyCluster(url, dataDir, data) : dumpDatabase(url, join(draft, DUMP), signal));
  // The keys go after it, since one may have been made meanwhile.
  await copyLive(join(dataDir, 'keys'), join(data, 'keys'));
}

/** Backs a running installation up into a new folder under `parent`, which gets its name only when it is whole. */
export async function takeBackup(
  source: Source,
  parent: string,
  signal: AbortSignal,
): Promise<{ path: string; files: number }> {
  if ((parent + sep).startsWith(source.dataDir + sep))
    throw new Refusal('invalid', 'backup-inside-data', { path: parent });
  const path = join(parent, new Date().toISOString().replace(/[-:]/g, ''));
  let draft: string | undefined;
  try {
    await mkdir(parent, { recursive: true, mode: 0o700 });
    draft = await mkdtemp(join(parent, DRAFT));
    await fill(draft, source, signal);
    const files = await writeChecksums(draft);
    await flushFolder(draft);
    await rename(draft, path);
    await flush(parent);
    return { path, files };
  } catch (error) {
    if (draft) await rm(draft, { recursive: true, force: true });
    const { syscall, message } = error as NodeJS.ErrnoException;
    throw syscall ? new Refusal('conflict', 'backup-failed', { path: parent, cause: message }) : error;
  }
}

import { access, constants, mkdir } from 'node:fs/promises';
import { closeDatabase, connect } from '@/db/connection';
import { openEmbeddedDatabase } from '@/db/embedded';
import { migrateDatabase } from '@/db/migrate';
import { readConfig } from '@/domain/config';
import { Refusal } from '@/domain/refusal';
import { claimInstallation, installationMode } from '@/services/installation';
import { onShutdown, stopBecause } from './shutdown';

export type Mode = 'demo' | 'live';

async function prepareDataDir(path: string): Promise<void> {
  try {
    await mkdir(path, { recursive: true, mode: 0o700 });
    await access(path, constants.W_OK);
  } catch (error) {
    throw new Refusal('invalid', 'data-dir-unusable', { path, cause: (error as Error).message });
  }
}

async function joinEmbedded(dataDir: string): Promise<string> {
  const opening = openEmbeddedDatabase(dataDir, { onLost: stopBecause });
  onShutdown(async () => (await opening.catch(() => undefined))?.release());
  return (await opening).url;
}

async function checkReachable(url: string): Promise<void> {
  if (!/^postgres(ql)?:\/\//.test(url)) throw new Refusal('invalid', 'database-url-malformed');
  try {
    const { $client: sql } = connect(url, 1);
    await sql`select 1`.finally(() => sql.end());
  } catch (error) {
    const { message, code = '' } = error as NodeJS.ErrnoException;
    throw new Refusal('conflict', 'database-unreachable', { cause: message || code });
  }
}

/** The data folder and, unless it is embedded, the database, once both have proved usable. */
export async function checkPlaces(): Promise<{ dataDir: string; url?: string }> {
  const { DATA_DIR, DATABASE_URL } = readConfig(process.env);
  await prepareDataDir(DATA_DIR);
  if (DATABASE_URL) await checkReachable(DATABASE_URL);
  return { dataDir: DATA_DIR, url: DATABASE_URL };
}

/**
 * Opens and migrates the database, which is closed again when the command ends.
 * With a `mode`, a database of the other mode is refused. Without one, a new database becomes live.
 */
export async function openDatabase(mode?: Mode): Promise<{ applicationRole: string | null }> {
  const places = await checkPlaces();
  const url = places.url ?? (await joinEmbedded(places.dataDir));
  process.env.DATABASE_URL = url;
  onShutdown(closeDatabase);
  const applicationRole = await migrateDatabase(url);
  if (mode || !(await installationMode())) await claimInstallation(mode ?? 'live');
  return { applicationRole };
}

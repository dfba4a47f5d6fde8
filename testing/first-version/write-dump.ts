// Writes `dump/` anew. Once the first version is released, the dump stands for its installations and must not change.
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { closeDatabase } from '@/db/connection';
import { openEmbeddedDatabase } from '@/db/embedded';
import { migrateDatabase } from '@/db/migrate';
import { claimInstallation } from '@/services/installation';
import { databaseAsSql } from './as-sql';
import { enterRecords } from './records';

const dump = join(import.meta.dirname, 'dump');
const scratch = mkdtempSync(join(tmpdir(), 'guarantee-fund-dump-'));
const dataDir = join(scratch, 'data');
const server = await openEmbeddedDatabase(scratch, { durable: false });
try {
  mkdirSync(dataDir);
  // The journal names whoever runs a command.
  Object.assign(process.env, { DATABASE_URL: server.url, DATA_DIR: dataDir, SUDO_USER: 'operator' });
  await migrateDatabase(server.url);
  await claimInstallation('live');
  await enterRecords();
  const script = await databaseAsSql();

  rmSync(dump, { recursive: true, force: true });
  cpSync(dataDir, join(dump, 'data-dir'), { recursive: true });
  writeFileSync(join(dump, 'database.sql'), script);
  console.log(`Wrote ${dump}`);
} finally {
  await closeDatabase();
  await server.release();
  rmSync(scratch, { recursive: true, force: true });
}

import {
  appendFileSync,
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import postgres from 'postgres';
import { afterAll, expect, test } from 'vitest';
import { openEmbeddedDatabase } from '@/db/embedded';
import { writeChecksums } from './checksums';
import { restoreBackup } from './restore-backup';
import { takeBackup } from './take-backup';

const root = mkdtempSync(join(tmpdir(), 'guarantee-fund-backup-'));
afterAll(() => rmSync(root, { recursive: true }));

const { signal } = new AbortController();
const emptyFolder = () => mkdtempSync(join(root, 'folder-'));

function folderWith(files: Record<string, string>) {
  const folder = emptyFolder();
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(join(folder, name, '..'), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

async function withEmbedded<T>(dataDir: string, work: (sql: postgres.Sql, url: string) => Promise<T>) {
  const server = await openEmbeddedDatabase(dataDir, { durable: false });
  const sql = postgres(server.url);
  return work(sql, server.url).finally(() => sql.end().then(server.release));
}

test('the embedded database is copied while it is written to, and comes back whole with its keys', async () => {
  const dataDir = folderWith({ 'keys/journal.key': 'secret', 'journal-checkpoints.log': 'line' });
  const backup = await withEmbedded(dataDir, async (sql, url) => {
    await sql`create table debit (n int); create table credit (n int)`.simple();
    const write = () => sql`with one as (insert into debit values (1)) insert into credit values (1)`;
    await write();
    let isCopying = true;
    const copying = takeBackup({ dataDir, url, isEmbedded: true }, emptyFolder(), signal).finally(
      () => (isCopying = false),
    );
    while (isCopying) await write();
    return copying;
  });

  const elsewhere = emptyFolder();
  await restoreBackup(backup.path, { dataDir: elsewhere }, signal);
  expect(readFileSync(join(elsewhere, 'keys/journal.key'), 'utf8')).toBe('secret');
  expect(readdirSync(elsewhere).sort()).toEqual(['journal-checkpoints.log', 'keys', 'postgres']);
  const [counts] = await withEmbedded(
    elsewhere,
    (sql) => sql`select (select sum(n)::int from debit) as debit, (select sum(n)::int from credit) as credit`,
  );
  expect(counts!.debit).toBeGreaterThan(1);
  expect(counts!.credit).toBe(counts!.debit);
});

test('a backup that fails leaves nothing that could be taken for one', async () => {
  const [dataDir, parent] = [emptyFolder(), emptyFolder()];
  await expect(
    takeBackup({ dataDir, url: 'postgres://[', isEmbedded: false }, parent, signal),
  ).rejects.toMatchObject({
    params: { tool: 'pg_dump' },
  });
  expect(readdirSync(parent)).toEqual([]);
  await expect(
    takeBackup({ dataDir, url: '', isEmbedded: true }, join(dataDir, 'in'), signal),
  ).rejects.toThrow('backup-inside-data');
});

test.each<[string, (backup: string) => void, object]>([
  [
    'a changed file',
    (backup) => appendFileSync(join(backup, 'database.dump'), '!'),
    { code: 'backup-damaged', params: { file: 'database.dump' } },
  ],
  [
    'a missing key',
    (backup) => rmSync(join(backup, 'data/keys/a.key')),
    { code: 'backup-damaged', params: { file: 'data/keys/a.key' } },
  ],
  [
    'an added file',
    (backup) => cpSync(join(backup, 'database.dump'), join(backup, 'data/b')),
    { code: 'backup-damaged', params: { file: 'data/b' } },
  ],
  ['no checksums', (backup) => rmSync(join(backup, 'SHA256SUMS')), { code: 'not-a-backup' }],
  ['a dump, and no server to take it', () => {}, { code: 'backup-of-server' }],
])('nothing is restored from a backup with %s', async (_, spoil, refusal) => {
  const [backup, dataDir] = [
    folderWith({ 'database.dump': 'rows', 'data/keys/a.key': 'secret' }),
    emptyFolder(),
  ];
  await writeChecksums(backup);
  spoil(backup);
  await expect(restoreBackup(backup, { dataDir }, signal)).rejects.toMatchObject(refusal);
  expect(readdirSync(dataDir)).toEqual([]);
});

test('a data folder that is in use is never overwritten', async () => {
  const dataDir = folderWith({ 'keys/journal.key': 'secret' });
  await expect(restoreBackup(emptyFolder(), { dataDir }, signal)).rejects.toThrow('data-dir-not-empty');
});

import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import postgres from 'postgres';
import { afterAll, afterEach, expect, test } from 'vitest';
import { type EmbeddedDatabase, openEmbeddedDatabase } from '.';

// Its mode is 700, so as root these tests also cover a folder that PostgreSQL's account cannot enter.
const dataDir = mkdtempSync(join(tmpdir(), 'guarantee-fund-embedded-'));
const pidFile = join(dataDir, 'postgres/cluster/postmaster.pid');
const opened: EmbeddedDatabase[] = [];

async function open(): Promise<EmbeddedDatabase> {
  const database = await openEmbeddedDatabase(dataDir);
  opened.push(database);
  return database;
}

async function ask(url: string, query: string): Promise<unknown> {
  const sql = postgres(url, { max: 1 });
  try {
    return (await sql.unsafe(query).values())[0]?.[0];
  } finally {
    await sql.end();
  }
}

afterEach(() => Promise.all(opened.splice(0).map((database) => database.release())));
afterAll(() => rmSync(dataDir, { recursive: true }));

test('users that arrive together share one server, and the last one out stops it', async () => {
  const [first, second, last] = await Promise.all([open(), open(), open()]);
  expect([first.url, second.url]).toEqual([last.url, last.url]);

  await Promise.all([first.release(), second.release()]);
  expect(await ask(last.url, 'show fsync')).toBe('on');
  await last.release();
  expect(existsSync(pidFile)).toBe(false);
});

test('a wrong password is refused', async () => {
  const url = new URL((await open()).url);
  url.password = 'wrong';
  await expect(ask(url.href, 'select 1')).rejects.toThrow(/password authentication failed/);
});

test('a killed server comes back at the same address with its data', async () => {
  const { url } = await open();
  await ask(url, `create table kept as select 'Пловдив' as name`);
  const killed = Number.parseInt(readFileSync(pidFile, 'utf8'));
  process.kill(killed, 'SIGKILL');

  await expect.poll(() => ask(url, 'select name from kept'), { timeout: 50_000 }).toBe('Пловдив');
  expect(Number.parseInt(readFileSync(pidFile, 'utf8'))).not.toBe(killed);
});

test.runIf(process.platform === 'linux')('a pid file that names another program is ignored', async () => {
  await (await open()).release();
  writeFileSync(pidFile, `${process.pid}\n`);
  expect(await ask((await open()).url, 'show server_encoding')).toBe('UTF8');
});

test('the log quotes neither a statement nor a value', async () => {
  const database = await open();
  await expect(ask(database.url, `select 'ЕГН 7523169263'::integer`)).rejects.toThrow('7523169263');
  await database.release();
  const log = readFileSync(join(dataDir, 'postgres/server.log'), 'utf8');
  expect(log).toContain('ready to accept connections');
  expect(log).not.toContain('7523169263');
});

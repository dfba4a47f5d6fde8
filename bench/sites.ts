import { chmod, mkdir, mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { openEmbeddedDatabase } from '@/db/embedded';
import { migrateDatabase } from '@/db/migrate';
import { withSql } from './loading';
import type { Site } from './measure';

interface Sites {
  /** The site of this name, which is made if need be. */
  lasting(name: string): Promise<Site>;
  /** Does work on an empty site, which is then removed. */
  temporary<T>(work: (site: Site) => Promise<T>): Promise<T>;
  close(): Promise<void>;
}

/** Installations side by side on one embedded server with `fsync` on. Only a folder that is given is kept. */
export async function openSites(kept?: string): Promise<Sites> {
  const root = kept ? path.resolve(kept) : await mkdtemp(path.join(tmpdir(), 'guarantee-fund-bench-'));
  await mkdir(root, { recursive: true });
  await chmod(root, 0o711);
  const server = await openEmbeddedDatabase(root);
  const main = { folder: root, url: server.url };
  const folderOf = (name: string): string => path.join(root, 'sites', name);

  async function lasting(name: string): Promise<Site> {
    await withSql(main, async (sql) => {
      const known = await sql`select from pg_database where datname = ${name}`;
      if (known.length === 0) await sql`create database ${sql(name)}`;
    });
    const site = { folder: folderOf(name), url: server.url.replace(/[^/]+$/, name) };
    await mkdir(site.folder, { recursive: true });
    await migrateDatabase(site.url);
    return site;
  }

  return {
    lasting,
    async temporary(work) {
      const name = `temporary_${process.pid}`;
      try {
        return await work(await lasting(name));
      } finally {
        await withSql(main, (sql) => sql`drop database if exists ${sql(name)} with (force)`);
        await rm(folderOf(name), { recursive: true, force: true });
      }
    },
    async close() {
      await server.release();
      if (!kept) await rm(root, { recursive: true, force: true });
    },
  };
}

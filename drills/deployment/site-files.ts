import { randomBytes } from 'node:crypto';
import { chmodSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { PACKAGE_ROOT } from '@/bin/sources';
import { freePort } from '@/db/embedded/free-port';

export type Changes = Record<string, string>;

/** The files of `deploy/`, moved onto this machine: every address onto loopback, and every path under `root`. */
export interface SiteFiles {
  root: string;
  ports: Record<'http' | 'browsers' | 'insurers' | 'portal' | 'database', number>;
  passwords: Record<'OWNER_PASSWORD' | 'APP_PASSWORD' | 'STANDBY_PASSWORD', string>;
  /** `changes` are what the file's own heading says differs between machines. */
  read(name: string, changes?: Changes): string;
  /** Writes it to `path` under the root, and gives the whole path. */
  install(name: string, path: string, changes?: Changes): string;
}

export const PROXY = '127.0.0.10';

function replaceEach(text: string, changes: Changes): string {
  return Object.entries(changes).reduce((changed, [from, to]) => changed.replaceAll(from, to), text);
}

export async function siteFiles(root: string): Promise<SiteFiles> {
  const free = new Set<number>();
  while (free.size < 5) free.add(await freePort());
  const [http = 0, browsers = 0, insurers = 0, portal = 0, database = 0] = free;
  const password = (): string => randomBytes(16).toString('hex');
  const passwords = { OWNER_PASSWORD: password(), APP_PASSWORD: password(), STANDBY_PASSWORD: password() };
  const listens = { 80: http, 443: browsers, 8443: insurers };

  function read(name: string, changes: Changes = {}): string {
    const shipped = replaceEach(readFileSync(join(PACKAGE_ROOT, 'deploy', name), 'utf8'), changes)
      .replace(/\b(3000|5432)\b/g, (port) => String(port === '3000' ? portal : database))
      .replace(/listen (\d+)/g, (_, port: keyof typeof listens) => `listen ${PROXY}:${listens[port]}`)
      .replace(/(?<=^PGPASSWORD=).*/m, (name) => passwords[name as keyof typeof passwords])
      .replace(/\/(etc|var)\/|\/opt\/guarantee-fund/g, (path, isKept) =>
        isKept ? root + path : PACKAGE_ROOT,
      );
    return replaceEach(shipped, {
      '192.0.2.': '127.0.0.',
      '//portal.example.org': `//${PROXY}:${browsers}`,
      'portal.example.org': PROXY,
    });
  }

  function install(name: string, path: string, changes?: Changes): string {
    const file = join(root, path);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, read(name, changes));
    chmodSync(file, 0o644);
    return file;
  }
  return { root, ports: { http, browsers, insurers, portal, database }, passwords, read, install };
}

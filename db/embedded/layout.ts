import { join, resolve } from 'node:path';

export const DATABASE_NAME = 'guarantee_fund';
export const SUPERUSER = 'postgres';

/** The embedded database's files inside the data folder. */
export type Layout = Record<'root' | 'cluster' | 'password' | 'port' | 'log' | 'lock', string>;

export function layoutOf(dataDir: string): Layout {
  const root = resolve(dataDir, 'postgres');
  return {
    root,
    cluster: join(root, 'cluster'),
    password: join(root, 'password'),
    port: join(root, 'port'),
    log: join(root, 'server.log'),
    lock: join(root, 'lock'),
  };
}

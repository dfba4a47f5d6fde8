import { spawnSync } from 'node:child_process';
import { statSync } from 'node:fs';
import { hasProcFolder } from './processes';

export interface Account {
  uid: number;
  gid: number;
}

function lookUp(name: string): Account | undefined {
  const id = (flag: string): number =>
    Number.parseInt(spawnSync('id', [flag, name], { encoding: 'utf8' }).stdout);
  const account = { uid: id('-u'), gid: id('-g') };
  return Number.isNaN(account.uid) ? undefined : account;
}

/** PostgreSQL refuses to run as root, so root borrows an account. Anyone else needs none. */
export function accountFor(cluster: string): Account | undefined {
  if (process.getuid?.() !== 0) return undefined;
  const owner = statSync(cluster, { throwIfNoEntry: false });
  if (owner && owner.uid !== 0) return { uid: owner.uid, gid: owner.gid };
  return lookUp('postgres') ?? lookUp('nobody');
}

/**
 * The name by which a program started in `folder` reaches it. The child enters the folder while it is
 * still root, and this link then leads there even when the folders above are closed to the account.
 */
export function pathFromInside(folder: string, account: Account | undefined): string {
  return account && hasProcFolder ? '/proc/self/cwd' : folder;
}

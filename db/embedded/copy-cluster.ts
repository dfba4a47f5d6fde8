import { randomBytes } from 'node:crypto';
import { copyFile, lchown, mkdir, readdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import postgres from 'postgres';
import { only } from '../connection';
import { accountFor } from './account';
import { layoutOf } from './layout';

/** PostgreSQL's manual lists what a base backup leaves out: these files, and the contents of these folders. */
const LEFT_OUT = /^(postmaster\.(pid|opts)$|pg_internal\.init|pgsql_tmp)/;
const EMPTIED = /^pg_(wal|replslot|dynshmem|notify|serial|snapshots|stat_tmp|subtrans)$/;

/** A table may be dropped during the copy. Replaying the log accounts for that. */
function unlessGone(error: NodeJS.ErrnoException): never[] {
  if (error.code === 'ENOENT') return [];
  throw error;
}

async function copyLiveFolder(from: string, to: string): Promise<void> {
  for (const entry of await readdir(from, { withFileTypes: true }).catch(unlessGone)) {
    if (LEFT_OUT.test(entry.name)) continue;
    const [source, target] = [join(from, entry.name), join(to, entry.name)];
    if (!entry.isDirectory()) await copyFile(source, target).catch(unlessGone);
    else await mkdir(target, { mode: 0o700 });
    if (entry.isDirectory() && !EMPTIED.test(entry.name)) await copyLiveFolder(source, target);
  }
}

/** A base backup of the running server, which has no `pg_basebackup`. `copyDir` then serves as a data folder. */
export async function copyCluster(url: string, dataDir: string, copyDir: string): Promise<void> {
  const [live, copy] = [layoutOf(dataDir), layoutOf(copyDir)];
  await mkdir(copy.cluster, { recursive: true, mode: 0o700 });
  const sql = postgres(url, { max: 1, max_lifetime: null, onnotice() {} });
  try {
    // Until this session ends, the slot keeps the server from recycling the log that the copy will need.
    await sql`select pg_create_physical_replication_slot(${`backup_${randomBytes(8).toString('hex')}`}, true, true)`;
    const { first } = only(
      await sql<
        { first: string }[]
      >`select pg_walfile_name(pg_backup_start('guarantee-fund backup', true)) as first`,
    );
    await copyLiveFolder(live.cluster, copy.cluster);
    const { last, label } = only(
      await sql<{ last: string; label: string }[]>`
        select pg_walfile_name(lsn) as last, labelfile as label from pg_backup_stop(false)`,
    );

    const segments = (await readdir(join(live.cluster, 'pg_wal'))).filter((name) =>
      /^[\dA-F]{24}$/.test(name),
    );
    for (const name of segments.filter((segment) => segment >= first && segment <= last))
      await copyFile(join(live.cluster, 'pg_wal', name), join(copy.cluster, 'pg_wal', name));
    await writeFile(join(copy.cluster, 'backup_label'), label, { mode: 0o600 });
    await copyFile(live.password, copy.password);
  } finally {
    await sql.end();
  }
}

/** Gives a copied cluster to the account that will run it. */
export async function adoptCluster(dataDir: string): Promise<void> {
  const { cluster } = layoutOf(dataDir);
  const account = accountFor(cluster);
  if (!account) return;
  for (const name of ['', ...(await readdir(cluster, { recursive: true }))])
    await lchown(join(cluster, name), account.uid, account.gid);
}

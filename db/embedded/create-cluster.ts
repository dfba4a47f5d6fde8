import { spawnSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { chown, mkdtemp, readdir, rename, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { Refusal } from '@/domain/refusal';
import { accountFor, pathFromInside } from './account';
import { binariesFor } from './binaries';
import { DATABASE_NAME, type Layout, SUPERUSER } from './layout';

const DRAFT = 'unfinished-';

const INITDB_OPTIONS = [
  `--username=${SUPERUSER}`,
  '--auth=reject',
  '--encoding=UTF8',
  '--locale=C',
  '--locale-provider=builtin',
  '--builtin-locale=C.UTF-8',
];

async function removeDrafts(root: string): Promise<void> {
  const drafts = (await readdir(root)).filter((name) => name.startsWith(DRAFT));
  for (const name of drafts) await rm(join(root, name), { recursive: true, force: true, maxRetries: 10 });
}

/** Builds the cluster under another name, so that an interrupted first start leaves no half of one. */
export async function createCluster(layout: Layout, durable: boolean): Promise<void> {
  await removeDrafts(layout.root);
  const account = accountFor(layout.cluster);
  const binaries = await binariesFor(account);
  const draft = await mkdtemp(join(layout.root, DRAFT));
  if (account) await chown(draft, account.uid, account.gid);

  function run(program: string, options: string[], input?: string): void {
    const env = { NODE_ENV: process.env.NODE_ENV, TZ: 'UTC', PGDATA: pathFromInside(draft, account) };
    const result = spawnSync(join(binaries, program), options, { ...account, cwd: draft, env, input });
    if (result.status === 0) return;
    throw new Refusal('conflict', 'database-not-started', {
      cause: String(result.error ?? result.stderr).trim(),
    });
  }

  const password = randomBytes(24).toString('hex');
  run('initdb', durable ? INITDB_OPTIONS : [...INITDB_OPTIONS, '--no-sync']);
  run(
    'postgres',
    ['--single', '-c', 'exit_on_error=on', '-c', 'log_min_error_statement=panic', 'postgres'],
    `alter role ${SUPERUSER} password '${password}'\ncreate database ${DATABASE_NAME}\n`,
  );
  await writeFile(join(draft, 'pg_hba.conf'), 'host all all 127.0.0.1/32 scram-sha-256\n', { flush: true });
  await writeFile(layout.password, password, { mode: 0o600, flush: true });
  await rename(draft, layout.cluster);
}

import { spawn } from 'node:child_process';
import { closeSync, existsSync, openSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { Refusal } from '@/domain/refusal';
import { accountFor, pathFromInside } from './account';
import { binariesFor } from './binaries';
import { freePort } from './free-port';
import type { Layout } from './layout';
import { runsWithArgument } from './processes';

const POLL_MS = 25;
const ORPHAN_WAIT_SECONDS = 60;

const SETTINGS = [
  '--listen_addresses=127.0.0.1',
  '--unix_socket_directories=',
  '--shared_buffers=256MB',
  '--work_mem=16MB',
  '--maintenance_work_mem=256MB',
  '--max_wal_size=4GB',
  '--client_connection_check_interval=2s',
  // Statements, their errors and the errors' details can all quote personal data.
  '--log_min_messages=log',
  '--log_min_error_statement=panic',
  '--log_error_verbosity=terse',
  '--log_checkpoints=off',
];

interface Postmaster {
  pid: number;
  port: number;
  ready: boolean;
}

function readIfPresent(file: string): string {
  try {
    return readFileSync(file, 'utf8');
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return '';
    throw error;
  }
}

function pidFile(layout: Layout): string {
  return join(layout.cluster, 'postmaster.pid');
}

/** Marks the server of this very folder, since the id in a pid file may have passed to another process. */
function mark(layout: Layout): string {
  return `--cluster_name=guarantee-fund-${statSync(layout.cluster).ino}`;
}

function findPostmaster(layout: Layout): Postmaster | undefined {
  const lines = readIfPresent(pidFile(layout)).split('\n');
  const pid = Number(lines[0]);
  if (!(pid > 0 && runsWithArgument(pid, mark(layout)))) return undefined;
  return { pid, port: Number(lines[3]), ready: lines[7]?.trim() === 'ready' };
}

/** Resolves once the server is ready, or with what it logged if it ends first. */
async function launch(layout: Layout, durable: boolean): Promise<string | undefined> {
  const account = accountFor(layout.cluster);
  const program = join(await binariesFor(account), 'postgres');
  // The same port as last time keeps the address valid for those who outlive a crash of the server.
  const port = await freePort(Number(readIfPresent(layout.port)));
  writeFileSync(layout.port, String(port));
  rmSync(pidFile(layout), { force: true });

  const log = openSync(layout.log, 'a', 0o600);
  const logStart = statSync(layout.log).size;
  const server = spawn(program, [mark(layout), `--port=${port}`, `--fsync=${durable}`, ...SETTINGS], {
    ...account,
    cwd: layout.cluster,
    env: { NODE_ENV: process.env.NODE_ENV, LC_ALL: 'C', PGDATA: pathFromInside(layout.cluster, account) },
    stdio: ['ignore', log, log],
    detached: true,
  });
  closeSync(log);
  server.unref();

  let failure: string | undefined;
  server.once('error', (error) => (failure = error.message));
  server.once('exit', () => (failure = readFileSync(layout.log).subarray(logStart).toString().trim()));
  while (failure === undefined && !findPostmaster(layout)?.ready) await sleep(POLL_MS);
  return failure;
}

/** Starts the server unless it is running, and returns its port. */
export async function ensurePostmaster(layout: Layout, durable: boolean): Promise<number> {
  for (let secondsWaited = 0; ;) {
    const running = findPostmaster(layout);
    if (running?.ready) return running.port;
    if (running) {
      await sleep(POLL_MS);
      continue;
    }
    const cause = await launch(layout, durable);
    if (cause === undefined) continue;
    // The children of a killed server hold its memory until they notice that it is gone.
    const orphansRemain = cause.includes('pre-existing shared memory block');
    if (!orphansRemain || ++secondsWaited > ORPHAN_WAIT_SECONDS) {
      throw new Refusal('conflict', 'database-not-started', { cause });
    }
    await sleep(1000);
  }
}

export async function stopPostmaster(layout: Layout): Promise<void> {
  const running = existsSync(layout.cluster) && findPostmaster(layout);
  if (!running) return;
  const argument = mark(layout);
  process.kill(running.pid, 'SIGINT');
  while (runsWithArgument(running.pid, argument)) await sleep(POLL_MS);
}

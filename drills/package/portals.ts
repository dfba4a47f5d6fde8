import assert from 'node:assert/strict';
import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { text } from 'node:stream/consumers';
import { freePort } from '@/db/embedded/free-port';
import type { Installed } from './install';

/** What `serve --json` or `demo --json` printed, and where it keeps its data. */
export interface Portal {
  url: string;
  data_dir: string;
  first_admin_link?: string;
  accounts?: { role: string; email: string; password: string }[];
}

const running = new Set<ChildProcess>();

async function stop(child: ChildProcess): Promise<void> {
  if (running.has(child)) await Promise.all([once(child, 'exit'), child.kill()]);
}

export async function stopAll(): Promise<void> {
  await Promise.all([...running].map(stop));
}

/** Runs the installed command as its user would: by npm's link, with the embedded database and no setting but the port. */
export async function withPortal(
  { project, home, account }: Installed,
  command: 'serve' | 'demo',
  use: (portal: Portal) => Promise<void>,
): Promise<void> {
  const env = {
    PATH: process.env.PATH,
    HOME: home,
    PORT: String(await freePort()),
    NODE_ENV: 'production',
  } as const;
  const link = join(project, 'node_modules', '.bin', 'guarantee-fund');
  const child = spawn(link, [command, '--json'], { ...account, cwd: home, env });
  running.add(child.once('exit', () => running.delete(child)));
  const log = text(child.stderr);
  try {
    const { value: line } = await createInterface(child.stdout)[Symbol.asyncIterator]().next();
    assert(typeof line === 'string' && line.startsWith('{"url"'), `${command} did not start.`);
    await use({ data_dir: join(home, 'data'), ...(JSON.parse(line) as Pick<Portal, 'url'>) });
  } catch (error) {
    await stop(child);
    console.error(await log);
    throw error;
  }
  await stop(child);
  assert.equal(child.exitCode, 0, await log);
}

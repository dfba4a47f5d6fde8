import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { freePort } from '@/db/embedded/free-port';
import { demo } from './demo';
import { type Settings, startCommand } from './processes';

type TearDown = () => Promise<void>;

const newFolder = (): string => mkdtempSync(join(tmpdir(), 'guarantee-fund-e2e-'));

/** Starts the production build in this folder, as the demo that `demo()` describes from now on. */
async function runDemo(dataDir: string, settings: Settings = {}): Promise<TearDown> {
  const portal = startCommand(['demo', '--json'], {
    DATA_DIR: dataDir,
    PORT: String(await freePort()),
    LOG_LEVEL: 'warn',
    LIMIT_LOOKUPS_PER_MINUTE: '1000',
    ...settings,
  });
  portal.child.stderr?.pipe(process.stderr);
  process.env.E2E_DEMO = await portal.printed(/^{"url":.*\n/);
  process.env.E2E_URL = demo().url;
  return async () => {
    const { stderr } = await portal.stop();
    if (stderr.includes('MISSING_MESSAGE')) throw new Error('A page lacked a translation. The log is above.');
  };
}

/** Loads the invented data once. Every demo of the run then starts from a copy. */
export async function seedDemo(): Promise<TearDown> {
  const seed = (process.env.E2E_SEED = newFolder());
  const stop = await runDemo(seed);
  await stop();
  return async () => rmSync(seed, { recursive: true });
}

export async function startDemo(settings?: Settings): Promise<TearDown> {
  const dataDir = newFolder();
  // Unlike Node.js's own copy, this keeps the owner of PostgreSQL's files.
  execFileSync('cp', ['-a', `${process.env.E2E_SEED}/.`, dataDir]);
  const stop = await runDemo(dataDir, settings);
  return () => stop().finally(() => rmSync(dataDir, { recursive: true }));
}

import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { freePort } from '@/db/embedded/free-port';
import { demo } from './demo';
import { type Settings, startCommand } from './processes';

/** Starts the production build on invented data, as the one that `demo()` describes from now on. Gives its teardown. */
export async function startDemo(settings: Settings = {}): Promise<() => Promise<void>> {
  const dataDir = mkdtempSync(join(tmpdir(), 'guarantee-fund-e2e-'));
  const portal = startCommand(['demo', '--json'], {
    DATA_DIR: dataDir,
    PORT: String(await freePort()),
    LOG_LEVEL: 'warn',
    LIMIT_LOOKUPS_PER_MINUTE: '1000',
    ...settings,
  });
  portal.child.stderr?.pipe(process.stderr);

  async function tearDown(): Promise<void> {
    const { stderr } = await portal.stop();
    rmSync(dataDir, { recursive: true, force: true });
    if (stderr.includes('MISSING_MESSAGE')) throw new Error('A page lacked a translation. The log is above.');
  }

  try {
    process.env.E2E_DEMO = await portal.printed(/^{"url":.*\n/);
    process.env.E2E_URL = demo().url;
  } catch (error) {
    await tearDown();
    throw error;
  }
  return tearDown;
}

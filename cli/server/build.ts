import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { BUILD_DIR, hashSources, IS_CHECKOUT, PACKAGE_ROOT } from '@/bin/sources';
import { exclusively } from '@/db/embedded/exclusively';
import { Refusal } from '@/domain/refusal';
import { tell } from '../output';
import { onShutdown } from '../shutdown';
import { relocateBuild } from './relocate-build';
import { compressScripts } from './static-files';
import { stopChild } from './stop-child';

const STAMP = join(BUILD_DIR, 'sources.sha256');
// A build empties everything in .next but the cache.
const LOCK = join(BUILD_DIR, 'cache', 'build-lock');

// Salts the ids of server actions, which would else differ from build to build. The server brings a secret key of its own.
const ACTIONS_SALT = Buffer.alloc(32).toString('base64');

function isBuiltFrom(sources: string): boolean {
  return existsSync(STAMP) && readFileSync(STAMP, 'utf8') === sources;
}

async function runNextBuild(sources: string): Promise<void> {
  const next = createRequire(import.meta.url).resolve('next/dist/bin/next');
  const build = spawn(process.execPath, [next, 'build'], {
    cwd: PACKAGE_ROOT,
    env: {
      ...process.env,
      // Nothing of this installation's data may end up in a prerendered page.
      DATABASE_URL: '',
      BUILD_ID: sources.slice(0, 20),
      NEXT_SERVER_ACTIONS_ENCRYPTION_KEY: ACTIONS_SALT,
    },
    stdio: ['ignore', 'pipe', process.stderr],
  });
  onShutdown(() => stopChild(build));
  // Its progress and its table of every route matter only if it fails.
  const progress = text(build.stdout);
  await once(build, 'exit');
  if (build.exitCode === 0 && !build.killed) return;
  if (!build.killed) tell(await progress);
  throw new Refusal('conflict', 'build-failed');
}

/** Builds the screens unless the last build was made from these very sources. */
export async function ensureBuild(): Promise<void> {
  if (!IS_CHECKOUT) return;
  const sources = hashSources('app', 'components', 'next.config.js');
  if (isBuiltFrom(sources)) return;
  await exclusively(LOCK, async () => {
    if (isBuiltFrom(sources)) return;
    tell('Building the portal, which takes a minute or two…');
    rmSync(STAMP, { force: true });
    await runNextBuild(sources);
    relocateBuild();
    await compressScripts();
    writeFileSync(STAMP, sources);
  });
}

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { hashSources, PACKAGE_ROOT } from '@/bin/sources';
import { exclusively } from '@/db/embedded/exclusively';
import { Refusal } from '@/domain/refusal';
import { tell } from '../output';
import { onShutdown } from '../shutdown';
import { stopChild } from './stop-child';

const STAMP = join(PACKAGE_ROOT, '.next', 'sources.sha256');
// A build empties everything in .next but the cache.
const LOCK = join(PACKAGE_ROOT, '.next', 'cache', 'build-lock');

function isBuiltFrom(sources: string): boolean {
  return existsSync(STAMP) && readFileSync(STAMP, 'utf8') === sources;
}

async function runNextBuild(): Promise<void> {
  const next = createRequire(import.meta.url).resolve('next/dist/bin/next');
  const build = spawn(process.execPath, [next, 'build'], {
    cwd: PACKAGE_ROOT,
    // Nothing of this installation's data may end up in a prerendered page.
    env: { ...process.env, DATABASE_URL: '' },
    stdio: ['ignore', process.stderr, process.stderr],
  });
  onShutdown(() => stopChild(build));
  await once(build, 'exit');
  if (build.exitCode !== 0 || build.killed) throw new Refusal('conflict', 'build-failed');
}

/** Builds the screens unless the last build was made from these very sources. */
export async function ensureBuild(): Promise<void> {
  const sources = hashSources('app', 'components', 'next.config.js');
  if (isBuiltFrom(sources)) return;
  await exclusively(LOCK, async () => {
    if (isBuiltFrom(sources)) return;
    tell('Building the portal…');
    rmSync(STAMP, { force: true });
    await runNextBuild();
    writeFileSync(STAMP, sources);
  });
}

// Runs before anything is installed, so it may import only Node.js's own modules.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

const root = new URL('..', import.meta.url);

/**
 * @param {string} lockFile
 * @returns {Record<string, { version?: string, optional?: boolean }>}
 */
function packagesIn(lockFile) {
  const file = new URL(lockFile, root);
  return existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')).packages : {};
}

// npm writes this record last, so an interrupted installation has none.
const installed = packagesIn('node_modules/.package-lock.json');

const upToDate = Object.entries(packagesIn('package-lock.json')).every(([path, { version, optional }]) =>
  path in installed ? installed[path]?.version === version : path === '' || optional,
);

if (!upToDate) {
  console.error('Installing the packages of package-lock.json…');
  const { status } = spawnSync('npm ci --include=dev --include=optional --no-audit --no-fund', {
    cwd: root,
    shell: true,
    stdio: ['ignore', process.stderr, process.stderr],
  });
  process.exitCode = status ?? 1;
}

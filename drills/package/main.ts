// Proves that the package runs outside the checkout: `npm run drill:package [-- tarball | git]`.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import assert from 'node:assert/strict';
import { checkDemo, checkServe } from './checks';
import { identityOf, type Installed, installFromGit, installTarball, stateOf, unlock } from './install';
import { stopAll, withPortal } from './portals';

const variants: Record<string, (folder: string) => Promise<Installed>> = {
  tarball: installTarball,
  git: installFromGit,
};

const asked = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(variants);
const chosen = Object.entries(variants).filter(([name]) => asked.includes(name));
if (chosen.length < asked.length) {
  console.error(`The variants are: ${Object.keys(variants).join(', ')}.`);
  process.exit(2);
}

async function prove(name: string, installed: Installed): Promise<void> {
  const before = stateOf(installed.project);
  // Side by side, as two instances share one installation.
  await withPortal(installed, 'serve', async (live) => {
    console.log(`${name}: serve: ${(await checkServe(live)).join('; ')}`);
    await withPortal(installed, 'demo', async (demo) => {
      console.log(`${name}: demo: ${(await checkDemo(demo)).join('; ')}`);
    });
  });
  assert.deepEqual(stateOf(installed.project), before, 'The package wrote to its own folder.');
  console.log(`${name}: both stopped with exit code 0, and the installation is unchanged`);
}

const folders: string[] = [];

async function cleanUp(): Promise<void> {
  await stopAll();
  for (const folder of folders.splice(0)) {
    unlock(folder);
    rmSync(folder, { recursive: true, force: true });
  }
}

for (const signal of ['SIGINT', 'SIGTERM'])
  process.once(signal, () => void cleanUp().finally(() => process.exit(130)));

try {
  const identities: string[] = [];
  for (const [name, install] of chosen) {
    const folder = mkdtempSync(join(tmpdir(), 'guarantee-fund-package-'));
    folders.push(folder);
    console.log(`${name}: building and installing…`);
    const installed = await install(folder);
    identities.push(identityOf(installed));
    console.log(`${name}: ${installed.description}; build, actions and scripts: ${identities.at(-1)}`);
    await prove(name, installed);
    await cleanUp();
  }
  assert.equal(new Set(identities).size, 1, 'The two builds differ. Is every change committed?');
  console.log('The package works.');
} finally {
  await cleanUp();
}

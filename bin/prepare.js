// npm runs this before it packs, be it for `npm pack` or to install from a git address. It also runs it after
// every installation in a checkout, which needs no build yet. It may import only Node.js's own modules at first.
import { spawnSync } from 'node:child_process';
import { realpathSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { bundleCommand, PACKED_COMMAND } from './compile.js';
import { PACKAGE_ROOT } from './sources.js';

const { npm_command: command = '', npm_config_local_prefix: project = PACKAGE_ROOT } = process.env;

const isForAnotherProject = realpathSync(project) !== PACKAGE_ROOT;

/** @param {string} script @param {...string} args */
function run(script, ...args) {
  // What was asked of the npm that runs us is not meant for the checkout.
  const asked = /^npm_config_(global|prefix|dry_run|omit)$/;
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !asked.test(name)));
  const { status } = spawnSync(process.execPath, [join(PACKAGE_ROOT, 'bin', script), ...args], {
    env: /** @type {NodeJS.ProcessEnv} */ (env),
    // Standard output is npm's, for the tarball's name.
    stdio: ['ignore', process.stderr, process.stderr],
  });
  if (status !== 0) process.exit(1);
}

if (['pack', 'publish'].includes(command) || isForAnotherProject) {
  run('install.js');
  run('guarantee-fund.js', 'build');
  rmSync(PACKED_COMMAND, { recursive: true, force: true });
  await bundleCommand(PACKED_COMMAND);
}

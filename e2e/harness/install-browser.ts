import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { findChromium } from './chromium';

function run(command: string): void {
  console.error(`No Chromium found. Trying: ${command}`);
  spawnSync(command, {
    shell: true,
    stdio: 'inherit',
    env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
  });
}

const isRootOnDebian = process.getuid?.() === 0 && existsSync('/etc/debian_version');

if (!findChromium()) run('npx playwright install --no-shell chromium');
for (const name of ['chromium-headless-shell', 'chromium'])
  if (!findChromium() && isRootOnDebian)
    run(`apt-get update; apt-get install -y --no-install-recommends ${name}`);

if (!existsSync(findChromium() ?? '')) {
  console.error('The browser tests need Chromium. Install it, or set CHROMIUM_PATH to its program file.');
  process.exitCode = 1;
}

import assert from 'node:assert/strict';
import { execFile, execFileSync } from 'node:child_process';
import { hash } from 'node:crypto';
import {
  chmodSync,
  chownSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  writeFileSync,
} from 'node:fs';
import { join, relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { filesUnder, PACKAGE_ROOT } from '@/bin/sources';

export interface Installed {
  /** The folder in which `npm install` ran. */
  project: string;
  /** A folder that the portal may write to, and who runs it if that is not the caller. */
  home: string;
  account?: { uid: number; gid: number };
  description: string;
}

const NOBODY = { uid: 65534, gid: 65534 };
const UNWANTED =
  /\.(test\.\w+|tsx?|map|key|pem|nft\.json)$|(^|\/)(\.env|cache\/|data\/|data-demo\/|e2e\/|testing\/)/;

const packageIn = (project: string): string => join(project, 'node_modules', 'guarantee-fund');

/** As from a fresh shell: `npm run` fills the environment with settings of the checkout. */
async function npm(cwd: string, ...args: string[]): Promise<string> {
  const own = /^npm_(?!config_)|^npm_config_(local_prefix|prefix|global_prefix)$/;
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !own.test(name)));
  const options = { cwd, env: env as NodeJS.ProcessEnv, maxBuffer: 2 ** 26 };
  return (await promisify(execFile)('npm', args, options)).stdout;
}

async function install(folder: string, ...args: string[]): Promise<Installed> {
  const [project, home] = [join(folder, 'project'), join(folder, 'home')];
  for (const each of [project, home]) mkdirSync(each);
  writeFileSync(join(project, 'package.json'), '{ "private": true }');
  await npm(project, 'install', '--no-audit', '--no-fund', '--prefer-offline', ...args);

  const root = packageIn(project);
  const files = readdirSync(root, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) => relative(root, join(parentPath, name)))
    .filter((file) => !file.startsWith('node_modules/'));
  assert.deepEqual(
    files.filter((file) => UNWANTED.test(file)),
    [],
    'These do not belong in the package.',
  );
  const built = filesUnder(join(root, '.next'));
  const telling = built.filter((file) =>
    [`${PACKAGE_ROOT}/`, `"${PACKAGE_ROOT}"`, '/git-clone'].some((path) => readFileSync(file).includes(path)),
  );
  assert.deepEqual(telling, [], 'These name the folder of the build.');
  return { project, home, description: `${files.length} files` };
}

/** The hard case: no install script runs, the folder is read-only, and the account has no privileges. */
export async function installTarball(folder: string): Promise<Installed> {
  const packed = await npm(PACKAGE_ROOT, 'pack', '--json', '--pack-destination', folder);
  const [{ filename, size }] = JSON.parse(packed) as [{ filename: string; size: number }];
  const installed = await install(folder, '--ignore-scripts', join(folder, filename));
  execFileSync('chmod', ['-R', 'a+rX,a-w', installed.project]);
  const account = process.getuid?.() === 0 ? NOBODY : undefined;
  if (account) {
    chmodSync(folder, 0o755);
    chownSync(installed.home, account.uid, account.gid);
  }
  const description = `${installed.description}, ${(size / 2 ** 20).toFixed(1)} MiB packed, read-only, without install scripts`;
  return { ...installed, account, description };
}

/** Of the last commit. The folder is closed to others, so under root PostgreSQL's account cannot reach into it. */
export function installFromGit(folder: string): Promise<Installed> {
  return install(folder, `git+${pathToFileURL(PACKAGE_ROOT).href}`);
}

export function unlock(folder: string): void {
  execFileSync('chmod', ['-R', 'u+w', folder]);
}

/** Changes whenever anything in the folder is written, added or removed. */
export function stateOf(project: string): string[] {
  const names = readdirSync(project, { recursive: true, encoding: 'utf8' });
  return names.map((name) => `${name} ${lstatSync(join(project, name)).mtimeMs}`).sort();
}

/** What two instances must agree on for a page of one to work with the other. */
export function identityOf({ project }: Installed): string {
  const build = join(packageIn(project), '.next');
  const manifest = readFileSync(join(build, 'server', 'server-reference-manifest.json'), 'utf8');
  const actions = Object.keys((JSON.parse(manifest) as { node: object }).node);
  const scripts = readdirSync(join(build, 'static', 'chunks'));
  const digest = (names: string[]): string => hash('sha256', names.sort().join()).slice(0, 12);
  return [readFileSync(join(build, 'BUILD_ID'), 'utf8'), digest(actions), digest(scripts)].join(' ');
}

import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { BUILD_DIR, hashSources, IS_CHECKOUT, PACKAGE_ROOT } from './sources.js';

// A build of the screens empties everything in .next but the cache.
const BUNDLES = join(BUILD_DIR, 'cache', 'command');

/** The bundle that a package comes with. */
export const PACKED_COMMAND = join(BUILD_DIR, 'command');

/**
 * A module that finds files beside itself must still find them from inside the bundle.
 * @param {string} folder
 * @returns {import('esbuild').Plugin}
 */
function keepDirname(folder) {
  return {
    name: 'keep-dirname',
    setup(build) {
      build.onLoad({ filter: /\.[jt]s$/ }, ({ path }) => {
        const way = JSON.stringify(relative(folder, dirname(path)));
        const own = `process.getBuiltinModule('node:path').resolve(import.meta.dirname, ${way})`;
        return { contents: readFileSync(path, 'utf8').replaceAll('import.meta.dirname', own), loader: 'ts' };
      });
    },
  };
}

/** @param {string} folder */
export async function bundleCommand(folder) {
  const { build } = await import('esbuild');
  await build({
    ...{ absWorkingDir: PACKAGE_ROOT, entryPoints: ['cli/main.ts'], plugins: [keepDirname(folder)] },
    ...{
      bundle: true,
      splitting: true,
      format: 'esm',
      platform: 'node',
      target: 'node20',
      packages: 'external',
    },
    ...{ outdir: folder, outExtension: { '.js': '.mjs' }, logLevel: 'error' },
  });
}

/** @returns {string} */
function packedEntry() {
  const entry = join(PACKED_COMMAND, 'main.mjs');
  if (existsSync(entry)) return entry;
  throw new Error(
    'this package was made without its build. Pack or install it again, without --ignore-scripts.',
  );
}

/**
 * Bundles the command, once for each state of the sources, and gives its entry file.
 * Compiling TypeScript as it loads would add about a second to every run.
 * @returns {Promise<string>}
 */
export async function compileCommand() {
  if (!IS_CHECKOUT) return packedEntry();
  const name = hashSources('bin', 'cli').slice(0, 16);
  const folder = join(BUNDLES, name);
  const entry = join(folder, 'main.mjs');
  if (existsSync(entry)) return entry;

  // Two commands may start together, so each builds apart and the first to finish wins.
  const draft = `${folder}-${process.pid}`;
  mkdirSync(draft, { recursive: true });
  await bundleCommand(draft);
  try {
    renameSync(draft, folder);
  } catch (error) {
    if (!existsSync(entry)) throw error;
    rmSync(draft, { recursive: true });
  }
  for (const other of readdirSync(BUNDLES).filter((known) => !known.startsWith(name)))
    rmSync(join(BUNDLES, other), { recursive: true, force: true });
  return entry;
}

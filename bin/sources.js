import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';

export const PACKAGE_ROOT = dirname(import.meta.dirname);

export const BUILD_DIR = join(PACKAGE_ROOT, '.next');

/** An installed package has no sources. It comes built, and never writes to its own folder. */
export const IS_CHECKOUT = existsSync(join(PACKAGE_ROOT, 'cli', 'main.ts'));

const SHARED = ['services', 'formats', 'db', 'domain', 'messages', 'tsconfig.json', 'package-lock.json'];

/**
 * @param {string} path
 * @returns {string[]}
 */
export function filesUnder(path) {
  if (!existsSync(path)) return [];
  if (!statSync(path).isDirectory()) return path.endsWith('.test.ts') ? [] : [path];
  return readdirSync(path).flatMap((name) => filesUnder(join(path, name)));
}

/**
 * Tells one state of the sources from any other: those that every door shares, and these further files and folders.
 * @param {...string} names
 * @returns {string}
 */
export function hashSources(...names) {
  const hash = createHash('sha256');
  const files = [...SHARED, ...names].flatMap((name) => filesUnder(join(PACKAGE_ROOT, name)));
  for (const file of files.sort())
    hash.update(`\0${relative(PACKAGE_ROOT, file)}\0`).update(readFileSync(file));
  return hash.digest('hex');
}

import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { BUILD_DIR, filesUnder, PACKAGE_ROOT } from '@/bin/sources';

const LINKS = join(BUILD_DIR, 'node_modules');
const HASH = /-[0-9a-f]{16}$/;

function linksIn(folder: string): string[] {
  return readdirSync(join(LINKS, folder)).flatMap((name) =>
    name.startsWith('@') ? linksIn(name) : [join(folder, name)],
  );
}

function rewrite(file: string, change: (text: string) => string): void {
  const text = readFileSync(file, 'utf8');
  const changed = change(text);
  if (changed !== text) writeFileSync(file, changed);
}

/**
 * Frees a build from the folder where it was made. Turbopack loads a package that it does not bundle through a link such
 * as `.next/node_modules/pino-28069d5257187539`, and `npm pack` drops links, so each gets its own name back.
 */
export function relocateBuild(): void {
  const links = linksIn('');
  const unlink = (code: string): string =>
    links.reduce((text, link) => text.replaceAll(link, link.replace(HASH, '')), code);
  for (const file of filesUnder(join(BUILD_DIR, 'server'))) if (file.endsWith('.js')) rewrite(file, unlink);
  rmSync(LINKS, { recursive: true });
  for (const name of ['required-server-files.json', 'required-server-files.js'])
    rewrite(join(BUILD_DIR, name), (text) => text.replaceAll(`"${PACKAGE_ROOT}`, '".'));
}

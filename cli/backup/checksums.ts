import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { open, readdir, readFile, writeFile } from 'node:fs/promises';
import { join, relative } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { Refusal } from '@/domain/refusal';

/** In the format of `sha256sum`, so that a copy can be checked without this program. */
const LIST = 'SHA256SUMS';

async function lineFor(folder: string, name: string): Promise<string> {
  const hash = createHash('sha256');
  await pipeline(createReadStream(join(folder, name), { highWaterMark: 1 << 20 }), hash);
  return `${hash.digest('hex')}  ${name}`;
}

async function linesFor(folder: string): Promise<string[]> {
  const names = (await readdir(folder, { recursive: true, withFileTypes: true }))
    .filter((entry) => entry.isFile())
    .map((entry) => relative(folder, join(entry.parentPath, entry.name)));
  const lines = [];
  for (const name of names.sort()) if (name !== LIST) lines.push(await lineFor(folder, name));
  return lines;
}

export async function flush(path: string): Promise<void> {
  const handle = await open(path);
  await handle.sync().finally(() => handle.close());
}

export async function flushFolder(folder: string): Promise<void> {
  for (const name of [...(await readdir(folder, { recursive: true })), '']) await flush(join(folder, name));
}

/** Returns the number of files. */
export async function writeChecksums(folder: string): Promise<number> {
  const lines = await linesFor(folder);
  await writeFile(join(folder, LIST), `${lines.join('\n')}\n`, { mode: 0o600 });
  return lines.length;
}

/** Refuses a backup in which a file is changed, missing or added. */
export async function verifyChecksums(path: string): Promise<void> {
  const list = await readFile(join(path, LIST), 'utf8').catch((error: Error) => {
    throw new Refusal('invalid', 'not-a-backup', { path, cause: error.message });
  });
  const [listed, present] = [new Set(list.trimEnd().split('\n')), new Set(await linesFor(path))];
  const odd = [...listed, ...present].find((line) => !listed.has(line) || !present.has(line));
  if (odd !== undefined)
    throw new Refusal('invalid', 'backup-damaged', { path, file: odd.replace(/^\S+ +/, '') });
}

import { readdirSync, readFileSync } from 'node:fs';
import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { brotliCompress } from 'node:zlib';
import { BUILD_DIR } from '@/bin/sources';
import type { Handler } from './handler';

const CHUNKS = join(BUILD_DIR, 'static', 'chunks');

const HEADERS = {
  'Content-Type': 'text/javascript; charset=utf-8',
  'Content-Encoding': 'br',
  // A script's name changes with its content.
  'Cache-Control': 'public, max-age=31536000, immutable',
  Vary: 'Accept-Encoding',
};

const namesEnding = (end: string): string[] => readdirSync(CHUNKS).filter((name) => name.endsWith(end));

/** Brotli makes scripts a seventh smaller than the gzip that Next.js applies anew to every request. */
export async function compressScripts(): Promise<void> {
  const files = namesEnding('.js').map((name) => join(CHUNKS, name));
  const compress = promisify(brotliCompress);
  await Promise.all(files.map(async (file) => writeFile(`${file}.br`, await compress(await readFile(file)))));
}

/** Serves the compressed scripts from memory, and leaves all else to `next`. */
export function withCompressedScripts(next: Handler): Handler {
  const scripts = new Map(
    namesEnding('.js.br').map((name) => [
      `/_next/static/chunks/${name.slice(0, -'.br'.length)}`,
      readFileSync(join(CHUNKS, name)),
    ]),
  );
  return async (request, response) => {
    const script = request.method === 'GET' && scripts.get(request.url ?? '');
    const takesBrotli =
      script && /\bbr\b(?!;q=0(\.0*)?\s*(,|$))/.test(request.headers['accept-encoding'] ?? '');
    if (!takesBrotli) return next(request, response);
    response.writeHead(200, { ...HEADERS, 'Content-Length': script.length }).end(script);
  };
}

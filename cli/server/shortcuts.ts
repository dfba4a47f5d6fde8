import type { IncomingMessage } from 'node:http';
import { type PlainRequest, shortcuts } from '@/services/shortcuts';
import type { Handler } from './handler';

/** A larger body is worth streaming, and its answer compressing. */
const MOST_BYTES = 16_384;

/** Nothing, if the caller leaves before it has sent it all. */
function bodyOf(request: IncomingMessage): Promise<Buffer[] | undefined> {
  const chunks: Buffer[] = [];
  return new Promise((resolve) => {
    request.on('data', (chunk: Buffer) => chunks.push(chunk));
    request.on('end', () => resolve(chunks)).on('close', () => resolve(undefined));
  });
}

/**
 * Hands a small call of a busy route straight to its handler. Next.js would reach the same handler,
 * but its routing and its web streams cost more than all the rest of a lookup.
 */
export function withShortcuts(next: Handler): Handler {
  return async (request, response) => {
    const { method, url = '', headers } = request;
    const handle = shortcuts.get(url);
    const isSmall = Number(headers['content-length']) <= MOST_BYTES;
    if (method !== 'POST' || !handle || !isSmall) return next(request, response);

    const body = await bodyOf(request);
    if (!body) return;
    const get: PlainRequest['headers']['get'] = (name) => headers[name.toLowerCase()]?.toString() ?? null;
    const answer = await handle({ method, url: `http://localhost${url}`, headers: { get }, body });
    const bytes = Buffer.from(await answer.arrayBuffer());
    response.writeHead(answer.status, {
      ...Object.fromEntries(answer.headers),
      'Content-Length': bytes.length,
    });
    response.end(bytes);
  };
}

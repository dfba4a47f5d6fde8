import { randomUUID } from 'node:crypto';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { log } from '@/services/log';
import { shortcuts } from '@/services/shortcuts';
import { countRequest } from './metrics';
import { isRoutine, type RequestKind } from './request-kind';

/** Such as nginx's `$request_id`, or a UUID. */
const REQUEST_ID = /^[\w-]{16,64}$/;

const NEXT_META = Symbol.for('NextInternalRequestMeta');

/** A stranger's own id is never taken: it could be any text, or another request's. */
export function requestIdOf({ headers }: IncomingMessage, isFromProxy: boolean): string {
  const given = headers['x-request-id'];
  return isFromProxy && typeof given === 'string' && REQUEST_ID.test(given) ? given : randomUUID();
}

/** The pattern that Next.js matched, as in `/policies/[id]`. The path itself may hold a token, or anything typed. */
function routeOf(request: IncomingMessage): string | undefined {
  const routed = request as { [NEXT_META]?: { match?: { definition: { pathname: string } } } };
  if (request.url && shortcuts.has(request.url)) return request.url;
  return routed[NEXT_META]?.match?.definition.pathname;
}

function levelOf(status: number, kind: RequestKind): 'debug' | 'info' | 'warn' {
  if (status >= 500) return 'warn';
  // At a terminal, these lines would push the demo's accounts off the screen.
  return isRoutine(kind) || process.stderr.isTTY ? 'debug' : 'info';
}

/** Logs and counts a request once it has ended. One whose caller left first has no status, and is not counted. */
export function logRequest(response: ServerResponse, requestId: string, kind: RequestKind): void {
  const start = performance.now();
  response.on('close', () => {
    const { req: request, statusCode, headersSent } = response;
    const status = headersSent ? statusCode : undefined;
    const ms = performance.now() - start;
    if (status) countRequest(kind, status, ms);
    const facts = { requestId, method: request.method, route: routeOf(request), status, ms: Math.round(ms) };
    log[levelOf(statusCode, kind)](facts, 'request');
  });
}

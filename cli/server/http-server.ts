import { once } from 'node:events';
import { createServer, type ServerResponse } from 'node:http';
import { database, reopenDatabase } from '@/db/connection';
import { outageOf } from '@/db/errors';
import { type Config, publicUrl } from '@/domain/config';
import { Refusal } from '@/domain/refusal';
import { isDatabaseUp, watchDatabase } from '@/services/status/health';
import { logFault, type LogScope, logScope } from '@/services/log';
import { unavailable } from '@/services/unavailable';
import { admitting } from './admission';
import { captureConsole } from './capture-console';
import { identifyClient, trustedProxies } from './client-address';
import type { Handler } from './handler';
import { isRoutine, kindOf } from './request-kind';
import { logRequest, requestIdOf } from './request-log';
import { setSecurityHeaders } from './security-headers';
import { turnAway } from './turn-away';

// Node's default of five minutes is too short for a file of gigabytes.
const REQUEST_TIMEOUT_MS = 4 * 60 * 60 * 1000;
// Longer than a load balancer's usual minute, so that it never reuses a connection we are closing.
const KEEP_ALIVE_MS = 75_000;
const DRAIN_MS = 5000;

interface HttpServer {
  /** Until this is called, every request is answered with 503. */
  serve(handler: Handler): Promise<void>;
  close(): Promise<void>;
}

/**
 * Next.js catches what a page throws, prints it and answers 500. If that is an outage, 503 is answered first,
 * and Next.js's complaints that it was too late are dropped.
 */
function answeringOutages(response: ServerResponse): LogScope['intercept'] {
  let isAnswered = false;
  return (printed) => {
    const error = printed.find(outageOf);
    const outage = outageOf(error);
    if (outage && !isAnswered && !response.headersSent) {
      isAnswered = true;
      logFault(error);
      turnAway(
        response.on('error', () => undefined),
        unavailable(outage),
      );
    }
    return isAnswered;
  };
}

function answer(handle: Handler, response: ServerResponse): void {
  // Next.js would send the headers by themselves, just before the body: a second packet for every answer.
  response.flushHeaders = () => undefined;
  handle(response.req, response).catch((error: unknown) => {
    if (response.writableEnded) return;
    logFault(error);
    if (response.headersSent) response.destroy();
    else response.writeHead(500).end();
  });
}

function explain(error: NodeJS.ErrnoException, { HOST, PORT }: Config): Refusal {
  const code = error.code === 'EADDRINUSE' ? 'port-taken' : 'cannot-listen';
  return new Refusal('conflict', code, { host: HOST, port: String(PORT), cause: error.message });
}

export async function listen(settings: Config): Promise<HttpServer> {
  const proxies = trustedProxies(settings.TRUSTED_PROXIES);
  const https = publicUrl(settings).startsWith('https:');
  const admit = admitting(settings.LIMIT_REQUESTS_IN_FLIGHT);
  let handle: Handler | undefined;
  let watch: { stop(): Promise<void> } | undefined;
  captureConsole();

  const timeouts = { requestTimeout: REQUEST_TIMEOUT_MS, keepAliveTimeout: KEEP_ALIVE_MS };
  const server = createServer(timeouts, (request, response) => {
    const isFromProxy = identifyClient(request.headers, request.socket.remoteAddress ?? '', proxies);
    const requestId = requestIdOf(request, isFromProxy);
    const kind = kindOf(request.url ?? '');
    setSecurityHeaders(request, response.setHeader('X-Request-Id', requestId), https);
    logRequest(response, requestId, kind);

    if (!handle) return turnAway(response, unavailable('starting'));
    if (!isRoutine(kind) && !isDatabaseUp()) return turnAway(response, unavailable('database-unavailable'));
    if (!isRoutine(kind) && !admit(response)) return turnAway(response, unavailable('overloaded'));
    const scope = { ids: { requestId }, intercept: answeringOutages(response) };
    logScope.run(scope, answer, handle, response);
  });
  await once(server.listen(settings.PORT, settings.HOST), 'listening').catch((error: Error) => {
    throw explain(error, settings);
  });

  return {
    async serve(handler) {
      // Start-up may take its time. From here on, callers are waiting.
      reopenDatabase(settings.LIMIT_DATABASE_WAIT_MS).catch(logFault);
      watch = watchDatabase(settings.LIMIT_DATABASE_WAIT_MS);
      // The first page holds the process up, and a connection that was still opening would time out unread.
      await database().$client`select`.catch(() => undefined);
      handle = handler;
    },
    async close() {
      const deadline = setTimeout(() => server.closeAllConnections(), DRAIN_MS);
      await once(server.close(), 'close');
      clearTimeout(deadline);
      await watch?.stop();
    },
  };
}

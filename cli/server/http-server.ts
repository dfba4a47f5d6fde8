import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import { type Config, publicUrl } from '@/domain/config';
import { Refusal } from '@/domain/refusal';
import { logFault } from '@/services/log';
import { identifyClient, trustedProxies } from './client-address';
import { setSecurityHeaders } from './security-headers';

// Node's default of five minutes is too short for a file of gigabytes.
const REQUEST_TIMEOUT_MS = 4 * 60 * 60 * 1000;
// Longer than a load balancer's usual minute, so that it never reuses a connection we are closing.
const KEEP_ALIVE_MS = 75_000;
const DRAIN_MS = 5000;

export type Handler = (request: IncomingMessage, response: ServerResponse) => Promise<void>;

interface HttpServer {
  /** Until this is called, every request is answered with 503. */
  serve(handler: Handler): void;
  close(): Promise<void>;
}

const stillStarting: Handler = async (_request, response) => {
  response.writeHead(503, { 'Content-Type': 'text/plain; charset=utf-8', 'Retry-After': '5', Refresh: '5' });
  response.end('Порталът се стартира. The portal is starting.\n');
};

function explain(error: NodeJS.ErrnoException, { HOST, PORT }: Config): Refusal {
  const code = error.code === 'EADDRINUSE' ? 'port-taken' : 'cannot-listen';
  return new Refusal('conflict', code, { host: HOST, port: String(PORT), cause: error.message });
}

export async function listen(settings: Config): Promise<HttpServer> {
  const proxies = trustedProxies(settings.TRUSTED_PROXIES);
  const https = publicUrl(settings).startsWith('https:');
  let handle = stillStarting;

  const timeouts = { requestTimeout: REQUEST_TIMEOUT_MS, keepAliveTimeout: KEEP_ALIVE_MS };
  const server = createServer(timeouts, (request, response) => {
    identifyClient(request.headers, request.socket.remoteAddress ?? '', proxies);
    setSecurityHeaders(request, response, https);
    handle(request, response).catch((error: unknown) => {
      logFault(error);
      if (response.headersSent) response.destroy();
      else response.writeHead(500).end();
    });
  });
  await once(server.listen(settings.PORT, settings.HOST), 'listening').catch((error: Error) => {
    throw explain(error, settings);
  });

  return {
    serve(handler) {
      handle = handler;
    },
    async close() {
      const deadline = setTimeout(() => server.closeAllConnections(), DRAIN_MS);
      await once(server.close(), 'close');
      clearTimeout(deadline);
    },
  };
}

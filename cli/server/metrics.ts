import { hash, timingSafeEqual } from 'node:crypto';
import { collectDefaultMetrics, Histogram, Registry } from 'prom-client';
import { database } from '@/db/connection';
import { now } from '@/services/clock';
import { secret } from '@/services/keys';
import { logFault } from '@/services/log';
import { readStatus } from '@/services/status/read-status';
import type { Handler } from './handler';
import type { RequestKind } from './request-kind';
import { statusMetrics } from './status-metrics';

/** What this process alone knows. */
const own = new Registry();

const requests = new Histogram({
  name: 'guarantee_fund_http_request_duration_seconds',
  help: 'Answered requests, by kind of route and status.',
  labelNames: ['kind', 'status'],
  buckets: [0.005, 0.025, 0.1, 0.25, 1, 2.5, 10],
  registers: [own],
});

export function countRequest(kind: RequestKind, status: number, ms: number): void {
  requests.observe({ kind, status }, ms / 1000);
}

const digest = (text: string): Buffer => hash('sha256', text, 'buffer');

/** Answers `/metrics` to whoever has the token in `keys/metrics.key`, and leaves all else to `next`. */
export function withMetrics(next: Handler): Handler {
  const token = digest(`Bearer ${secret('metrics').toString('hex')}`);
  collectDefaultMetrics({ register: own });
  return async (request, response) => {
    if (request.url !== '/metrics') return next(request, response);
    if (!timingSafeEqual(token, digest(request.headers.authorization ?? '')))
      return void response.writeHead(401, { 'WWW-Authenticate': 'Bearer' }).end();
    const status = await readStatus(database(), now()).catch((error: unknown) => void logFault(error));
    const text = await Registry.merge([own, statusMetrics(status)]).metrics();
    response.writeHead(200, { 'Content-Type': own.contentType, 'Cache-Control': 'no-store' }).end(text);
  };
}

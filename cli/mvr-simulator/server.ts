import { once } from 'node:events';
import http, { type IncomingMessage, type ServerResponse } from 'node:http';
import https from 'node:https';
import type { AddressInfo } from 'node:net';
import { json } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { z } from 'zod';
import { integer } from '@/domain/fields';
import { logFault } from '@/services/log';
import type { SimulatedExchange } from './exchange';
import type { Fleet } from './fleet';
import { modes, services } from './services';

export const LABEL =
  'This is a simulator, not MVR. Its data is invented, and its protocol is the portal’s own.';

const FOLDER_POLL_MS = 500;

export const behaviourSchema = z.strictObject({
  mode: z.enum(modes).default('normal'),
  /** How long a slow answer takes. */
  delayMs: integer(0, 600_000).prefault(3000),
});

export interface SimulatorTls {
  cert: Buffer;
  key: Buffer;
  /** When given, only a client with a certificate from this authority is served. */
  ca?: Buffer;
}

interface Options {
  port: number;
  fleet: Fleet;
  offences?: unknown[];
  behaviour: z.output<typeof behaviourSchema>;
  tls?: SimulatorTls;
  /** Worked in the normal mode only. */
  exchange?: SimulatedExchange;
  onQuestion?(question: unknown): unknown;
}

export interface Simulator {
  url: string;
  close(): Promise<void>;
}

function send(response: ServerResponse, status: number, body: object): void {
  response.writeHead(status, { 'Content-Type': 'application/json; charset=utf-8' });
  response.end(JSON.stringify({ simulator: LABEL, ...body }, null, 2));
}

/** Listens on loopback only. Port 0 takes a free one. */
export async function startSimulator({
  port,
  fleet,
  offences = [],
  behaviour,
  tls,
  exchange,
  onQuestion,
}: Options): Promise<Simulator> {
  function describe(): object {
    return {
      ...behaviour,
      control: `PUT /behaviour with {"mode": "${modes.join('" | "')}", "delayMs": 3000}`,
      services: services.map(({ path }) => `POST ${path}`),
      offences: `${offences.length} in the log. POST /offence-log with an array adds to it`,
      vehicles: fleet.map(({ plate, certificateNumber, group }) => ({ plate, certificateNumber, group })),
    };
  }

  async function handle(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const route = `${request.method} ${request.url}`;
    if (route === 'GET /') return send(response, 200, describe());
    if (route === 'PUT /behaviour') {
      behaviour = behaviourSchema.parse(await json(request));
      return send(response, 200, behaviour);
    }
    if (route === 'POST /offence-log') {
      for (const item of z.array(z.unknown()).parse(await json(request))) offences.push(item);
      return send(response, 200, { offences: offences.length });
    }
    const service = services.find(({ path }) => route === `POST ${path}`);
    if (!service) return send(response, 404, { error: 'No such route. GET / lists them.' });

    const question = await json(request);
    await onQuestion?.(question);
    const { mode, delayMs } = behaviour;
    if (mode === 'silent') return;
    if (mode === 'refusing') return send(response, 503, { error: 'Refusing, as told.' });
    if (mode === 'garbled') return void response.end(`<html>${LABEL}`);
    if (mode === 'slow') await sleep(delayMs, undefined, { ref: false });
    send(response, 200, service.answer(question, { fleet, offences, mode }));
  }

  function listener(request: IncomingMessage, response: ServerResponse): void {
    handle(request, response).catch((error: unknown) =>
      send(response, 400, { error: error instanceof z.ZodError ? z.prettifyError(error) : String(error) }),
    );
  }

  async function watchFolder(): Promise<void> {
    while (exchange && server.listening) {
      if (behaviour.mode === 'normal') await exchange.work().catch(logFault);
      await sleep(FOLDER_POLL_MS, undefined, { ref: false });
    }
  }

  const server = tls
    ? https.createServer({ ...tls, requestCert: !!tls.ca }, listener)
    : http.createServer(listener);
  await once(server.listen(port, '127.0.0.1'), 'listening');
  void watchFolder();
  return {
    url: `${tls ? 'https' : 'http'}://127.0.0.1:${(server.address() as AddressInfo).port}`,
    async close() {
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
}

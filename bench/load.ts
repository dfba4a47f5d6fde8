import { type Agent, Agent as HttpAgent, request as httpRequest } from 'node:http';
import { Agent as HttpsAgent, type AgentOptions, request as httpsRequest } from 'node:https';

export interface Call {
  path: string;
  /** Sent as JSON, by POST. A call without one is a GET. */
  body?: unknown;
  headers?: Record<string, string>;
}

export interface Answer {
  /** 0 when the connection failed or timed out, and `text` then says how. */
  status: number;
  text: string;
  ms: number;
}

export interface Client {
  send(call: Call): Promise<Answer>;
  close(): void;
}

const LOOPBACK = /^(localhost|127(\.\d+){3})$/;

/** A client that keeps its connections. It costs far less than `fetch`, which matters on the server's own cores. */
export function clientOf(url: string, tls: AgentOptions = {}, timeout = 60_000): Client {
  const { protocol, hostname, port } = new URL(url);
  if (!LOOPBACK.test(hostname)) throw new Error(`Load goes to this machine only, and not to ${hostname}.`);
  const isTls = protocol === 'https:';
  const agent: Agent = isTls
    ? new HttpsAgent({ ...tls, keepAlive: true })
    : new HttpAgent({ keepAlive: true });

  function send({ path, body, headers }: Call): Promise<Answer> {
    const start = performance.now();
    const json = body === undefined ? undefined : JSON.stringify(body);
    const method = json ? 'POST' : 'GET';
    const sent = json ? { 'content-type': 'application/json', ...headers } : headers;
    return new Promise((resolve) => {
      const end = (status: number, text: string): void =>
        resolve({ status, text, ms: performance.now() - start });
      const options = { agent, hostname, port, path, method, headers: sent, timeout };
      const request = (isTls ? httpsRequest : httpRequest)(options, (response) => {
        let text = '';
        response.setEncoding('utf8').on('data', (part: string) => (text += part));
        response.on('end', () => end(response.statusCode ?? 0, text));
        response.on('error', (error) => end(0, error.message));
      });
      request.on('timeout', () => request.destroy(new Error('timed out')));
      request.on('error', (error) => end(0, error.message)).end(json);
    });
  }
  return { send, close: () => agent.destroy() };
}

export interface Load {
  perSecond: number;
  /** Of every step, in milliseconds. */
  times: number[];
}

interface Shape {
  connections: number;
  /** The load always ends by then. */
  seconds: number;
  /** Ends it sooner. */
  signal?: AbortSignal;
}

/** Each connection takes its next step as soon as it has finished the last. A step that throws ends the load. */
export async function runLoad(
  { connections, seconds, signal }: Shape,
  step: () => Promise<unknown>,
): Promise<Load> {
  const start = performance.now();
  let end = start + seconds * 1000;
  const times: number[] = [];
  async function connection(): Promise<void> {
    for (let began = performance.now(); began < end && !signal?.aborted; began = performance.now()) {
      await step();
      times.push(performance.now() - began);
    }
  }
  await Promise.all(Array.from({ length: connections }, connection)).finally(() => (end = 0));
  return { perSecond: (times.length * 1000) / (performance.now() - start), times };
}

export function percentile(times: readonly number[], share: number): number {
  return times.toSorted((a, b) => a - b)[Math.ceil(times.length * share) - 1] ?? NaN;
}

/** A benchmark must never count a refusal as work done. */
export function expectStatus(answer: Answer, status: number): Answer {
  if (answer.status !== status)
    throw new Error(`Expected ${status}, and got ${answer.status}: ${answer.text}`);
  return answer;
}

import { type APIRequestContext, type APIResponse, expect } from '@playwright/test';
import type { OpenApiDocument } from '@/app/_openapi/document';
import { type Contract, contractOf } from '@/testing/contract';
import { runCommand } from './harness/demo';

type Headers = Record<string, string>;

interface Answer<Body> {
  status: number;
  headers: Headers;
  body: Body;
}

/** Loose enough for a test to reach into an answer, whose shape the document has already vouched for. */
type Json = ReturnType<typeof JSON.parse>;

let contract: Contract | undefined;

/** The contract of the document that the portal serves. */
async function servedContract(request: APIRequestContext): Promise<Contract> {
  return (contract ??= contractOf(
    (await (await request.get('/api/v1/openapi.json')).json()) as OpenApiDocument,
  ));
}

/** Calls the API by whole paths, such as `/api/v1/policies`, and fails on any answer that departs from the document. */
export function apiClient(request: APIRequestContext, key?: string) {
  const authorization: Headers = key ? { Authorization: `Bearer ${key}` } : {};

  async function held<Body>(method: string, response: APIResponse): Promise<Answer<Body>> {
    const answer = { status: response.status(), headers: response.headers(), body: await response.json() };
    const path = new URL(response.url()).pathname;
    const departures = (await servedContract(request))(method, path, answer);
    expect(departures, `${method} ${path} answered ${answer.status}`).toEqual([]);
    return answer;
  }

  return {
    get: async <Body = Json>(path: string, headers?: Headers) =>
      held<Body>('get', await request.get(path, { headers: { ...authorization, ...headers } })),
    post: async <Body = Json>(path: string, data: unknown, headers?: Headers) =>
      held<Body>('post', await request.post(path, { data, headers: { ...authorization, ...headers } })),
  };
}

/** A key of the demo, from `guarantee-fund client add` with these options. */
export async function newKey(...options: string[]): Promise<string> {
  const { stdout, stderr, exitCode } = await runCommand('client', 'add', 'Test system', ...options);
  expect(exitCode, stderr).toBe(0);
  return stdout.trim().split('\n').at(-1)!;
}

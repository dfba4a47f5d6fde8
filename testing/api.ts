import { expect } from 'vitest';
import { openApiDocument } from '@/app/_openapi/document';
import { routes } from '@/app/_openapi/routes';
import { API_ROOT } from '@/domain/api';
import { contractOf } from './contract';

interface Options {
  key?: string;
  headers?: Record<string, string>;
  /** Makes the request a POST. Text is sent as it is, and anything else as JSON. */
  body?: unknown;
}

const contract = contractOf(JSON.parse(JSON.stringify(openApiDocument('en'))));

/** Calls a route's handler with no server, by its address under the API's root, and holds the answer against the document. */
export async function callApi(address: string, { key, headers, body }: Options = {}) {
  const url = new URL(API_ROOT + address, 'http://localhost');
  const method = body === undefined ? 'get' : 'post';
  const match = (path: string) =>
    new RegExp(`^${path.replace(/\{(\w+)\}/g, '(?<$1>[^/]+)')}$`).exec(url.pathname);
  const { endpoint, path } = routes.find((route) => route.method === method && match(route.path))!;
  const request = new Request(url, {
    method,
    headers: { ...(key && { Authorization: `Bearer ${key}` }), ...headers },
    body: typeof body === 'string' ? body : JSON.stringify(body),
  });
  const response = await endpoint(request, { params: Promise.resolve({ ...match(path)!.groups }) });
  const answer = {
    status: response.status,
    headers: Object.fromEntries(response.headers),
    body: await response.json(),
  };
  expect(contract(method, url.pathname, answer)).toEqual([]);
  return answer;
}

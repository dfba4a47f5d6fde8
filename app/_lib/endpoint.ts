import { unescape } from 'node:querystring';
import { z } from 'zod';
import { type Page, PAGE_SIZE } from '@/domain/listing';
import { type PlainRequest, shortcuts } from '@/services/shortcuts';
import type { UseCase } from '@/services/use-case';
import { fileBody, jsonBody } from './requests';
import { apiRoute, type Handler, type Incoming } from './route';

export interface EndpointSpec<Result = never> {
  /** One line for the reference page. */
  summary: string;
  /** The rules that a developer must know, as plain text. */
  description?: string;
  /** Where the input comes from, beside the path's parameters. A file is the raw body, with options in the query. */
  from: 'body' | 'query' | 'file';
  /** What the client sends, where that is not the use case's whole input. Other parameters are ignored. */
  parameters?: z.ZodObject;
  status?: 200 | 201 | 202;
  /** The answer, as JSON has it. */
  response: z.ZodType;
  /** For an answer that is a file. */
  mediaType?: string;
  /** By default, the result as JSON. */
  respond?(result: Result, incoming: Incoming): Response;
  /** A request's body, or its query. */
  example?: object;
  /** The route's own path, on a POST that is busy enough to be called by the server itself. */
  shortcut?: string;
}

export type Endpoint = Handler & { useCase: UseCase; spec: EndpointSpec };

/** A header is read as Latin-1. Clients send other text in it as UTF-8, raw or percent-encoded. */
function purposeOf({ headers }: PlainRequest): { purpose?: string } {
  const purpose = headers.get('x-purpose');
  return purpose ? { purpose: unescape(Buffer.from(purpose, 'latin1').toString()) } : {};
}

async function inputOf({ from, parameters }: EndpointSpec, incoming: Incoming): Promise<object> {
  if (from === 'file') return { ...(await fileBody(incoming, true)), ...incoming.path };
  if (from === 'body') return { ...((await jsonBody(incoming)) as object), ...incoming.path };
  // A purpose may name a person, so it is never taken from the address.
  const { purpose, ...params } = incoming.params;
  const known = Object.entries(params).filter(([name]) => !parameters || name in parameters.shape);
  return { ...Object.fromEntries(known), ...purposeOf(incoming.request) };
}

/** A documented route of the API. Its input is the use case's, and its answer is the use case's result. */
export function endpoint<Input, Result>(
  useCase: UseCase<Input, Result>,
  spec: EndpointSpec<Result>,
): Endpoint {
  const handler = apiRoute(useCase, {
    input: (incoming) => inputOf(spec, incoming),
    respond: spec.respond ?? ((result) => Response.json(result ?? {}, { status: spec.status })),
  });
  if (spec.shortcut)
    shortcuts.set(spec.shortcut, (request) => handler(request, { params: Promise.resolve({}) }));
  return Object.assign(handler, { useCase, spec });
}

export function pageSchema(item: z.ZodType): z.ZodType {
  const next = z.string().nullable().describe('The `cursor` of the next page, or null on the last one.');
  return z.object({ items: z.array(item), next });
}

/** Serves a screen's list by cursor, in one fixed order. */
export function listEndpoint<Input>(
  useCase: UseCase<Input, Page<{ id: string }>>,
  { item, ...spec }: Pick<EndpointSpec, 'summary' | 'description' | 'example'> & { item: z.ZodType },
): Endpoint {
  const { sort, order, page, ...filters } = (useCase.input as z.ZodObject<z.ZodRawShape>).shape;
  return endpoint(useCase, {
    ...spec,
    from: 'query',
    parameters: z.object(filters),
    response: pageSchema(item),
    respond: ({ items, total }) =>
      Response.json({ items, next: total > PAGE_SIZE ? (items.at(-1)?.id ?? null) : null }),
  });
}

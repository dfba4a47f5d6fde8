import { IDEMPOTENCY_KEY } from '@/app/_lib/idempotency';
import { clientRoles } from '@/domain/accounts';
import { groupOf, scopeOf } from '@/domain/api';
import { may, visitor } from '@/domain/permissions';
import { messages } from '@/messages';
import type { Locale } from '@/messages/catalogue';
import { type JsonSchema, jsonSchemaOf, without } from './json-schema';
import type { Route } from './routes';

export interface Parameter {
  name: string;
  in: 'path' | 'query' | 'header';
  required: boolean;
  description?: string;
  schema: JsonSchema;
  example?: unknown;
}

type Content = Record<string, { schema: JsonSchema; example?: object }>;

export interface Operation {
  operationId: string;
  tags: string[];
  summary: string;
  description?: string;
  security: Record<string, string[]>[];
  'x-roles': string[];
  'x-scope'?: string;
  parameters: Parameter[];
  requestBody?: { required: true; content: Content };
  responses: Record<string, { description?: string; content?: Content; $ref?: string }>;
}

function pathNames(path: string): string[] {
  return path.match(/(?<=\{)\w+/g) ?? [];
}

function parametersOf(
  { method, path, endpoint: { spec } }: Route,
  input: JsonSchema,
  locale: Locale,
): Parameter[] {
  const notes = messages[locale].apiReference.headers;
  const properties = (input.properties ?? {}) as Record<string, JsonSchema>;
  const examples = (spec.example ?? {}) as Record<string, unknown>;
  const header = (name: string, description: string, schema: JsonSchema = { type: 'string' }): Parameter => ({
    name,
    in: 'header',
    required: false,
    description,
    schema,
  });

  const parameters = pathNames(path).map((name): Parameter => ({
    name,
    in: 'path',
    required: true,
    schema: properties[name] ?? { type: 'string' },
  }));
  for (const [name, schema] of Object.entries(spec.from === 'body' ? {} : properties)) {
    if (pathNames(path).includes(name)) continue;
    const required = input.required?.includes(name) ?? false;
    if (name === 'purpose') parameters.push({ ...header('X-Purpose', notes.purpose), required });
    else parameters.push({ name, in: 'query', required, schema, example: examples[name] });
  }
  if (spec.from === 'file') parameters.push(header('X-File-Name', notes.fileName));
  if (method !== 'get') {
    parameters.push(
      header('Idempotency-Key', notes.idempotency, { type: 'string', pattern: IDEMPOTENCY_KEY.source }),
    );
  }
  return parameters;
}

function bodyOf({ path, endpoint: { spec } }: Route, input: JsonSchema): Operation['requestBody'] {
  if (spec.from === 'query') return undefined;
  const content: Content =
    spec.from === 'file'
      ? { 'application/octet-stream': { schema: {} } }
      : { 'application/json': { schema: without(input, pathNames(path)), example: spec.example } };
  return { required: true, content };
}

export function operationOf(route: Route, locale: Locale): Operation {
  const { useCase, spec } = route.endpoint;
  const input = jsonSchemaOf(spec.parameters ?? useCase.input, 'input', locale);
  const isPublic = may(visitor, useCase.permission);
  const scope = scopeOf(route.path);
  const problem = { $ref: '#/components/responses/Problem' };
  return {
    operationId: useCase.event,
    tags: [groupOf(route.path)],
    summary: spec.summary,
    description: spec.description,
    security: isPublic ? [{}, { apiKey: [] }] : [{ apiKey: [] }],
    'x-roles': isPublic ? ['public'] : clientRoles.filter((role) => may({ role }, useCase.permission)),
    'x-scope': scope === 'any' ? undefined : scope,
    parameters: parametersOf(route, input, locale),
    requestBody: bodyOf(route, input),
    responses: {
      [spec.status ?? 200]: {
        description: messages[locale].apiReference.answer,
        content: {
          [spec.mediaType ?? 'application/json']: { schema: jsonSchemaOf(spec.response, 'output', locale) },
        },
      },
      '4XX': problem,
      '5XX': problem,
    },
  };
}

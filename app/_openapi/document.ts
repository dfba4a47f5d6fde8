import { problemSchema } from '@/app/_lib/responses';
import { IDEMPOTENCY_HOURS } from '@/domain/api';
import { messages } from '@/messages';
import type { Locale } from '@/messages/catalogue';
import { jsonSchemaOf } from './json-schema';
import { type Operation, operationOf } from './operation';
import { routes } from './routes';

export interface OpenApiDocument {
  openapi: string;
  info: { title: string; version: string; description: string };
  servers: { url: string }[];
  paths: Record<string, Record<string, Operation>>;
  components: object;
}

/** What holds for every operation. */
export function conventions(locale: Locale): { title: string; text: string }[] {
  return Object.values(messages[locale].apiReference.conventions).map(({ title, text }) => ({
    title,
    text: text.replace('{hours}', String(IDEMPOTENCY_HOURS)),
  }));
}

function components(locale: Locale): object {
  const text = messages[locale].apiReference;
  return {
    securitySchemes: { apiKey: { type: 'http', scheme: 'bearer', description: text.conventions.keys.text } },
    schemas: { Problem: jsonSchemaOf(problemSchema, 'output', locale) },
    responses: {
      Problem: {
        description: text.conventions.problems.text,
        headers: { 'Retry-After': { description: text.headers.retryAfter, schema: { type: 'integer' } } },
        content: { 'application/problem+json': { schema: { $ref: '#/components/schemas/Problem' } } },
      },
    },
  };
}

/** The technical specification of art. 26(4), made from the schemas that the routes themselves use. */
export function openApiDocument(locale: Locale): OpenApiDocument {
  const paths: OpenApiDocument['paths'] = {};
  for (const route of routes) (paths[route.path] ??= {})[route.method] = operationOf(route, locale);
  const description = conventions(locale)
    .map(({ title, text }) => `**${title}.** ${text}`)
    .join('\n\n');
  return {
    openapi: '3.1.0',
    info: { title: messages[locale].apiReference.name, version: '1', description },
    servers: [{ url: '/' }],
    paths,
    components: components(locale),
  };
}

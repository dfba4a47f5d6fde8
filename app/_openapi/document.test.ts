import { Validator } from '@seriousme/openapi-schema-validator';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { scopeOf } from '@/domain/api';
import * as f from '@/domain/fields';
import { strictRecord } from '@/domain/record';
import { locales } from '@/messages/catalogue';
import { contractOf } from '@/testing/contract';
import { openApiDocument } from './document';
import { jsonSchemaOf } from './json-schema';
import { routes } from './routes';

const served = (locale: (typeof locales)[number]) => JSON.parse(JSON.stringify(openApiDocument(locale)));
const named = routes.map((route) => [`${route.method} ${route.path}`, route] as const);

test.each(locales)('a standard validator accepts the document in %s', async (locale) => {
  const validator = new Validator();
  expect(await validator.validate(served(locale))).toEqual({ valid: true });
  expect(validator.version).toBe('3.1');
});

test('the routes are found, and no two operations share an id', () => {
  expect(named.map(([name]) => name)).toEqual(
    expect.arrayContaining(['post /api/v1/uploads', 'get /api/v1/uploads/{id}']),
  );
  const ids = routes.map(({ endpoint }) => endpoint.useCase.event);
  expect(ids).toEqual([...new Set(ids)]);
});

test('every route belongs to a scope', () => {
  expect(routes.map(({ path }) => path).filter((path) => !scopeOf(path))).toEqual([]);
});

test.each(named.filter(([, { endpoint }]) => endpoint.spec.example))(
  'the example of %s passes the rules of its input',
  (_, { path, endpoint: { useCase, spec } }) => {
    const { error } = useCase.input.safeParse(spec.example, { reportInput: true });
    const inExample = ({ field }: { field: string }) => field !== 'purpose' && !path.includes(`{${field}}`);
    expect(f.fieldProblems(error?.issues ?? []).filter(inExample)).toEqual([]);
  },
);

test('a field is described by its kind', () => {
  const schema = strictRecord({
    name: f.text(30),
    seats: f.integer(1, 99).orEmpty(),
    validTo: f.day,
    kind: f.choice('kind', ['1', '2']),
  });
  expect(jsonSchemaOf(z.array(schema), 'input', 'en').items).toMatchObject({
    properties: {
      name: { title: 'Name', type: 'string', maxLength: 30 },
      seats: { type: ['integer', 'null'], minimum: 1, maximum: 99 },
      validTo: { type: 'string', format: 'date' },
      kind: { enum: [1, 2, '1', '2'] },
    },
    required: ['name', 'validTo', 'kind'],
    additionalProperties: false,
  });
});

test('an answer that departs from the document is caught', () => {
  const departures = (status: number, body: object) =>
    contractOf(served('en'))('get', '/api/v1/public/carriers', {
      status,
      headers: { 'content-type': 'application/json' },
      body,
    });
  expect(departures(200, { items: [], next: null })).toEqual([]);
  expect(departures(200, { items: [], next: null, total: 0 })).toHaveLength(1);
  expect(departures(201, { items: [], next: null })).toHaveLength(1);
  expect(departures(404, {})).toHaveLength(1);
});

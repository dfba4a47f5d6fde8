import fc from 'fast-check';
import { expect, test } from 'vitest';
import { z } from 'zod';
import * as fuzz from '@/testing/fuzz';
import { configNames, readConfig } from './config';
import { amount, type Field, fieldProblems, Invalid } from './fields';
import { bookmarkAt, turnFields } from './listing';
import { fromCents, toCents } from './money';
import { offenceService, vehicleService } from './mvr';
import { offenceCategory } from './offences';
import { isSameNumber } from './policy-number';
import { quickReader, type RecordSchema } from './record';
import { parseScaleJson, scaleSchema } from './scales';
import { readInstant } from './time';

const { fuzzed, mistyped } = fuzz;

const SAMPLES = [
  ...[
    '7523169263',
    '000694286',
    '68134',
    '07',
    '1',
    '300',
    '-1 234,50',
    'true',
    'Пример ООД',
    'BG',
    'EUR',
    'лв.',
  ],
  ...[
    '2026-03-29',
    '31.12.2026 г.',
    '2026-10-25T03:30',
    '2999-12-31T23:59:59.999-12:00',
    '11.2026',
    '2026Q1',
  ],
  ...['св 1234 нр', 'WVWZZZ1JZXW000001', 'BG/99/126000000001-GM', 'ZZZ500', 'ABCD-EFGH-JKMN', 'обл. София'],
  ...['a@b.example', 'www.b.example/a', 'after~2026-01-01~7', '019b1a00-0000-7000-8000-000000000000'],
];
const anyText = mistyped(fc.constantFrom(...SAMPLES));

// Every schema that this folder exports is fuzzed, so that a new one cannot be forgotten.
const modules = Object.values(import.meta.glob<object>(['./**/*.ts', '!**/*.test.ts'], { eager: true }));
const schemas = [
  ...modules.flatMap((module) => Object.entries(module)),
  ...Object.entries({
    ...turnFields,
    vehicleAnswer: vehicleService.answer,
    offenceAnswer: offenceService.answer,
  }),
].filter((entry): entry is [string, z.ZodType] => entry[1] instanceof z.ZodType);

const fields = new Set<Field>();
const inputs = new Map<unknown, fc.Arbitrary<unknown>>();
const junk = fc.oneof(anyText, fc.constantFrom(null, undefined, 0, -1.5, 1e21, true, [], {}, [null]));

/** Input of the schema's own shape, mostly sound, so that the rules across fields are reached. */
function inputOf(schema: unknown): fc.Arbitrary<unknown> {
  const input = inputs.get(schema) ?? fc.oneof({ weight: 15, arbitrary: soundInputOf(schema) }, junk);
  inputs.set(schema, input);
  return input;
}

function soundInputOf(schema: unknown): fc.Arbitrary<unknown> {
  if (schema instanceof z.ZodType && 'kind' in schema) {
    const field = schema as Field;
    fields.add(field);
    const listed = 'values' in field.kind ? field.kind.values : [];
    const sound = ['', ...listed, ...SAMPLES].filter((text) => !(field.read?.(text) instanceof Invalid));
    return sound.length > 0 ? fc.constantFrom(...sound) : anyText;
  }
  if (schema instanceof z.ZodObject)
    return fc.record(
      Object.fromEntries(Object.entries(schema.shape).map(([key, one]) => [key, inputOf(one)])),
    );
  if (schema instanceof z.ZodArray) return fc.array(inputOf(schema.element), { maxLength: 2 });
  if (schema instanceof z.ZodUnion) return fc.oneof(...schema.options.map(inputOf));
  if (schema instanceof z.ZodEnum) return fc.constantFrom(...schema.options);
  if (schema instanceof z.ZodLiteral) return fc.constantFrom(...schema.values);
  if (schema instanceof z.ZodPipe) return soundInputOf(schema.in);
  if (schema instanceof z.ZodNumber) return fc.nat(9);
  if (schema instanceof z.ZodBoolean) return fc.boolean();
  if (schema instanceof z.ZodUUID) return fc.uuid();
  const inner = schema instanceof z.ZodType && 'innerType' in schema.def && schema.def.innerType;
  return inner ? fc.option(soundInputOf(inner), { nil: undefined }) : fc.constantFrom(...SAMPLES);
}

const requests = fc.oneof(
  ...schemas.map(([name, schema]) =>
    fc.tuple(
      fc.constant(name),
      fc.constant(() => schema),
      inputOf(schema),
    ),
  ),
);

test('every schema gives a value or worded problems, whatever it is sent', () => {
  const property = fc.property(fc.noBias(requests), ([, schema, input]) => {
    const { error } = schema().safeParse(input, { reportInput: true });
    fieldProblems(error?.issues ?? []).forEach(fuzz.expectWorded);
  });
  fc.assert(property, fuzzed(1500));
});

test('every field gives a worded problem, or a value that can be stored and reads as itself', () => {
  const property = fc.property(anyText, (text) => {
    for (const { read } of fields) {
      const value = read?.(text);
      if (value instanceof Invalid) fuzz.expectWorded(value);
      else fuzz.expectStorable(value);
      if (typeof value === 'string' && read?.(value) !== value) expect(read?.(value)).toBe(value);
    }
  });
  fc.assert(property, fuzzed(100));
});

test.each([
  ['dots', `a${'.'.repeat(60_000)}@`],
  ['digits', `${'0'.repeat(60_000)}x`],
  ['spaces', `a${' '.repeat(60_000)}@`],
  ['combining marks', `a${'\u0301'.repeat(30_000)}${'\u0316'.repeat(30_000)}`],
])('every field reads a long run of %s in time that follows its length', async (_, text) => {
  // Most fields are made by a few functions, and those of one make answer the samples alike.
  const unlike = new Map(
    [...fields].map((field) => [JSON.stringify(SAMPLES.map((one) => field.read?.(one))), field]),
  );
  for (const { read } of unlike.values()) await fuzz.expectQuick(() => read?.(text));
});

test('the quick reader of a file’s rows accepts only what the schema does, and as the same values', () => {
  const records = schemas.flatMap(([name, schema]) => {
    if (!(schema instanceof z.ZodObject)) return [];
    const [read, keys] = [quickReader(schema as RecordSchema), Object.keys(schema.shape)];
    const check = (texts: string[]): void => {
      const values = read(texts);
      const input = Object.fromEntries(keys.map((key, index) => [key, texts[index]]));
      if (values) expect(schema.safeParse(input).data, name).toEqual(values);
    };
    const texts = keys.map((key) =>
      soundInputOf(schema.shape[key]).map((one) => (typeof one === 'string' ? one : '')),
    );
    return fc.tuple(fc.constant(check), fc.tuple(...texts));
  });
  fc.assert(
    fc.property(fc.noBias(fc.oneof(...records)), ([check, texts]) => check(texts)),
    fuzzed(500),
  );
});

test('a scale file is read or refused', async () => {
  const files = mistyped(inputOf(scaleSchema).map((scale) => JSON.stringify(scale ?? null, null, 1)));
  const property = fc.asyncProperty(files, async (text) => {
    const { value } = await fuzz.outcomeOf(() => parseScaleJson(text));
    const { data, error } = scaleSchema.safeParse(value, { reportInput: true });
    fuzz.expectStorable([data, fieldProblems(error?.issues ?? [])]);
  });
  await fc.assert(property, fuzzed(150));
});

test('an unknown key is named in characters that the database can hold', () => {
  const { error } = z.strictObject({}).safeParse({ '\0\ud800': 1 });
  expect(fieldProblems(error!.issues)).toEqual([{ field: '␀\uFFFD', code: 'unknown-field' }]);
});

test('a category of offence is one however its spaces and letters were typed', () => {
  expect(offenceCategory.parse('Без\u00a0 ПРОБА и\u0306')).toBe('без проба й');
});

test('a setting is read or refused', async () => {
  const names = fc.constantFrom(...configNames);
  const values = mistyped(fc.constantFrom('https://a.example:8443/b', 'http://[::1]', '3000', 'here'));
  // An environment holds no null character and no half of a pair.
  const property = fc.asyncProperty(names, values, async (name, value) => {
    await fuzz.outcomeOf(() => readConfig({ [name]: value.replaceAll('\0', '').toWellFormed() }));
  });
  await fc.assert(property, fuzzed(150));
});

test('what the portal writes, it reads back: amounts, times, bookmarks and policy numbers', () => {
  const time = fc.date({ min: new Date('1000-01-01'), max: new Date('2999-12-31'), noInvalidDate: true });
  const cents = fc.bigInt(1n - 10n ** 14n, 10n ** 14n - 1n);
  const number = fc.stringMatching(/^BG\/\d\d\/(1|FI)\d{8}(-GM)?$/);
  const property = fc.property(cents, time, fc.uuid(), number, (sum, at, id, policy) => {
    expect(toCents(amount().parse(fromCents(sum)))).toBe(sum);
    expect(readInstant(at.toISOString(), 'start')).toEqual(at);
    expect(turnFields.bookmark.parse(bookmarkAt('after', [policy, id]))).toEqual({
      isBefore: false,
      sortedBy: policy,
      id,
    });
    expect(isSameNumber(policy, ` ${policy.replace('B', 'в').replaceAll('/', ' / ').toLowerCase()}`)).toBe(
      true,
    );
  });
  fc.assert(property, fuzzed(100));
});

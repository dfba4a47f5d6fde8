import { z } from 'zod';
import type { Field, FieldKind } from '@/domain/fields';
import { codeLabel, fieldLabel, messages } from '@/messages';
import type { Locale } from '@/messages/catalogue';

export type JsonSchema = z.core.JSONSchema.JSONSchema;

type Direction = 'input' | 'output';

const TEXT_FORMATS: Partial<Record<string, string>> = { email: 'email', url: 'uri' };

function describeKind(kind: FieldKind, io: Direction, locale: Locale): JsonSchema {
  const notes = messages[locale].apiReference.kinds;
  const isInput = io === 'input';
  switch (kind.type) {
    case 'text':
      return {
        type: 'string',
        maxLength: kind.max,
        format: isInput ? TEXT_FORMATS[kind.input ?? ''] : undefined,
      };
    case 'identifier':
      return { type: 'string', maxLength: kind.max, description: kind.numbering && notes.numbered };
    case 'settlement':
      return { type: 'string', pattern: '^\\d{5}$', description: notes.settlement };
    case 'date':
      return { type: 'string', format: 'date' };
    case 'time':
      return isInput ? { type: 'string', description: notes.time } : { type: 'string', format: 'date-time' };
    case 'integer':
      return { type: 'integer', minimum: kind.min, maximum: kind.max };
    case 'flag':
      return { type: 'boolean' };
    case 'amount':
      return { type: 'string', pattern: '^-?\\d{1,12}(\\.\\d{1,2})?$', description: notes.amount };
    case 'country':
      return { type: 'string', enum: [...kind.values], description: notes.country };
    case 'choice':
      return isInput && kind.values.every((value) => /^\d+$/.test(value))
        ? {
            type: ['integer', 'string'],
            enum: [...kind.values.map(Number), ...kind.values],
            description: kind.values
              .map((value) => `${value}: ${codeLabel(kind.list, value, locale)}`)
              .join('; '),
          }
        : { type: 'string', enum: [...kind.values] };
  }
}

function isField(schema: object): schema is Field {
  return 'kind' in schema;
}

function describeField({ kind, required }: Field, io: Direction, locale: Locale): JsonSchema {
  const schema = describeKind(kind, io, locale);
  if (required) return schema;
  return {
    ...schema,
    type: [schema.type ?? [], 'null' as const].flat(),
    enum: schema.enum && [...schema.enum, null],
  };
}

/** The portal's label for these fits one screen only: an address's `line` is no line of insurance. */
const AMBIGUOUS_NAMES = ['line', 'note'];

function labelProperties({ properties = {} }: JsonSchema, locale: Locale): void {
  for (const [name, property] of Object.entries(properties)) {
    if (AMBIGUOUS_NAMES.includes(name)) continue;
    const title = fieldLabel(name, locale);
    // One field may serve under several names, so its schema is copied.
    if (typeof property === 'object' && title !== name) properties[name] = { title, ...property };
  }
}

/** A zod schema as JSON Schema. A field reads text by its own rules, which zod cannot see, so its kind describes it. */
export function jsonSchemaOf(schema: z.ZodType, io: Direction, locale: Locale): JsonSchema {
  const { $schema, ...described } = z.toJSONSchema(schema, {
    io,
    unrepresentable: 'any',
    override({ zodSchema, jsonSchema }) {
      if (isField(zodSchema)) {
        for (const key of Object.keys(jsonSchema)) Reflect.deleteProperty(jsonSchema, key);
        Object.assign(jsonSchema, describeField(zodSchema, io, locale));
      }
      if (zodSchema instanceof z.ZodDate) Object.assign(jsonSchema, { type: 'string', format: 'date-time' });
      // zod repeats a format as a long pattern, and bounds every integer.
      if (jsonSchema.format) delete jsonSchema.pattern;
      if (jsonSchema.minimum === Number.MIN_SAFE_INTEGER) delete jsonSchema.minimum;
      if (jsonSchema.maximum === Number.MAX_SAFE_INTEGER) delete jsonSchema.maximum;
    },
  });
  return JSON.parse(JSON.stringify(described), (_, value: unknown) => {
    if (typeof value === 'object' && value !== null) labelProperties(value as JsonSchema, locale);
    return value;
  }) as JsonSchema;
}

/** An object's schema, or each of its alternatives, without some properties. */
export function without(schema: JsonSchema, names: string[]): JsonSchema {
  const { properties, required, anyOf, oneOf } = schema;
  const isKept = (name: string): boolean => !names.includes(name);
  return {
    ...schema,
    properties: properties && Object.fromEntries(Object.entries(properties).filter(([name]) => isKept(name))),
    required: required?.filter(isKept),
    anyOf: anyOf?.map((option) => without(option, names)),
    oneOf: oneOf?.map((option) => without(option, names)),
  };
}

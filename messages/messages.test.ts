import { expect, test } from 'vitest';
import { registers } from '@/services/imports/registers';
import { codeLabel, fieldLabel, isProblemCode, messages } from '.';
import { locales } from './catalogue';

const subjects = import.meta.glob<Record<string, object>>(
  ['./*.ts', '!./{index,catalogue,compile,for-visitors}.ts', '!./*.{test,d}.ts'],
  { eager: true },
);
const sources = import.meta.glob<string>(
  ['../{app,cli,components,db,domain,formats,services}/**/*.{ts,tsx}', '!**/*.test.ts'],
  {
    query: '?raw',
    import: 'default',
    eager: true,
  },
);

function flatten(tree: object, prefix = ''): [string, string][] {
  return Object.entries(tree).flatMap(([key, value]) =>
    typeof value === 'string' ? [[prefix + key, value]] : flatten(value, `${prefix}${key}.`),
  );
}

test.each(['text', 'problems', 'events', 'fields', 'codes'])(
  'no key of %s is defined by two subjects',
  (list) => {
    const keys = Object.values(subjects).flatMap((subject) => Object.keys(subject[list] ?? {}));
    expect(keys.filter((key, index) => keys.indexOf(key) !== index)).toEqual([]);
  },
);

test('both languages of a message take the same values', () => {
  const valuesOf = (text: string) =>
    [...new Set([...text.matchAll(/\{(\w+)[,}]/g)].map(([, name]) => name))].sort();
  const english = new Map(flatten(messages.en));
  const differing = flatten(messages.bg).filter(
    ([key, text]) => String(valuesOf(text)) !== String(valuesOf(english.get(key)!)),
  );
  expect(differing).toEqual([]);
});

test('every problem that the code raises is worded', () => {
  const raising =
    /(?:\bcode: |new (?:f\.)?Invalid\(|(?:[fF]indings\.add|complain)\([^,()]+,\s*|\brefused\(|new Refusal\(\s*'[a-z-]+',\s*|refuseField\(\s*[\w']+,\s*)'([a-z][a-z-]+)'/g;
  const codes = Object.values(sources).flatMap((source) =>
    [...source.matchAll(raising)].map(([, code]) => code!),
  );
  // `custom` is zod's own code, and `usage` carries the English text of the command's help.
  expect(codes.length).toBeGreaterThan(100);
  expect(
    [...new Set(codes)].filter((code) => !['custom', 'usage'].includes(code) && !isProblemCode(code)),
  ).toEqual([]);
});

test.each(locales)('every kind of file and each of its columns has a label in %s', (locale) => {
  const fields = registers.flatMap(({ schema }) => Object.keys(schema.shape));
  expect(fields.filter((field) => fieldLabel(field, locale) === field)).toEqual([]);
  expect(registers.filter(({ name }) => codeLabel('importKind', name, locale) === name)).toEqual([]);
});

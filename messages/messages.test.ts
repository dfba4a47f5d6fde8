import { expect, test } from 'vitest';
import type { Field } from '@/domain/fields';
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

test('no message lacks a language, or has the other language in its place', () => {
  const english = new Map(flatten(messages.en));
  const prose = (text: string) => text.replace(/\{\w+(, \w+)*[,}]|\b(one|other) \{|Excel/g, '');
  const untranslated = flatten(messages.bg).filter(([key, bulgarian]) => {
    const [bg, en] = [prose(bulgarian), prose(english.get(key) ?? '')];
    const isEnglishInBulgarian = !/[а-я]/i.test(bg) && /\b[A-Z]?[a-z]{3,}\b/.test(bg);
    const isBulgarianInEnglish = /[а-я]{3}/i.test(en) && !/[a-z]/.test(en);
    return !bulgarian.trim() || !english.get(key)?.trim() || isEnglishInBulgarian || isBulgarianInEnglish;
  });
  expect(untranslated).toEqual([]);
});

test('every choice that a record’s field offers is worded', () => {
  const modules = import.meta.glob<Record<string, unknown>>(['../domain/**/*.ts', '!**/*.test.ts'], {
    eager: true,
  });
  const schemas = [
    ...Object.values(modules).flatMap(Object.values),
    ...registers.map(({ schema }) => schema),
  ];
  const choices = schemas
    .flatMap((schema) => Object.values<Partial<Field>>(schema?.shape ?? {}))
    .flatMap(({ kind }) =>
      kind?.type === 'choice' ? kind.values.map((code) => `${kind.list}.${code}`) : [],
    );
  const worded = new Map(flatten(messages.bg.codes));
  expect(choices.length).toBeGreaterThan(200);
  expect([...new Set(choices)].filter((choice) => !worded.has(choice))).toEqual([]);
});

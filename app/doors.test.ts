import { expect, test } from 'vitest';
import { guardOf } from './_lib/doors';

const sources = import.meta.glob<string>(['./**/*.{ts,tsx}', '!./**/*.test.ts'], {
  query: '?raw',
  import: 'default',
  eager: true,
});
const modules = import.meta.glob<Record<string, unknown>>(['./**/*.{ts,tsx}', '!./**/*.test.ts']);
const declaresActions = (source: string) => /^['"]use server['"]/.test(source);
const doors = Object.keys(sources).filter(
  (file) => /^[^_]*\/route\.tsx?$/.test(file) || declaresActions(sources[file]!),
);

test('the walk finds the doors', () => {
  expect(doors).toEqual(
    expect.arrayContaining(['./carriers/actions.ts', './api/v1/public/insurers/route.ts']),
  );
});

test.each(doors)('every handler of %s wraps a use case or is declared public', async (file) => {
  const handlers = Object.entries(await modules[file]!()).filter(([, value]) => typeof value === 'function');
  expect(handlers.length).toBeGreaterThan(0);
  expect(handlers.filter(([, handler]) => !guardOf(handler as object)).map(([name]) => name)).toEqual([]);
});

test('a shortcut is its own route’s path', () => {
  const declared = Object.entries(sources).flatMap(([file, source]) =>
    [...source.matchAll(/shortcut: '(.*)'/g)].map(([, path]) => [`.${path}/route.ts`, file]),
  );
  expect(declared.length).toBeGreaterThan(0);
  expect(declared.filter(([named, file]) => named !== file)).toEqual([]);
});

test('no server action hides inside another file', () => {
  const hiding = Object.entries(sources).filter(([, source]) => /\n\s*['"]use server['"]/.test(source));
  expect(hiding.map(([file]) => file)).toEqual([]);
});

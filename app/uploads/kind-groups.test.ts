import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { registers } from '@/services/imports/registers';
import { kindGroups, listPageOf, recordPageOf } from './kind-groups';

const names = registers.map(({ name }) => name);

test('every kind of file or export is offered, in one group', () => {
  expect(kindGroups.flatMap(({ pages }) => Object.keys(pages)).sort()).toEqual(names.toSorted());
});

test('an upload links only to pages that exist', () => {
  const paths = names.flatMap((name) => [listPageOf(name), recordPageOf(name, '[id]') ?? '']);
  expect(paths.filter((path) => !existsSync(`app${path}/page.tsx`))).toEqual([]);
});

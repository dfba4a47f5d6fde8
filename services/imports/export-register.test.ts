import { desc, eq } from 'drizzle-orm';
import fc from 'fast-check';
import { beforeAll, expect, test } from 'vitest';
import { database } from '@/db/connection';
import { journalEntries } from '@/db/schema/journal';
import { addDays } from '@/domain/time';
import { person } from '@/testing/callers';
import { withDatabase } from '@/testing/database';
import { exportBytes, exported, load } from '@/testing/imports';
import { seeded } from '@/testing/seed';
import { inventEik } from '../demo/invent';
import { loadDemo } from '../demo/load-demo';
import { importKinds } from './kinds';

withDatabase();

const formats = ['csv', 'xlsx', 'json'];

beforeAll(() => loadDemo());

test.each(
  importKinds
    .filter(({ name }) => name !== 'settlements')
    .flatMap(({ name }) => formats.map((format) => [name, format])),
)("the demo's %s, exported as %s, import back unchanged", async (kind, format) => {
  const { length } = await exported(kind);
  expect(length).toBeGreaterThan(0);
  expect(await load(kind, await exportBytes(kind, format))).toMatchObject({
    added: 0,
    changed: 0,
    unchanged: length,
    refused: [],
  });
});

test('whatever text is stored, export then import changes nothing', async () => {
  const awkward = fc.constantFrom(
    ...'=+-@\'";,\\ \n\t0.',
    'Общо',
    'Я',
    'ß',
    '😀',
    '_x000D_',
    '<&>',
    '1E5',
    '01.02.2020',
    'null',
  );
  const words = fc.array(awkward, { minLength: 1, maxLength: 6 }).map((parts) => parts.join(''));
  const day = fc.integer({ min: 0, max: 40_000 }).map((offset) => addDays('1950-01-01', offset));
  const row = fc.record({
    category: words,
    notes: fc.option(words),
    information_centre: fc.option(words),
    received_on: fc.option(day),
  });

  await fc.assert(
    fc.asyncProperty(fc.array(row, { minLength: 20, maxLength: 40 }), async (rows) => {
      const file = Buffer.from(JSON.stringify(rows.map((values) => ({ country: 'SE', ...values }))));
      expect((await load('exempt-vehicles', file, { skipRefused: true })).added).toBeGreaterThan(0);
      const { length } = await exported('exempt-vehicles');
      for (const format of formats) {
        const report = await load('exempt-vehicles', await exportBytes('exempt-vehicles', format));
        expect(report).toMatchObject({ added: 0, changed: 0, unchanged: length, refused: [], warnings: [] });
      }
    }),
    { ...seeded, numRuns: 6 },
  );
});

test('an export holds all that the filters match, and the journal names every record of it', async () => {
  const rows = Array.from(
    { length: 5100 },
    (_, index) => `${inventEik(20_000 + index)},ГОЛЯМ износ,X-${index}`,
  );
  await load('carriers', ['eik,name,licence_number', ...rows].join('\n'));
  const bureau = person('bureau');
  expect(await exported('carriers', { filters: { q: 'голям' } }, bureau)).toHaveLength(5100);
  const entries = await database()
    .select()
    .from(journalEntries)
    .where(eq(journalEntries.actorId, bureau.actor.id!))
    .orderBy(desc(journalEntries.id));
  expect(new Set(entries.flatMap(({ records }) => records)).size).toBe(5100);
});

test('an export of personal data needs a purpose, and the journal names the persons', async () => {
  const kfn = person('kfn');
  await expect(exported('offences', {}, kfn)).rejects.toMatchObject({
    fields: [{ field: 'purpose', code: 'required' }],
  });
  const [offence] = await exported('offences', { purpose: 'Проверка № 7' }, kfn);
  const entries = await database()
    .select()
    .from(journalEntries)
    .where(eq(journalEntries.purpose, 'Проверка № 7'));
  expect(entries.flatMap(({ persons }) => persons)).toContain(
    `${offence!.person_id_type}:${offence!.person_id}`,
  );
});

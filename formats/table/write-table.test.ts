import { read as readWorkbook } from '@e965/xlsx';
import fc from 'fast-check';
import { Temporal } from 'temporal-polyfill';
import { expect, test } from 'vitest';
import { fuzzed } from '@/testing/fuzz';
import { collect, columns, read } from './fixtures/read';
import type { ColumnType } from './types';
import { writeTable, type TableFormat } from './write-table';
import { checkFitsArchive } from './write/xlsx';

const headings = columns.filter(({ name }) => name !== 'currency');

async function written(format: TableFormat, ...batches: (string | null)[][][]): Promise<Buffer> {
  return Buffer.concat(await collect(writeTable(format, headings, batches)));
}

const awkward = fc.constantFrom(...'=+-@\'";,\t\n <&я😀\x01', '_x000D_', '_x0041', 'sep=');
const text = fc
  .string({ unit: fc.oneof(awkward, fc.string({ unit: 'grapheme', maxLength: 1 })) })
  .map((value) => value.trim() || null);
const instant = fc
  .oneof(
    fc.date({ min: new Date('1850-01-01'), max: new Date('2200-01-01'), noInvalidDate: true }).map(Number),
    fc.integer({ min: -2e9, max: 2e9 }).map((seconds) => seconds * 1000),
    fc.integer({ min: -8, max: 8 }).map((halves) => Date.parse('2026-10-25T01:00Z') + halves * 1_800_000),
  )
  .map((time) => new Date(time).toISOString());
const whole = fc.oneof(fc.bigInt(-999n, 999n), fc.bigInt(-(10n ** 18n), 10n ** 18n)).map(String);
const arbitraries: Record<ColumnType, fc.Arbitrary<string | null>> = {
  identifier: fc.stringMatching(/^\d{1,20}$/),
  text,
  date: instant.map((iso) => iso.slice(0, 10)),
  time: instant,
  amount: fc.tuple(whole, fc.stringMatching(/^\d\d[1-9]?$/)).map((parts) => parts.join('.')),
  integer: whole,
  flag: fc.boolean().map(String),
  choice: fc.constantFrom('DE', 'BG', '1'),
};
const row = fc.tuple(
  ...headings.map(({ type }) => (type === 'identifier' ? arbitraries[type] : fc.option(arbitraries[type]))),
);

function inUtc(time: string | null | undefined): string | null {
  if (!time) return null;
  const zoned = Temporal.ZonedDateTime.from(`${time}[Europe/Sofia]`);
  return new Date(zoned.epochMilliseconds).toISOString();
}

test.each(['csv', 'xlsx', 'json'] as const)(
  'whatever is written as %s reads back unchanged',
  async (format) => {
    await fc.assert(
      fc.asyncProperty(fc.array(fc.array(row, { maxLength: 6 }), { maxLength: 3 }), async (batches) => {
        const { layout, values } = await read(await written(format, ...batches));
        expect(layout.problems).toEqual([]);
        expect(values.map((value) => Object.values({ ...value, starts_at: inUtc(value.starts_at) }))).toEqual(
          batches.flat(),
        );
      }),
      fuzzed(150),
    );
  },
);

const sample = ['0014', '=1+1', '2019-03-12', '2019-03-12T10:00:00Z', '-1234.50', '3', 'true', 'BG'];

test('CSV suits Bulgarian Excel, and a formula stays text', async () => {
  expect(String(await written('csv', [sample]))).toBe(
    "\uFEFFeik;name;valid_from;starts_at;amount;seats;active;country\r\n0014;'=1+1;12.03.2019;12.03.2019 12:00:00;-1234,50;3;true;BG\r\n",
  );
});

test('.xlsx has identifiers as text, and typed dates and amounts', async () => {
  const book = readWorkbook(await written('xlsx', [sample]), { dense: true });
  expect(book.Sheets['Данни']!['!data']![1]!.map(({ t, v }) => [t, v])).toEqual([
    ['s', '0014'],
    ['s', '=1+1'],
    ['n', 43_536],
    ['n', 43_536.5],
    ['n', -1234.5],
    ['n', 3],
    ['b', true],
    ['s', 'BG'],
  ]);
});

test('JSON has amounts as strings, and real integers and booleans', async () => {
  const [object] = JSON.parse(String(await written('json', [sample])));
  expect(object).toMatchObject({ valid_from: '2019-03-12', amount: '-1234.50', seats: 3, active: true });
});

test('more rows than Excel holds are refused', async () => {
  await expect(written('xlsx', Array(1_048_576).fill(sample))).rejects.toMatchObject({
    code: 'too-many-rows-for-excel',
    params: { limit: 1_048_575 },
  });
});

test('a sheet is refused before its size passes the 32 bits that an archive has for it', () => {
  expect(() => checkFitsArchive(2 ** 32)).toThrow('too-large-for-excel');
});

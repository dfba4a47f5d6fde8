import { readFileSync } from 'node:fs';
import { CFB, utils, write } from '@e965/xlsx';
import fc from 'fast-check';
import { unzipSync, zipSync } from 'fflate';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import * as fuzz from '@/testing/fuzz';
import { CHUNK_BYTES } from './bytes';
import { cellReader, faultOf } from './cells/read-cell';
import { collect, columns, limits } from './fixtures/read';
import type { Row } from './grid';
import { openTable } from './open-table';
import { CsvParser } from './text/csv-parser';
import { JsonParser } from './text/json-parser';
import type { ColumnType } from './types';

const { cuts, damaged, fuzzed, inPieces, mistyped, outcomeOf } = fuzz;

const CANONICAL: Partial<Record<ColumnType, RegExp>> = {
  date: /^(\d{4}|\+010000)-\d\d-\d\d$/,
  time: /^(\d{4}|\+010000)-\d\d-\d\d(T\d\d:\d\d:\d\d(\.\d{3})?(Z|[+-]\d\d:\d\d)?)?$/,
  amount: /^-?(0|[1-9]\d*)\.\d\d+$/,
  integer: /^(0|-?[1-9]\d*)$/,
  flag: /^(true|false)$/,
};

/** Reads a file to its end, and checks all that would be stored or shown. */
function readAll(file: Uint8Array, lengths?: number[]) {
  return outcomeOf(async () => {
    const table = await openTable(fuzz.arriving(file, lengths), columns, { limits });
    const batches = await collect(table.records());
    const records = batches.flatMap((batch) => batch.records);
    const skipped = batches.flatMap((batch) => batch.skipped);
    [...table.layout.problems, ...skipped, ...records.flatMap((one) => one.problems)].forEach(
      fuzz.expectWorded,
    );
    fuzz.expectStorable([table.layout, records]);
    for (const { name, type } of columns) {
      const odd = records.find(({ values }) => values[name] && CANONICAL[type]?.test(values[name]) === false);
      if (odd) expect.fail(`${name} is ${odd.values[name]}`);
    }
    expect((await collect(table.rawRows())).flat()).toHaveLength(records.length);
    return { layout: table.layout, records, skipped };
  });
}

const sampleCell = fc.constantFrom(
  ...['', '000694286', '7.52E+09', 'Пример ООД', '"Име" ООД', '="007"', "'=1", 'Общо:', 'Изготвил', '#N/A'],
  ...[
    '12.03.2019 г.',
    '03/25/2019',
    '31.12.9999 24:00',
    '1 май 19',
    'May 1st, 2019',
    '1000-01-01T00:00+14:00',
  ],
  ...['1 234,56 лв.', '(1,234.50)', '€300', '1,234', '-0,00', '12', 'да', 'Германия', 'EUR'],
);
const cell = fc.oneof(sampleCell, mistyped(sampleCell));
const heading = fc.constantFrom(...columns.flatMap(({ name, labels }) => [name, ...labels]));
const table = fc
  .uniqueArray(fc.oneof({ weight: 4, arbitrary: heading }, mistyped(heading)), { minLength: 1, maxLength: 6 })
  .chain((header) => {
    const row = fc.array(cell, { minLength: header.length - 1, maxLength: header.length + 1 });
    return fc.array(row, { maxLength: 5 }).map((rows) => [header, ...rows]);
  });

const quoted = (text: string): string => `"${text.replaceAll('"', '""')}"`;
const csv = fc
  .tuple(table, fc.constantFrom(...';,\t|'), fc.constantFrom('\n', '\r\n', '\r'), fc.boolean())
  .map(([rows, delimiter, end, isQuoted]) =>
    rows.map((row) => (isQuoted ? row.map(quoted) : row).join(delimiter)).join(end),
  );
const literal = fc.oneof(
  cell.map((text) => JSON.stringify(text)),
  fc.stringMatching(/^(null|true|-?[1-9]\d{0,17}(\.\d{1,3})?(e-?\d{1,3})?)$/),
);
const json = fc
  .array(fc.array(fc.tuple(fc.oneof(heading, fuzz.awkward), literal), { maxLength: 4 }), { maxLength: 4 })
  .map((items) => items.map((pairs) => pairs.map(([key, value]) => `${JSON.stringify(key)}: ${value}`)))
  .map((items) => `[${items.map((pairs) => `{${pairs.join(', ')}}`).join(',\n')}]`);
const encoding = fc.constantFrom('utf-8', 'utf-8', 'utf-16le', 'utf-16be', 'windows-1251');
const textFile = fc
  .tuple(fc.oneof(csv, json, mistyped(csv), mistyped(json)), encoding, fc.boolean())
  .map(([text, name, addBOM]) => iconv.encode(text, name, { addBOM }));

test('a cell of any type is canonical text or a worded fault, and canonical text reads as itself', () => {
  const readers = columns.map((column) => [column.type, cellReader(column)] as const);
  const property = fc.property(mistyped(sampleCell), (text) => {
    for (const [type, read] of readers) {
      const reading = read(text);
      const code = faultOf(reading);
      if (code) fuzz.expectWorded({ code, params: { value: '', row: 1, column: '' } });
      if (typeof reading !== 'string' || !CANONICAL[type]) continue;
      expect(reading).toMatch(CANONICAL[type]);
      if (/^\d{4}/.test(reading) && reading[0] !== '0') expect(read(reading)).toBe(reading);
    }
  });
  fc.assert(property, fuzzed(500));
});

test('a text file is read or refused, and alike however its bytes arrive', async () => {
  const property = fc.asyncProperty(fc.oneof(textFile, damaged(textFile)), cuts, async (file, lengths) => {
    expect(await readAll(file, lengths)).toEqual(await readAll(file));
  });
  await fc.assert(property, fuzzed(150));
});

test('the parsers of CSV and JSON give the same wherever their text is cut', async () => {
  const asCsv = (pieces: Iterable<string>) => (): Row[] => {
    const [parser, rows] = [new CsvParser(';', limits), [] as Row[]];
    for (const piece of pieces) parser.write(piece, rows);
    parser.end(rows);
    return rows;
  };
  const asJson = (pieces: Iterable<string>) => () => {
    const parser = new JsonParser(limits);
    const items = [...pieces].flatMap((piece) => parser.write(piece));
    parser.end();
    return items;
  };
  const soup = fc.string({ unit: fc.constantFrom(...'";\r\n a\x1a'), maxLength: 20 });
  const texts = fc.oneof(
    fc.tuple(fc.constant(asCsv), fc.oneof(soup, mistyped(csv))),
    fc.tuple(fc.constant(asJson), mistyped(json)),
  );
  const property = fc.asyncProperty(texts, cuts, async ([parse, text], lengths) => {
    const whole = await outcomeOf<unknown>(parse([text]));
    for (const each of [lengths, [1]])
      expect(await outcomeOf<unknown>(parse(inPieces(text, each)))).toEqual(whole);
  });
  await fc.assert(property, fuzzed(300));
});

test('a damaged row is read or refused alike wherever a chunk of the file ends in it', async () => {
  const start = 'ЕИК;Наименование\n1;Пример\n';
  const tail = (name: string) =>
    damaged(fc.constant(iconv.encode('2;"Я""\r\nб"\r\n3;Проба\n4;Друго име\n', name)));
  const files = encoding.chain((name) => fc.tuple(fc.constant(name), tail(name)));
  const property = fc.asyncProperty(files, fc.nat(30), async ([name, end], shift) => {
    const width = name.startsWith('utf-16') ? 2 : 1;
    const readAfter = (bytes: number) => {
      const head = iconv.encode(start, name, { addBOM: true });
      const blank = `${' '.repeat(CHUNK_BYTES / 4)}\n`.padEnd((bytes - head.length) / width - 1);
      return readAll(Buffer.concat([head, iconv.encode(`${blank}\n`, name), end]));
    };
    expect(await readAfter(CHUNK_BYTES - shift * width)).toEqual(await readAfter(CHUNK_BYTES - 200));
  });
  await fc.assert(property, fuzzed(40));
});

const saved = (format: string): Buffer => readFileSync(new URL(`fixtures/saved.${format}`, import.meta.url));

const written = (bookType: 'xlsx' | 'xls' | 'biff5' | 'ods', rows: unknown[][]): Buffer =>
  write(utils.book_new(utils.aoa_to_sheet(rows), 'Данни'), { type: 'buffer', bookType, bookSST: true });

const small = (['xls', 'biff5'] as const).map((format) =>
  written(format, [
    ['name', 'amount', 'valid_from', 'active'],
    ['Пример', 1.5, { t: 'n', v: 43_536, z: 'dd.mm.yyyy' }, true],
  ]),
);

/** A checksum would stop every change before the sheet's reader, so the part is changed and packed again. */
const changedParts = fc.oneof(
  ...['xlsx', 'ods'].flatMap((format) => {
    const all = Object.entries(unzipSync(saved(format)));
    const parts = all.filter(([path]) => /^(content|xl\/(?!theme).*)\.(xml|rels)$/.test(path));
    return parts.map(([path, bytes]) => {
      const pieces = String(Buffer.from(bytes)).split(/("[^"<>]*"|(?<=>)[^<]+|<[^<>"]*>)/);
      const piece = fc.noBias(fc.nat(pieces.length - 1));
      const value = fc.oneof(fuzz.awkward, sampleCell).map((text) => text.replace(/[<&"\0]/g, ''));
      return fc
        .array(fc.tuple(piece, fc.oneof(piece, value)), { minLength: 1, maxLength: 4 })
        .map((edits) => {
          const changed = [...pieces];
          for (const [at, put] of edits) {
            const old = pieces[at]!;
            if (typeof put === 'number') changed[at] = pieces[put]![0] === old[0] ? pieces[put]! : old;
            else if (!/[<>=]/.test(old)) changed[at] = old[0] === '"' ? `"${put}"` : put;
          }
          return zipSync(
            { ...Object.fromEntries(parts), [path]: Buffer.from(changed.join('')) },
            { level: 0 },
          );
        });
    });
  }),
);

const changedRecords = damaged(
  fc.constantFrom(
    ...[saved('xls'), ...small].map((file) => {
      const container = CFB.read(file, { type: 'buffer' });
      return Buffer.from((CFB.find(container, '/Workbook') ?? CFB.find(container, '/Book')).content);
    }),
  ),
).map((stream): Buffer => {
  const container = CFB.utils.cfb_new();
  CFB.utils.cfb_add(container, 'Workbook', stream);
  return CFB.write(container, { type: 'buffer' });
});

const typedCell = fc.oneof(
  fc.record({
    t: fc.constant('n'),
    v: fc.double(),
    z: fc.constantFrom('General', 'dd/mm/yy', 'h:mm', '0 "лв."'),
  }),
  cell,
);
const madeUp = fc
  .tuple(fc.constantFrom('xlsx', 'xls', 'biff5', 'ods'), table, fc.array(typedCell, { maxLength: 6 }))
  .map(([format, rows, last]) => written(format, [...rows, last]));

test.each<[string, fc.Arbitrary<Uint8Array>, number]>([
  ['any cells', madeUp, 30],
  ['a damaged container', damaged(fc.constantFrom(...['xlsx', 'xls', 'ods'].map(saved), ...small)), 100],
  ['changed XML', changedParts, 60],
  ['damaged records', changedRecords, 150],
])('a workbook with %s is read or refused', async (_, files, runs) => {
  await fc.assert(
    fc.asyncProperty(files, (file) => fuzz.expectQuick(() => readAll(file))),
    fuzzed(runs),
  );
});

test.each([
  ['a code under a total', `name;eik\nА;1\n${`Общо;${'1'.repeat(31_000)} x\n`.repeat(9)}Общо;1`],
  [
    'a long fraction',
    `[${Array(9)
      .fill(`{"amount": 0.${'0'.repeat(31_000)}1}`)
      .join()}]`,
  ],
  [
    'combining marks',
    `name;country\n${`А;a${'\u0301'.repeat(15_000)}${'\u0316'.repeat(15_000)}\n`.repeat(9)}`,
  ],
])('%s takes time in proportion to its length', async (_, file) => {
  await fuzz.expectQuick(() => readAll(Buffer.from(file)));
});

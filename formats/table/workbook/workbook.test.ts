import { readFileSync } from 'node:fs';
import { CFB, utils, write, type CellObject } from '@e965/xlsx';
import { unzipSync, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { limits, outcomes, read } from '../fixtures/read';

function saved(format: string): Buffer {
  return readFileSync(new URL(`../fixtures/saved.${format}`, import.meta.url));
}

function workbook(
  bookType: 'xlsx' | 'xls' | 'biff5',
  rows: (string | number | CellObject)[][],
  date1904 = false,
): Buffer {
  const book = utils.book_new(utils.aoa_to_sheet(rows));
  book.Workbook = { WBProps: { date1904 } };
  return write(book, { type: 'buffer', bookType });
}

function xlsx(rows: string): Uint8Array {
  const header = '<row><c t="str"><v>name</v></c></row>';
  const sheet = `<worksheet><dimension ref="A1:XFD1048576"/><sheetData>${header}${rows}</sheetData></worksheet>`;
  return zipSync({ ...unzipSync(workbook('xlsx', [])), 'xl/worksheets/sheet1.xml': Buffer.from(sheet) });
}

function ods(...rows: [text: string, down: number, across: number][]): Uint8Array {
  const xml = rows.map(
    ([text, down, across]) =>
      `<table:table-row table:number-rows-repeated="${down}"><table:table-cell table:number-columns-repeated="${across}"><text:p>${text}</text:p></table:table-cell></table:table-row>`,
  );
  return zipSync({ 'content.xml': Buffer.from(`<table:table table:name="A">${xml.join('')}</table:table>`) });
}

describe.each(['xlsx', 'xls', 'ods'])('an .%s saved by LibreOffice', (format) => {
  test('gives its values from the visible sheet that matches best', async () => {
    const { layout, records, skipped } = await read(saved(format));
    expect(layout).toMatchObject({
      format,
      sheets: ['Указания', 'Стари', 'Данни'],
      sheet: 'Данни',
      headerRow: 3,
    });
    expect(layout.problems).toMatchObject([{ code: 'sheets-not-read', params: { sheets: 'Указания' } }]);
    expect(records.map(({ row, values }) => [row, ...Object.values(values)])).toEqual([
      [4, '000000019', 'Пример "А"\nЕООД', '2019-03-12', '2019-03-12T10:30:00', '0.30'],
      [5, '7523169263', 'Проба', '2019-03-12', '2019-03-12', '-1234.56'],
      [6, '14', `${'Дълго '.repeat(1500)}име`, null, '2019-03-12T00:00:00', null],
    ]);
    expect(records.flatMap(({ problems }) => problems)).toMatchObject([{ row: 6, code: 'error-cell' }]);
    expect(skipped).toMatchObject([{ row: 7 }]);
  });

  test('gives the sheet asked for, or names the sheets', async () => {
    expect(outcomes(await read(saved(format), { sheet: 'Стари' }), 'name')).toEqual(['Скрит']);
    await expect(read(saved(format), { sheet: 'Няма' })).rejects.toMatchObject({ code: 'unknown-sheet' });
  });

  test('is refused when cut short or over the limit', async () => {
    await expect(read(saved(format).subarray(0, 3000))).rejects.toMatchObject({ code: 'workbook-damaged' });
    await expect(
      read(saved(format), { limits: { ...limits, LIMIT_WORKBOOK_BYTES: 100 } }),
    ).rejects.toMatchObject({
      code: 'workbook-too-large',
      params: { limit: 100 },
    });
  });
});

describe.each(['xlsx', 'xls'] as const)('cells of an .%s', (format) => {
  test.each([
    [43_536, false],
    [42_074, true],
  ])('day %i is 12 March 2019 (1904 system: %s)', async (v, date1904) => {
    const file = workbook(format, [['valid_from'], [{ t: 'n', v, z: 'dd.mm.yyyy' }]], date1904);
    expect(outcomes(await read(file), 'valid_from')).toEqual(['2019-03-12']);
  });

  test('an identifier is plain digits, unless it was rounded or made a date', async () => {
    const file = workbook(format, [
      ['eik'],
      [1234567890123],
      [1234567890123456],
      [{ t: 'n', v: 43_536, z: 'd-mmm' }],
    ]);
    expect(outcomes(await read(file), 'eik')).toEqual([
      '1234567890123',
      'lost-digits',
      'identifier-became-date',
    ]);
  });

  test('a number matches a code, and its format gives its currency', async () => {
    const file = workbook(format, [
      ['amount', 'country'],
      [{ t: 'n', v: 1.234, z: '0.00 "лв."' }, 1],
    ]);
    expect((await read(file)).values).toEqual([{ amount: '1.234', currency: 'BGN', country: '1' }]);
  });
});

test('a workbook of Excel 95 is read', async () => {
  const file = workbook('biff5', [
    ['name', 'seats'],
    ['Demo', 3],
  ]);
  expect((await read(file)).values).toEqual([{ name: 'Demo', seats: '3' }]);
});

test('a formula without a stored value refuses its row, however large the declared range', async () => {
  const result = await read(xlsx('<row r="1048576"><c><f>B1</f></c></row>'));
  expect(result.records).toMatchObject([{ row: 1_048_576, problems: [{ code: 'uncalculated-formula' }] }]);
});

test('the unpacked size is measured, whatever the archive declares', async () => {
  const file = Buffer.from(xlsx('<row/>'.repeat(200_000)));
  const entry = file.lastIndexOf('xl/worksheets/sheet1.xml') - 46;
  file.writeUInt32LE(10, entry + 24);
  await expect(
    read(file, { limits: { ...limits, LIMIT_WORKBOOK_UNPACKED_BYTES: 1_000_000 } }),
  ).rejects.toMatchObject({
    code: 'workbook-unpacks-too-large',
    params: { limit: 1_000_000 },
  });
});

test('blank cells count against the unpacked size, in all sheets together', async () => {
  const blanks = (count: number) => [['name'], ...Array<string[]>(count).fill([' '.repeat(200)])];
  const book = utils.book_new(utils.aoa_to_sheet(blanks(300)));
  utils.book_append_sheet(book, utils.aoa_to_sheet(blanks(300)));
  const files = [
    ...(['xlsx', 'xls'] as const).map((bookType): Buffer =>
      write(book, { type: 'buffer', bookType, bookSST: true }),
    ),
    ods(...Array<[string, number, number]>(4).fill(['<text:s text:c="30000"/>', 1, 1])),
  ];
  for (const file of files) {
    await expect(
      read(file, { limits: { ...limits, LIMIT_WORKBOOK_UNPACKED_BYTES: 100_000 } }),
    ).rejects.toMatchObject({
      code: 'workbook-unpacks-too-large',
    });
  }
});

test('repeated blanks of an .ods are only counted', async () => {
  const { records } = await read(ods(['name', 1, 1], ['', 1_000_000, 1e9], ['А', 2, 1], ['', 1e12, 1e9]));
  expect(records.map(({ row }) => row)).toEqual([1_000_002, 1_000_003]);
});

test('a stored number that is blank or no number is not read as one', async () => {
  const file = xlsx('<row><c><v> </v></c></row><row><c><v>x</v></c></row>');
  expect(outcomes(await read(file), 'name')).toEqual(['error-cell']);
});

test('the name of a sheet is given in characters that the database can hold', async () => {
  const file = write(utils.book_new(utils.aoa_to_sheet([['name']]), 'А\0'), {
    type: 'buffer',
    bookType: 'xls',
  });
  expect((await read(file)).layout.sheets).toEqual(['А␀']);
});

function compound(name: string, content: Buffer): Buffer {
  const container = CFB.utils.cfb_new();
  CFB.utils.cfb_add(container, name, content);
  return CFB.write(container, { type: 'buffer' });
}

test('an .xls whose table of sectors outgrows its header is read', async () => {
  const { content } = CFB.find(
    CFB.read(workbook('xls', [['name'], ['Demo']]), { type: 'buffer' }),
    '/Workbook',
  );
  const file = compound('Workbook', Buffer.concat([Buffer.from(content)], 16_000_000));
  expect((await read(file)).values).toEqual([{ name: 'Demo' }]);
});

/** The workbook starts at its second sector, which leads back to its first. */
function looped(): Buffer {
  const file = compound('Workbook', Buffer.alloc(5000));
  const startAt = file.indexOf('Workbook', 0, 'utf16le') + 116;
  const first = file.readInt32LE(startAt);
  file.writeInt32LE(first + 1, startAt);
  file.writeInt32LE(first, 512 * (file.readInt32LE(76) + 1) + 4 * (first + 1));
  return file;
}

function withOverlongText(): Buffer {
  const file = workbook('biff5', [['name'], ['Demo']]);
  file.writeUInt16LE(30_000, file.indexOf('Demo') - 2);
  return file;
}

test.each([
  ['workbook-unpacks-too-large', ods(['name', 1, 1], ['А', 1e9, 1])],
  ['too-many-columns', ods(['А', 1, 1e9])],
  ['too-many-columns', xlsx('<row><c r="XFD2"><v>1</v></c></row>')],
  ['workbook-text-too-long', xlsx(`<row><c t="str"><v>${'x'.repeat(1_000_000)}</v></c></row>`)],
  ['workbook-too-deep', xlsx('<a>'.repeat(40))],
  ['workbook-damaged', looped()],
  ['workbook-damaged', withOverlongText()],
  ['workbook-encrypted', compound('EncryptedPackage', Buffer.alloc(16))],
  [
    'workbook-encrypted',
    zipSync({
      'content.xml': Buffer.alloc(16),
      'META-INF/manifest.xml': Buffer.from('<manifest:encryption-data/>'),
    }),
  ],
  ['not-a-table', zipSync({ 'letter.txt': Buffer.from('x') })],
])('a workbook is refused as %s', async (code, file) => {
  await expect(read(file)).rejects.toMatchObject({ code });
});

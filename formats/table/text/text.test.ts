import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { CHUNK_BYTES } from '../bytes';
import { limits, outcomes, read } from '../fixtures/read';

const clean = 'ЕИК;Наименование\n001;Пример\n002;Проба\n';
const ascii = `eik;name\n${'1;Demo\n'.repeat(40_000)}`;

describe('CSV', () => {
  test.each<[string, string | Buffer]>([
    ['a mark', `\uFEFF${clean}`],
    ['a second mark in the first cell', clean.replace('ЕИК', '\uFEFF"\uFEFFЕИК"')],
    ['UTF-16 LE', iconv.encode(clean, 'utf-16le', { addBOM: true })],
    ['UTF-16 BE', iconv.encode(clean, 'utf-16be', { addBOM: true })],
    ['UTF-16 without a mark', iconv.encode(clean, 'utf-16le')],
    ['windows-1251', iconv.encode(clean, 'windows-1251')],
    ['commas', clean.replaceAll(';', ',')],
    ['tabs', clean.replaceAll(';', '\t')],
    ['a sep= line', `sep=^\r\n${clean.replaceAll(';', '^')}`],
    ['mixed line ends', clean.replace('\n', '\r').replace('\n', '\r\n').trimEnd()],
    ['trailing empty columns', clean.replaceAll('\n', ';;;\n')],
  ])('reads the same with %s', async (_, file) => {
    const { records, layout } = await read(file);
    expect(layout.problems).toEqual([]);
    expect(records).toEqual([
      { row: 2, values: { eik: '001', name: 'Пример' }, problems: [] },
      { row: 3, values: { eik: '002', name: 'Проба' }, problems: [] },
    ]);
  });

  test('quotes hold line breaks and doubled quotes, and such a cell is one row', async () => {
    const { records } = await read('eik;name\n1;"А;\r\n""Б"""\n\n2;"Проба" ООД');
    expect(records.map(({ row, values }) => [row, values.name])).toEqual([
      [2, 'А;\n"Б"'],
      [4, '"Проба" ООД'],
    ]);
  });

  test('a row reads the same wherever a chunk ends in it', async () => {
    const row = '2;"Я""\r\nб"\r\n3;в';
    for (let shift = 0; shift <= Buffer.byteLength(row); shift += 1) {
      const blankRows = `${' '.repeat(1000)}\n`.repeat(4);
      const start = `eik;name\n${blankRows}`.padEnd(CHUNK_BYTES - shift - 1);
      const { records } = await read(`${start}\n${row}`);
      expect(records.map(({ row, values }) => [row, values.name])).toEqual([
        [7, 'Я"\nб'],
        [8, 'в'],
      ]);
    }
  });

  test.each(['ВиК ООД', '„БулИнс“', 'СA 1234 ВН', 'Петровић и Син', '«Demo» – 5 €', 'ул.№5, София–Юг'])(
    '%s alone is read as windows-1251',
    async (name) => {
      expect(outcomes(await read(iconv.encode(`eik;name\n1;${name}`, 'windows-1251')), 'name')).toEqual([
        name,
      ]);
    },
  );

  test('windows-1251 is recognised after a long run of ASCII', async () => {
    expect((await read(iconv.encode(`${ascii}2;Проба`, 'windows-1251'))).values.at(-1)?.name).toBe('Проба');
  });

  test.each([
    ['utf-8', 'windows-1251'],
    ['windows-1251', 'utf-8'],
  ])('%s followed by %s is refused at that row', async (first, second) => {
    const file = Buffer.concat([iconv.encode(clean, first), iconv.encode('3;Трети\n', second)]);
    await expect(read(file)).rejects.toMatchObject({ code: 'mixed-encoding', params: { row: 4 } });
  });

  test.each<[string, string | Buffer, object]>([
    ['an unclosed quote', 'eik;name\n1;"А\n2;Б', { code: 'unclosed-quote', params: { row: 2, column: 2 } }],
    [
      'a quote closed by a later row',
      'eik;name\n1;"А\n2;"Б"\n',
      { code: 'unclosed-quote', params: { row: 2 } },
    ],
    [
      'an endless line',
      `eik;name\n${'x'.repeat(500_000)}`,
      { code: 'cell-too-long', params: { limit: 32_000 } },
    ],
    ['501 columns', 'a;'.repeat(501), { code: 'too-many-columns', params: { limit: 500 } }],
    ['a Western code page', iconv.encode('eik;name\n1;München', 'cp1252'), { code: 'unknown-encoding' }],
    ['a DOS code page', iconv.encode(clean, 'cp866'), { code: 'unknown-encoding' }],
    ...['koi8-r', 'iso-8859-5', 'gbk', 'shift_jis', 'euc-kr'].map((name): [string, Buffer, object] => [
      `Cyrillic in ${name}`,
      iconv.encode(clean, name),
      { code: 'unknown-encoding' },
    ]),
    ['Chinese in GBK', iconv.encode('eik;name\n1;中国平安保险\n2;北京', 'gbk'), { code: 'unknown-encoding' }],
    [
      'the byte that windows-1251 lacks',
      Buffer.concat([iconv.encode(clean, 'windows-1251'), Buffer.from('3;\x98', 'latin1')]),
      { code: 'mixed-encoding', params: { row: 4 } },
    ],
    ['a PDF', '%PDF-1.7', { code: 'not-a-table' }],
    ['an empty file', '', { code: 'empty-table' }],
  ])('%s is refused', async (_, file, refusal) => {
    await expect(read(file)).rejects.toMatchObject(refusal);
  });

  test.each([
    ['LIMIT_RECORDS', 'too-many-records'],
    ['LIMIT_TEXT_FILE_BYTES', 'text-file-too-large'],
  ])('a refusal names %s', async (name, code) => {
    await expect(read(clean, { limits: { ...limits, [name]: 1 } })).rejects.toMatchObject({
      code,
      params: { limit: 1 },
    });
  });
});

describe('JSON', () => {
  test('keys may differ between objects, and numbers keep their digits', async () => {
    const result = await read(
      '[{"eik": 14}, {"name": "Общо", "amount": 12345678901234567.89, "active": true}]',
    );
    expect(result.records.map(({ row, values }) => [row, values])).toEqual([
      [1, { eik: '14', name: null, amount: null, active: null }],
      [2, { eik: null, name: 'Общо', amount: '12345678901234567.89', active: 'true' }],
    ]);
  });

  test('a number too large for a spreadsheet is an error, and not the word Infinity', async () => {
    expect(outcomes(await read('[{"eik": 1e999}]'), 'eik')).toEqual(['error-cell']);
  });

  test('a key is quoted in characters that the database can hold', async () => {
    expect((await read('[{"\\ud800": 1}]')).layout.headers).toMatchObject([{ text: '\uFFFD' }]);
    await expect(read('[{"\\u0000": 1, "\\u0000": 2}]')).rejects.toMatchObject({ params: { column: '␀' } });
  });

  test('an identifier given as a number past 15 digits is refused', async () => {
    expect(outcomes(await read('[{"eik": 1234567890123456}]'), 'eik')).toEqual(['lost-digits']);
  });

  test.each(['{"eik": 1}', '[{"eik": [1]}]', '[{"eik": 1}', '[{"eik": 1}] x', '[{"eik": 01}]'])(
    '%s is refused',
    async (file) => {
      await expect(read(file)).rejects.toMatchObject({ code: 'not-flat-json' });
    },
  );
});

import { describe, expect, test } from 'vitest';
import { outcomes, read } from '../fixtures/read';

async function column(name: string, ...cells: string[]) {
  return outcomes(await read([`name;${name}`, ...cells.map((cell) => `Проба;${cell}`)].join('\n')), name);
}

describe('dates', () => {
  test.each([
    '12.03.2019',
    '12.03.2019 г.',
    '12.03.2019г',
    '12.3.19',
    '12/03/2019',
    '2019-03-12',
    '12 март 2019',
    '12-ти Март 2019 г.',
    '12.III.2019',
    '12-Mar-19',
    'March 12, 2019',
    '12.03.2019 г. 23:15 ч.',
    '2019-03-11T22:30Z',
  ])('%s is 12 March 2019', async (cell) => {
    expect(await column('valid_from', cell)).toEqual(['2019-03-12']);
  });

  test.each(['29.02.2019', '43536', '12.03', '12.03.201', '12.03.2019 25:00', '1 мая 2019'])(
    '%s is refused',
    async (cell) => {
      expect(await column('valid_from', cell)).toEqual(['unreadable-date']);
    },
  );

  test.each([
    ['12.03.2019', '2019-03-12'],
    ['12.03.2019 9:05', '2019-03-12T09:05:00'],
    ['12/03/2019 12:05 AM', '2019-03-12T00:05:00'],
    ['31.12.2019 24:00', '2020-01-01T00:00:00'],
    ['2019-03-12T10:00:00.25Z', '2019-03-12T10:00:00.250Z'],
    ['2019-03-12 10:00:00+0200', '2019-03-12T10:00:00+02:00'],
  ])('the time %s is %s', async (cell, time) => {
    expect(await column('starts_at', cell)).toEqual([time]);
  });

  test.each([
    ['13/03/2019', '03/13/2019'],
    ['01.02.2019', '03.13.2019'],
  ])('a month-first column refuses the file: %s, %s', async (...cells) => {
    await expect(column('valid_from', ...cells)).rejects.toMatchObject({
      code: 'month-first',
      params: { row: 3, column: 'valid_from' },
    });
  });

  test('a dotted slip in a column that proves day-first refuses only its row', async () => {
    expect(await column('valid_from', '03.13.2019', '13.03.2019')).toEqual(['unreadable-date', '2019-03-13']);
  });
});

describe('numbers', () => {
  test.each([
    ['1 234,56', '1234.56'],
    ['1\u00a0234,56', '1234.56'],
    ['1234.56', '1234.56'],
    ['1.234,56', '1234.56'],
    ['1,234.56', '1234.56'],
    ['300 лв.', '300.00'],
    ['€300', '300.00'],
    ['-€1,5', '-1.50'],
    ['(20)', '-20.00'],
    ['0,125', '0.125'],
    ['1.234.567', '1234567.00'],
    ['12345678901234567,89', '12345678901234567.89'],
    ['1,234', 'ambiguous-number'],
    ['1,23,4', 'unreadable-number'],
    ['12 34', 'unreadable-number'],
    ['$300', 'unreadable-number'],
    ['#DIV/0!', 'error-cell'],
  ])('the amount %s gives %s', async (cell, amount) => {
    expect(await column('amount', cell)).toEqual([amount]);
  });

  test('the rest of the column settles a number that could mean two amounts', async () => {
    const far = Array<string>(12_000).fill('5');
    expect((await column('amount', '1,234', ...far, '2.50'))[0]).toBe('1234.00');
    expect((await column('amount', '1,234', '2,50'))[0]).toBe('1.234');
    expect((await column('amount', '1,234', '2,50', '2.50'))[0]).toBe('ambiguous-number');
  });

  test('an integer has no fraction', async () => {
    expect(await column('seats', '1 200', '07', '3,0', '3,5')).toEqual([
      '1200',
      '7',
      '3',
      'not-whole-number',
    ]);
  });

  test('a currency mark fills an empty or absent currency, and must agree with a given one', async () => {
    const given = await read('amount;currency\n300 лв.;\n€3;EUR\n€3;BGN');
    expect(outcomes(given, 'currency')).toEqual(['BGN', 'EUR', 'currency-disagrees']);
    expect(outcomes(await read('amount\n3\n€3'), 'currency')).toEqual([null, 'EUR']);
    expect((await read('amount\n3')).layout.present).toEqual(['amount']);
  });
});

test('flags and choices are read in either language, and a code wins over a label', async () => {
  expect(await column('active', 'да', 'YES', '1', 'Не', '0', '-1')).toEqual([
    'true',
    'true',
    'true',
    'false',
    'false',
    'unreadable-flag',
  ]);
  expect(await column('country', 'германия', 'Germany', 'de', 'DEU', '1', 'Марс')).toEqual([
    'DE',
    'DE',
    'DE',
    'DE',
    '1',
    'unknown-choice',
  ]);
});

test('an identifier keeps its zeros, and is refused once it has lost digits', async () => {
  expect(await column('eik', ' 0014 ', '="0014"', '7.52E+09', '7,52E+09', 'a\0b')).toEqual([
    '0014',
    '0014',
    'lost-digits',
    'lost-digits',
    'forbidden-character',
  ]);
});

test('a numeric code may have an empty fraction, but not one that could be thousands', async () => {
  const result = await read('name;country\nА;1.0\nБ;1,00\nВ;1.000');
  expect(outcomes(result, 'country')).toEqual(['1', '1', 'unknown-choice']);
});

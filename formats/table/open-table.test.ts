import { describe, expect, test } from 'vitest';
import { collect, columns, limits, outcomes, read, sourceOf } from './fixtures/read';
import { openTable } from './open-table';
import { writeTable } from './write-table';

describe('the header', () => {
  test('is found under title rows, in any case, order and alphabet', async () => {
    const { layout, records } = await read(
      'Справка, март\nЕИК\n\n" COMPANY\n name ";EИK;validFrom\nПроба;1;1.2.19',
    );
    expect(layout).toMatchObject({ headerRow: 4, problems: [] });
    expect(layout.headers[0]).toEqual({ text: 'COMPANY name', column: 'name', sample: 'Проба' });
    expect(records).toEqual([
      { row: 5, values: { eik: '1', name: 'Проба', valid_from: '2019-02-01' }, problems: [] },
    ]);
  });

  test('reports unknown, doubled and missing columns, but not the error column', async () => {
    const { layout } = await read('ЕИК;eik;Цвят;Грешка\n1;2;син;x');
    expect(layout.problems).toMatchObject([
      { code: 'unknown-column', severity: 'warning', params: { header: 'Цвят' } },
      { code: 'doubled-column', severity: 'error', column: 'eik' },
      { code: 'missing-column', severity: 'error', column: 'name' },
    ]);
  });

  test('is found when no column is known, and can be mapped by hand', async () => {
    const file = 'Справка,,\nНомер,Фирма,Цвят\n1,Проба,син';
    expect((await read(file)).layout.headerRow).toBe(2);
    const mapped = await read(file, { mapping: { Номер: 'eik', Фирма: 'name', Цвят: '' } });
    expect(mapped.layout.problems).toEqual([]);
    expect(mapped.values).toEqual([{ eik: '1', name: 'Проба' }]);
  });
});

test('a fixed value stands in for an absent column and for an empty cell', async () => {
  const { values } = await read('eik;name\n1;\n2;Б', { fixed: { name: 'А', country: 'Германия' } });
  expect(values).toEqual([
    { eik: '1', name: 'А', country: 'DE' },
    { eik: '2', name: 'Б', country: 'DE' },
  ]);
  const { layout } = await read('eik;name', { fixed: { country: 'Марс' } });
  expect(layout.problems).toMatchObject([{ code: 'unreadable-fixed-value', column: 'country' }]);
});

test('a row with more cells than headers is refused', async () => {
  expect(outcomes(await read('eik,name\n1,А\n2,Б, В'), 'name')).toEqual(['А', 'more-cells-than-headers']);
});

describe('a closing row', () => {
  const table = 'name;eik;amount\nПроба;123456789;5\n';

  test.each([
    'Общо:;;5',
    ';ВСИЧКО;1 005,00',
    'Total;1;5',
    'Общо превозвачи: 1',
    'Изготвил: И. Примеров',
    'Дата: 1.2.2019;;Подпис:',
  ])('%s is skipped with a warning', async (footer) => {
    const { records, skipped } = await read(table + footer);
    expect(records).toHaveLength(1);
    expect(skipped).toMatchObject([{ row: 3, severity: 'warning', code: 'closing-row-skipped' }]);
  });

  test.each(['Total Trans;;5', 'Общо превози ООД', 'Total;123456789;5', 'Последен', ';;5'])(
    '%s is a record',
    async (last) => {
      expect(await read(table + last)).toMatchObject({ records: { length: 2 }, skipped: [] });
    },
  );

  test('is a record when others follow it', async () => {
    expect((await read(`${table}Общо;;5\nВтори;1;5`)).records).toHaveLength(3);
  });
});

test.each(['csv', 'xlsx'] as const)('a raw row reads the same alone in %s', async (format) => {
  const file = 'eik;name;amount;Дата\n001;-А;1,234;\n7E+09;Б;2.50 лв.;x\n3;В;1.234;13.01.2019';
  const table = await openTable(sourceOf(file), columns, { limits });
  const headings = table.layout.headers.map(({ text }) => ({ name: text, type: 'text' as const }));
  const again = [];
  for (const { cells } of (await collect(table.rawRows())).flat()) {
    again.push(...(await read(Buffer.concat(await collect(writeTable(format, headings, [[cells]]))))).values);
  }
  expect(again).toEqual([
    { eik: '001', name: '-А', amount: '1234.00', valid_from: null },
    { eik: null, name: 'Б', amount: '2.50', currency: 'BGN', valid_from: null },
    { eik: '3', name: 'В', amount: '1.234', valid_from: '2019-01-13' },
  ]);
});

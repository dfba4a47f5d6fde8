import { buffer } from 'node:stream/consumers';
import { beforeAll, describe, expect, test } from 'vitest';
import type { Caller } from '@/domain/permissions';
import { describeProblem } from '@/messages';
import { person } from '@/testing/callers';
import { withDatabase } from '@/testing/database';
import { brief, exported, load, seen, upload } from '@/testing/imports';
import { expectRoundTrip, loadInsurers, mustLoad } from '@/testing/insurance';
import { atTime } from '../clock';
import { readUpload } from '../imports/read-uploads';
import { runImport } from '../imports/run-import';
import { submitUpload } from '../imports/submit-upload';
import { listAnnualFilings } from './list-filings';
import { downloadAnnualFiling, readAnnualFiling } from './read-filing';
import { saveAnnualFiling } from './save-filing';

withDatabase();

const KIND = 'annual-tables';
const kfn = person('kfn');
let insurer: Caller;

beforeAll(async () => {
  insurer = await loadInsurers();
});

/** By `table,row`: the amount and, in 43B, the net amount. A row that is null is left out. */
type Rows = Record<string, string | null>;

const rowsOf = (table: string, rows: string): Rows =>
  Object.fromEntries(rows.split(/\s+/).map((row) => `${table},${row}`.split('=')));

// 110 = 1000 − 200 − 50 + 10; 140 = 600 − 120 + 80 − 16; 170 = 150 − 5 + 70 − 40;
// 200 = 760 + 30 + 4 − 544 − 3 − 2 − 175 − 9 − 1; 400 = 60 + 55 − 6 − 30 + 8 − 7.
const account = rowsOf(
  '43JA',
  `110=760 111=1000 112=200 113=50 114=10 120=30 130=4 140=544 141=600 142=120 143=80 144=16 150=3 160=2
   170=175 171=150 172=5 173=70 174=40 180=9 190=1 200=60 310=55 320=6 330=30 340=8 350=7 400=80`,
);
// 200 = 420 + 110 + 50 − 20; 900 = 300 + 560 + 10 + 20 + 30. Net is a half.
const reserves = rowsOf(
  '43B',
  `100=300,150 200=560,280 210=420,210 211=400,200 212=20,10 220=110,55 221=100,50 222=10,5 230=50,25 240=20,10
   300=10,5 400=20,10 500=30,15 900=920,460`,
);
const ibnr = (year: number) => rowsOf('43C6', `${year}=70 ${year - 1}=25 earlier=5 total=100`);
const whole = (year: number) => ({ ...account, ...reserves, ...ibnr(year) });

function file(year: number, rows: Rows, code = '91') {
  const lines = Object.entries(rows).flatMap(([place, amounts]) =>
    amounts === null ? [] : `${code},${year},${place},${amounts}${amounts.includes(',') ? '' : ','}`,
  );
  return ['insurer_code,year,table,row,amount,net_amount', ...lines].join('\n');
}

async function errorsOf(content: string) {
  const { refused, isAccepted } = await load(KIND, content);
  expect(isAccepted).toBe(false);
  return refused.map((problem) => describeProblem(problem, 'en'));
}

const broken = (changes: Rows) => errorsOf(file(2015, { ...whole(2015), ...changes }));
const filing = (year: number, caller = kfn, insurerCode = '91') =>
  readAnnualFiling(caller, { insurerCode, year });

describe('part II, 1.1: 43JA', () => {
  test.each([
    ['111', '1001', '110', '760.00 is given, but rows 111 + 114 − 112 − 113 come to 761.00'],
    ['144', '16.01', '140', '544.00 is given, but rows 141 + 143 − 142 − 144 come to 543.99'],
    ['172', '-5', '170', '175.00 is given, but rows 171 + 173 − 172 − 174 come to 185.00'],
    [
      '190',
      '100',
      '200',
      '60.00 is given, but rows 110 + 120 + 130 − 140 − 150 − 160 − 170 − 180 − 190 come to -39.00',
    ],
    ['350', '0', '400', '80.00 is given, but rows 200 + 310 + 340 − 320 − 330 − 350 come to 87.00'],
  ])('row %s as %s breaks the sum in row %s', async (row, amount, sum, text) => {
    expect(await broken({ [`43JA,${row}`]: amount })).toEqual([`Table 43JA, row ${sum}: ${text}.`]);
  });

  test('the return that leaves the non-technical account is the one that enters the technical', async () => {
    expect(await broken({ '43JA,330': '31', '43JA,400': '79' })).toEqual([
      'Table 43JA, row 330: 31.00 is given, but rows 120 come to 30.00.',
    ]);
  });

  test('it goes down to the ordinary result, and no further', async () => {
    expect(await broken({ '43JA,400': null })).toEqual([
      expect.stringMatching(/^Table 43JA, row 400: the sum is missing.* 80\.00\.$/),
    ]);
    expect(await broken({ '43JA,500': '8' })).toEqual([
      expect.stringMatching(/^Table 43JA has no row “500”/),
    ]);
  });

  test('it has no net column', async () => {
    expect(await broken({ '43JA,111': '1000,800' })).toEqual([
      'Table 43JA, row 111: only table 43B has a net amount.',
    ]);
  });
});

describe('part II, 1.2: 43B', () => {
  test.each([
    ['212', '21,10', 'row 210, gross'],
    ['221', '100,49', 'row 220, net'],
    ['240', '21,10', 'row 200, gross'],
    ['500', '30,', 'row 900, net'],
  ])('row %s as %s breaks the sum in %s', async (row, amounts, place) => {
    expect(await broken({ [`43B,${row}`]: amounts })).toEqual([
      expect.stringMatching(`^Table 43B, ${place}: .* is given, but rows`),
    ]);
  });

  test('a reserve is not negative, and its net amount is not above its gross', async () => {
    expect(await broken({ '43B,300': '10,-5', '43B,400': '20,21', '43B,900': '920,461' })).toEqual([
      'Table 43B, row 300, net: a reserve cannot be negative.',
      'Table 43B, row 400, net: the amount is above the gross one, which is 20.00.',
    ]);
  });
});

describe('part II, 1.3: 43C6', () => {
  test('its total is the sum of its years, none negative and none after the reported one', async () => {
    expect(await broken({ '43C6,2014': '26' })).toEqual([
      'Table 43C6, row total: 100.00 is given, but rows 2015 + 2014 + … come to 101.00.',
    ]);
    expect(await broken({ '43C6,2015': '120', '43C6,2014': '-25' })).toEqual([
      'Table 43C6, row 2014: a reserve cannot be negative.',
    ]);
    expect(await broken({ '43C6,2016': '0' })).toEqual([
      expect.stringMatching(/^Table 43C6 has no row “2016”/),
    ]);
  });

  test('its total is the gross IBNR of 43B less costs', async () => {
    expect(await broken({ '43C6,2015': '80', '43C6,total': '110' })).toEqual([
      'Table 43C6, row total: 110.00 is given, but gross IBNR less costs in table 43B (rows 220 − 222) is 100.00.',
    ]);
    expect(await errorsOf(file(2015, ibnr(2015)))).toEqual([expect.stringMatching(/against table 43B/)]);
  });

  test('it may follow 43B, which then cannot be corrected away from it', async () => {
    await mustLoad(KIND, file(2016, reserves));
    await mustLoad(KIND, file(2016, ibnr(2016)));
    const costlier = rowsOf('43B', '221=90,50 222=20,5');
    expect(brief((await load(KIND, file(2016, costlier))).refused)).toEqual(['2 ibnr-differs']);
    const both = { ...costlier, ...rowsOf('43C6', '2016=60 total=90') };
    expect(await mustLoad(KIND, file(2016, both))).toMatchObject({ added: 0, changed: 4 });
  });
});

describe('by file', () => {
  test('an error stands at its row and column, an unread amount upsets no sum, and nothing is stored', async () => {
    const errors = async (changes: Rows) =>
      brief((await load(KIND, file(2015, { ...whole(2015), ...changes }))).refused);
    expect(await errors({ '43B,900': '920,461' })).toEqual(['43 net_amount annual-sum-differs']);
    expect(await errors({ '43JA,111': 'many' })).toEqual([expect.stringMatching(/^3 amount /)]);
    expect(await filing(2015)).toMatchObject({ tables: [], history: [] });
  });

  test('refused rows cannot be skipped, by command or after the preview', async () => {
    const content = file(2015, { ...account, '43JA,400': '81' });
    await expect(load(KIND, content, { skipRefused: true })).rejects.toMatchObject({ code: 'no-skipping' });
    const preview = await upload(insurer, KIND, content);
    await expect(submitUpload(insurer, { ...seen(preview), skipRefused: true })).rejects.toMatchObject({
      code: 'rows-refused',
    });
  });

  test('a year is filed once it is over in Sofia, in leva until 2025 and in euro after', async () => {
    const nil = (year: number, currency = '') =>
      load(KIND, `insurer_code,year,table,row,amount,currency\n92,${year},43JA,400,0,${currency}`);
    await atTime('2026-12-31T21:59Z', async () => {
      expect(brief((await nil(2026)).refused)).toEqual(['2 year year-not-over']);
    });
    await atTime('2026-12-31T22:00Z', async () => {
      expect(brief((await nil(2026, 'BGN')).refused)).toEqual(['2 currency not-the-years-currency']);
      expect(brief((await nil(2025, 'EUR')).refused)).toEqual(['2 currency not-the-years-currency']);
      await nil(2025);
      await nil(2026);
    });
    const stored = (await exported(KIND)).filter((row) => row.insurer_code === '92');
    expect(stored.map(({ currency }) => currency)).toEqual(['BGN', 'EUR']);
  });

  test('codes may be typed in Cyrillic, under Bulgarian headers', async () => {
    const content = `Код на застраховател;Година;Таблица;Ред;Бруто;Нето
      91;2017;43В;900;0,00;0
      91;2017;43С6;Общо;0,00;`;
    await mustLoad(KIND, content);
    expect((await filing(2017)).tables).toEqual(['43B', '43C6']);
  });

  test('what is exported or downloaded imports back, and the blank form is no filing', async () => {
    const download = async (year: number, format: string, locale: 'bg' | 'en') =>
      load(
        KIND,
        await buffer(
          (await downloadAnnualFiling(insurer, { insurerCode: '91', year, format, locale })).content,
        ),
      );
    await mustLoad(KIND, file(2018, whole(2018)));
    await expectRoundTrip(KIND);
    const same = { changed: 0, refused: [], warnings: [] };
    expect(await download(2018, 'xlsx', 'bg')).toMatchObject(same);
    expect(await download(2018, 'csv', 'en')).toMatchObject({ ...same, unchanged: 28 + 14 + 12 });
    expect((await download(2015, 'xlsx', 'en')).refused.map(({ code }) => code)).toEqual(
      Array(4).fill('annual-sum-missing'),
    );
  });
});

describe('by form', () => {
  const save = (values: Record<string, string>, replaces = 0, more: object = {}) =>
    saveAnnualFiling(insurer, { insurerCode: '91', year: 2019, values, replaces, ...more });
  const amounts = (amount: string) => ({ '43JA-340-amount': amount, '43JA-400-amount': amount });

  test('an error names its cell', async () => {
    await expect(save({ ...amounts('5'), '43JA-400-amount': '6' })).rejects.toMatchObject({
      fields: [{ field: '43JA-400-amount', code: 'annual-sum-differs' }],
    });
    await expect(save({ '43JA-999-amount': '1' })).rejects.toMatchObject({
      fields: [{ code: 'unknown-field' }],
    });
    await expect(save({})).rejects.toMatchObject({ code: 'no-table-filled' });
    await expect(save(amounts('5'), 0, { year: 2999 })).rejects.toMatchObject({ code: 'year-not-over' });
  });

  test('each change is one version of the filing, and saving over an unseen one is refused', async () => {
    await atTime('2020-03-02T09:00Z', () => save(amounts('1 200,50')));
    await atTime('2020-04-06T09:00Z', () => save(amounts('1300'), 1, { reason: 'After the audit' }));
    await save(amounts('1300'), 2);
    await expect(save(amounts('7'), 1)).rejects.toMatchObject({ code: 'replaced-meanwhile' });
    await expect(save({}, 2)).rejects.toMatchObject({ fields: [{ code: 'annual-sum-missing' }] });

    const { tables, history } = await filing(2019);
    expect(tables).toEqual(['43JA']);
    expect(history).toMatchObject([
      { version: 2, author: insurer.actor.name, reason: 'After the audit' },
      { version: 1, reason: null },
    ]);
    expect(history[0]!.fields.toSorted((a, b) => a.field.localeCompare(b.field))).toEqual(
      Object.keys(amounts('')).map((field) => ({ field, before: 1200.5, after: 1300 })),
    );
  });
});

describe('who sees what', () => {
  test('an insurer files and reads only its own', async () => {
    await mustLoad(KIND, file(2020, account, '92'));
    const absent = { kind: 'not-found' };
    await expect(filing(2020, insurer, '92')).rejects.toMatchObject(absent);
    const theirs = { insurerCode: '92', year: 2020 };
    await expect(
      downloadAnnualFiling(insurer, { ...theirs, format: 'csv', locale: 'en' }),
    ).rejects.toMatchObject(absent);
    await expect(saveAnnualFiling(insurer, { ...theirs, values: {}, replaces: 1 })).rejects.toMatchObject(
      absent,
    );
    expect((await upload(insurer, KIND, file(2020, account, '92'))).counts).toMatchObject({
      unchanged: 0,
      refused: 28,
    });
    expect(new Set((await exported(KIND, {}, insurer)).map((row) => row.insurer_code))).toEqual(
      new Set(['91']),
    );
    expect((await listAnnualFilings(insurer, {})).insurers.map(({ code }) => code)).toEqual(['91']);
  });

  test('an applied upload is open to KFN, and not to the bodies that do not supervise', async () => {
    const preview = await upload(insurer, KIND, file(2021, whole(2021)));
    await submitUpload(insurer, seen(preview));
    await runImport(preview.id);
    expect((await filing(2021)).history).toMatchObject([{ upload: { id: preview.id } }]);
    await expect(readUpload(person('mvr'), { id: preview.id })).rejects.toMatchObject({ kind: 'not-found' });
  });

  test('KFN sees which tables each insurer has filed, and for which years it was licensed', async () => {
    await mustLoad('insurers', 'country,identification_code,name,mtpl_from\nBG,103873594,Б,2021-12-31');
    const { years, insurers } = await listAnnualFilings(kfn, { until: 2022 });
    expect(years).toEqual([2022, 2021, 2020, 2019]);
    expect(insurers[0]!.filings[3]).toMatchObject({ tables: ['43JA'], changedOn: '2020-04-06' });
    expect(insurers[1]!.filings.map(({ isExpected, tables }) => [isExpected, tables])).toEqual([
      [true, []],
      [true, []],
      [false, ['43JA']],
      [false, []],
    ]);
  });
});

import { sql } from 'drizzle-orm';
import { beforeEach, describe, expect, test } from 'vitest';
import { database } from '@/db/connection';
import { withDatabase } from '@/testing/database';
import { brief, exported, load } from '@/testing/imports';

withDatabase();

beforeEach(() =>
  database().$client.unsafe(
    'set session_replication_role = replica; delete from carriers; reset session_replication_role',
  ),
);

const TWO = `eik,name,licence_number,valid_from,valid_to,address
  175074752,Алфа ЕООД,L-1,01.01.2020,31.12.2029,ул. Първа 1
  103873594,Бета ООД,L-2,01.01.2021,,`;

describe('an import', () => {
  test('adds records once, and the same file again changes nothing', async () => {
    expect(await load('carriers', TWO)).toMatchObject({
      added: 2,
      changed: 0,
      unchanged: 0,
      ended: 0,
      isAccepted: true,
    });
    expect(await load('carriers', TWO)).toMatchObject({ added: 0, changed: 0, unchanged: 2 });
    expect(await database().execute(sql`select distinct version from carriers`)).toEqual([{ version: 1 }]);
  });

  test('leaves a column that the file lacks, and empties one that it has', async () => {
    await load('carriers', TWO);
    const report = await load('carriers', 'eik,name,licence_number,valid_to\n175074752,Алфа АД,L-1,');
    expect(report).toMatchObject({ changed: 1 });
    expect((await exported('carriers'))[1]).toMatchObject({
      name: 'Алфа АД',
      valid_from: '2020-01-01',
      valid_to: null,
      address: 'ул. Първа 1',
    });
  });

  test('applies nothing when a row is refused, and names every error with its place', async () => {
    const report = await load('carriers', `${TWO}\n175074751,,L-3,31.02.2020,,`);
    expect(report.isAccepted).toBe(false);
    expect(brief(report.refused)).toEqual([
      '4 eik bad-eik',
      '4 name required',
      expect.stringMatching(/^4 valid_from /),
    ]);
    expect(await exported('carriers')).toEqual([]);
  });

  test('applies the good rows when told to skip the refused, and still lists those', async () => {
    const report = await load('carriers', `${TWO}\n175074751,Гама,L-3,,,`, { skipRefused: true });
    expect(report).toMatchObject({ added: 2, isAccepted: true });
    expect(brief(report.refused)).toEqual(['4 eik bad-eik']);
    expect(await exported('carriers')).toHaveLength(2);
  });

  test('changes nothing in a dry run', async () => {
    expect(await load('carriers', TWO, {}, true)).toMatchObject({ added: 2 });
    expect(await exported('carriers')).toEqual([]);
  });

  test('checks a rule against the stored value of a column that the file lacks', async () => {
    await load('carriers', TWO);
    const report = await load(
      'carriers',
      'eik,name,licence_number,valid_to\n175074752,Алфа ЕООД,L-1,31.12.2019',
    );
    expect(brief(report.refused)).toEqual(['2 valid_to ends-before-start']);
  });

  test('restores lost zeros with a warning, and counts the row that is then a repeat once', async () => {
    const report = await load('carriers', 'eik,name,licence_number\n000565359,Алфа,L-1\n565359,Алфа,L-1');
    expect(report).toMatchObject({ added: 1, unchanged: 0, refused: [] });
    expect(brief(report.warnings)).toEqual(['3 eik zeros-restored', '3 row-repeated']);
  });

  test('names both rows when two disagree about one record', async () => {
    const { refused } = await load(
      'carriers',
      'eik,name,licence_number\n175074752,Алфа,L-1\n103873594,Бета,L-2\n175074752,Омега,L-1',
    );
    expect(refused).toMatchObject([
      { row: 2, code: 'rows-disagree', params: { other: 4 } },
      { row: 4, code: 'rows-disagree', params: { other: 2 } },
    ]);
  });

  test('warns of a licence number that differs from a stored one only by zeros or alphabet', async () => {
    await load('carriers', 'eik,name,licence_number\n175074752,Алфа,0042\n175074752,Алфа,М-1');
    const { warnings } = await load(
      'carriers',
      'eik,name,licence_number\n175074752,Алфа,42\n175074752,Алфа,m 1\n175074752,Алфа,43',
    );
    expect(warnings).toMatchObject([
      { row: 2, params: { number: '0042' } },
      { row: 3, params: { number: 'М-1' } },
    ]);
  });

  test('refuses text whose Cyrillic has become question marks, and warns of a row that is cut short', async () => {
    const report = await load('carriers', `${TWO}\n104453698,?? ??????,L-3,,,\n121817309,Делта,L-4`);
    expect([brief(report.refused), brief(report.warnings)]).toEqual([
      ['4 name letters-lost'],
      ['5 fewer-cells-than-headers'],
    ]);
  });

  test('names the missing columns', async () => {
    const report = await load('carriers', 'name,address\nАлфа,ул. Първа 1');
    expect(report.refused.map(({ column }) => column)).toEqual(['eik', 'licence_number']);
  });

  test('gives a column one value for the whole file', async () => {
    await load('carriers', TWO, { fixed: { licence_kind: 'Лиценз на Общността' } });
    expect((await exported('carriers')).map((row) => row.licence_kind)).toEqual(['community', 'community']);
    await expect(load('carriers', TWO, { fixed: { colour: 'red' } })).rejects.toMatchObject({
      code: 'option-names-no-column',
    });
  });

  test('knows the province centres, and refuses any other settlement until the list has it', async () => {
    const file = 'eik,name,licence_number,settlement\n175074752,Алфа,L-1,68134\n103873594,Бета,L-2,99999';
    expect(brief((await load('carriers', file)).refused)).toEqual(['3 settlement unknown-settlement']);
    expect(await load('settlements', 'code,name\n99999,Примерно\n68134,София')).toMatchObject({ added: 2 });
    expect(await load('carriers', file)).toMatchObject({ added: 2 });
  });

  test('keeps backslashes, tabs and quotes as text', async () => {
    const name = String.raw`"А\N ""Б"" \. '); drop table carriers; --"`;
    await load('carriers', `eik;name;licence_number\n175074752;${name};"\\\t1"`);
    expect(await exported('carriers')).toMatchObject([
      { name: String.raw`А\N "Б" \. '); drop table carriers; --`, licence_number: '\\\t1' },
    ]);
  });
});

describe('a snapshot', () => {
  const ONLY_ALPHA = 'eik,name,licence_number\n175074752,Алфа ЕООД,L-1';
  const ended = async () => (await exported('carriers')).filter((row) => row.ended_on).map((row) => row.name);
  beforeEach(() => load('carriers', TWO));

  test('ends what it lacks, once, and a later one brings it back', async () => {
    expect(await load('carriers', ONLY_ALPHA, { snapshot: true })).toMatchObject({ unchanged: 1, ended: 1 });
    expect(await ended()).toEqual(['Бета ООД']);
    expect(await load('carriers', ONLY_ALPHA, { snapshot: true })).toMatchObject({ ended: 0 });
    expect(await load('carriers', TWO, { snapshot: true })).toMatchObject({ changed: 1 });
    expect(await ended()).toEqual([]);
  });

  test('ends nothing when it has no rows at all', async () => {
    const report = await load('carriers', 'eik,name,licence_number', { snapshot: true });
    expect(report).toMatchObject({ ended: 0, warnings: [{ code: 'empty-snapshot' }] });
  });

  test('keeps an ending that is yet to come, and brings it forward when it lacks the record', async () => {
    await load('carriers', 'eik,name,licence_number,ended_on\n103873594,Бета ООД,L-2,01.01.2099');
    expect(await load('carriers', TWO, { snapshot: true })).toMatchObject({ unchanged: 2 });
    expect(await load('carriers', ONLY_ALPHA, { snapshot: true })).toMatchObject({ ended: 1 });
  });

  test('counts a refused row as present', async () => {
    const report = await load('carriers', `${ONLY_ALPHA}\n103873594,,L-2`, {
      snapshot: true,
      skipRefused: true,
    });
    expect(report).toMatchObject({ ended: 0, isAccepted: true });
  });

  test('ends nothing when the key of a row is unreadable', async () => {
    const report = await load('carriers', `${ONLY_ALPHA}\n1.04E+08,Бета ООД,L-2`, {
      snapshot: true,
      skipRefused: true,
    });
    expect(report.ended).toBe(0);
    expect(brief(report.refused)).toEqual(['3 eik lost-digits']);
    expect(brief(report.warnings)).toEqual(['3 nothing-ended']);
  });
});

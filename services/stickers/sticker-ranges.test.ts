import { beforeAll, expect, test } from 'vitest';
import type { Caller } from '@/domain/permissions';
import { withDatabase } from '@/testing/database';
import { brief, exported, load } from '@/testing/imports';
import { expectRoundTrip, loadInsurers, mustLoad } from '@/testing/insurance';

withDatabase();

const file = (...rows: string[]) =>
  ['insurer_code,first,last,handed_on', ...rows.map((row) => `${row},2026-01-05`)].join('\n');
const refusals = async (...rows: string[]) => brief((await load('sticker-ranges', file(...rows))).refused);

let insurer: Caller;
beforeAll(async () => {
  insurer = await loadInsurers();
  await mustLoad('sticker-ranges', file('91,101,200', '92,201,300', '92,999999990,999999999'));
});

test('an export imports back unchanged, and an insurer’s holds only its own ranges', async () => {
  await expectRoundTrip('sticker-ranges');
  expect(await exported('sticker-ranges', {}, insurer)).toMatchObject([{ insurer_code: '91' }]);
});

test('a range has a known insurer, and numbers of up to nine digits in order', async () => {
  expect(await refusals('55,1,2', '91,20,10', '91,30,1000000000')).toEqual([
    '2 insurer_code unknown-insurer',
    '3 last last-before-first',
    '4 last out-of-range',
  ]);
});

test('ranges overlap neither in the file nor in the register, even by one number', async () => {
  expect(
    await refusals('91,1000,1900', '91,1100,1200', '92,1900,2000', '92,2001,2002', '91,300,400'),
  ).toEqual([
    '2 first ranges-overlap-in-file',
    '3 first ranges-overlap-in-file',
    '4 first ranges-overlap-in-file',
    '6 first sticker-ranges-overlap',
  ]);
  expect(await refusals('91,101,201')).toEqual(['2 first sticker-ranges-overlap']);
  expect(await refusals('92,101,200')).toEqual(['2 first sticker-ranges-overlap']);
});

test('one file can split a range in two', async () => {
  const report = await load('sticker-ranges', file('92,201,250', '92,251,300'));
  expect(report).toMatchObject({ added: 1, changed: 1, refused: [] });
});

import { sql } from 'drizzle-orm';
import { beforeAll, expect, test } from 'vitest';
import type { Seen } from '@/domain/history';
import type { Caller } from '@/domain/permissions';
import { person } from '@/testing/callers';
import { withDatabase } from '@/testing/database';
import { brief, load } from '@/testing/imports';
import { loadInsurers, mustLoad, vin } from '@/testing/insurance';
import { writeDirectly } from '@/testing/writes';
import { readStickerStock } from './read-stock';
import { saveStickerRange } from './save-range';

withDatabase();

const registrar = person('registrar');
const save = (insurerCode: string, first: number, last: number, replaces?: Seen) =>
  saveStickerRange(registrar, { values: { insurerCode, first, last, handedOn: '2026-01-05' }, replaces });

let insurer: Caller;
let range: Seen;
beforeAll(async () => {
  insurer = await loadInsurers();
  await save('91', 1, 2);
  range = await save('91', 11, 20);
  await save('92', 21, 30);
  await mustLoad(
    'policies',
    `number,insurer_code,vin,starts_at,ends_at\nP,91,${vin(1)},2026-01-01,2026-12-31`,
  );
  await writeDirectly((tx) =>
    tx.execute(sql`
      insert into stickers (number, range_id, object_id, valid_until, issued_at, withdrawal)
      select n, r.id, o.id, '2026-12-31', '2026-02-01', case when n = 12 then 'annulled' end
      from unnest('{1,2,11,12,15}'::int[]) n join sticker_ranges r on n between r.first and r.last, policy_objects o`),
  );
});

test('stock counts each sticker once, and the next free number is the first gap', async () => {
  const { ranges, insurers } = await readStickerStock(registrar, {});
  expect(ranges).toMatchObject([
    { handed: 2, inUse: 2, withdrawn: 0, free: 0, nextFree: null },
    { handed: 10, inUse: 2, withdrawn: 1, free: 7, nextFree: 13 },
    { handed: 10, inUse: 0, withdrawn: 0, free: 10, nextFree: 21 },
  ]);
  expect(insurers[0]).toMatchObject({ handed: 12, inUse: 4, withdrawn: 1, free: 7, nextFree: 13 });
});

test('an insurer sees only its own stock', async () => {
  const { ranges, insurers } = await readStickerStock(insurer, {});
  expect([...ranges, ...insurers].map(({ insurerCode }) => insurerCode)).toEqual(['91', '91', '91']);
});

test('the form refuses an overlap', async () => {
  await expect(save('91', 30, 40)).rejects.toMatchObject({ code: 'sticker-ranges-overlap' });
});

test.each([
  ['first', '91', 12, 20],
  ['last', '91', 11, 14],
  ['insurerCode', '92', 11, 20],
])('a correction of %s cannot leave a used sticker behind', async (field, code, first, last) => {
  await expect(save(code, first, last, range)).rejects.toMatchObject({
    fields: [{ field, code: 'range-loses-sticker' }],
  });
});

test('a range shrinks as far as its last used sticker, and no further', async () => {
  const { refused } = await load('sticker-ranges', 'insurer_code,first,last,handed_on\n91,11,14,2026-01-05');
  expect(brief(refused)).toEqual(['2 last range-loses-sticker']);
  expect(await save('91', 11, 15, range)).toMatchObject({ version: 2 });
});

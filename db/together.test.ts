import { beforeAll, expect, test } from 'vitest';
import { withDatabase } from '@/testing/database';
import { reopenDatabase } from './connection';
import { outageOf } from './errors';
import { together } from './together';

withDatabase();
beforeAll(() => reopenDatabase(50));

test('those who wait behind a batch that hangs are refused as overload, and their work is never done', async () => {
  const batches: string[][] = [];
  let release = (): void => {};
  const released = new Promise<void>((resolve) => (release = resolve));
  const write = together(async (items: string[]) => {
    batches.push(items);
    await released;
    return items;
  });

  const first = write('first');
  await expect.poll(() => batches).toHaveLength(1);
  expect(await write('second').catch(outageOf)).toBe('overloaded');
  release();
  expect([await first, await write('third')]).toEqual(['first', 'third']);
  expect(batches).toEqual([['first'], ['third']]);
});

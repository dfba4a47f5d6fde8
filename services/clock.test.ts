import { setImmediate } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { atTime, now } from './clock';

const year = () => now().getUTCFullYear();

test('a time that is set inside another gives way to it again', async () => {
  const years = await atTime('2001-06-01', async () => [
    await atTime('2002-06-01', async () => year()),
    year(),
  ]);
  expect(years).toEqual([2002, 2001]);
});

test('of two calls that overlap, the later keeps its time, and the real one returns after both', async () => {
  const first = atTime('2001-06-01', () => setImmediate());
  expect(await atTime('2002-06-01', () => first.then(year))).toBe(2002);
  expect(Math.abs(+now() - Date.now())).toBeLessThan(60_000);
});

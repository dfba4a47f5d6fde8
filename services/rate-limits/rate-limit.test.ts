import { expect, test, vi } from 'vitest';
import { database } from '@/db/connection';
import { rateLimits } from '@/db/schema/rate-limits';
import { withDatabase } from '@/testing/database';
import { atTime } from '../clock';
import { pseudonym } from '../keys';
import { type RateLimit, refund, spend } from './rate-limit';

withDatabase();

async function passed(attempts: number, limit: RateLimit, spendOne = spend) {
  const outcomes = await Promise.allSettled(Array.from({ length: attempts }, () => spendOne(limit)));
  return outcomes.filter(({ status }) => status === 'fulfilled').length;
}

async function inWaves(waves: number, attempts: number, limit: RateLimit, spendOne = spend) {
  let total = 0;
  for (let wave = 0; wave < waves; wave++) total += await passed(attempts, limit, spendOne);
  return total;
}

test('attempts that come at once pass up to the limit, each key by its own count', async () => {
  const [a, b] = [
    { key: 'a', limit: 10, seconds: 60 },
    { key: 'b', limit: 3, seconds: 60 },
  ];
  expect(await Promise.all([passed(25, a), passed(25, b)])).toEqual([10, 3]);
});

test('a refund makes room for one more, and none for a key that was never spent', async () => {
  const limit = { key: 'refunded', limit: 2, seconds: 60 };
  await refund([limit, limit]);
  expect(await passed(2, limit)).toBe(2);
  const [, next] = await Promise.all([refund([limit]), passed(2, limit)]);
  expect(next).toBe(1);
});

test('a busy key passes exactly its limit, and starts afresh in the next window', async () => {
  const limit = { key: 'busy', limit: 500, seconds: 60 };
  expect(await atTime('2026-12-14T10:00:00Z', () => inWaves(100, 7, limit))).toBe(500);
  expect(await atTime('2026-12-14T10:01:00Z', () => inWaves(100, 7, limit))).toBe(500);
});

test('two instances share a busy key’s limit, and hold back at most a 32nd of it', async () => {
  const limit = { key: 'shared', limit: 640, seconds: 60 };
  vi.resetModules();
  const other = await import('./rate-limit');
  const first = await inWaves(80, 5, limit);
  const stored = await database().select().from(rateLimits);
  expect(stored.find(({ key }) => key === pseudonym('shared'))!.used).toBeGreaterThanOrEqual(400);
  const total = first + (await inWaves(80, 5, limit, other.spend));
  expect(total).toBeLessThanOrEqual(640);
  expect(total).toBeGreaterThanOrEqual(620);
});

test('attempts that one instance gives back are free for the other, even after a burst', async () => {
  const limit = { key: 'burst', limit: 10, seconds: 3600 };
  vi.resetModules();
  const other = await import('./rate-limit');
  expect(await passed(70, limit)).toBe(10);
  await refund(Array(70).fill(limit));
  expect(await passed(12, limit, other.spend)).toBe(10);
  expect(await passed(12, limit)).toBe(0);
});

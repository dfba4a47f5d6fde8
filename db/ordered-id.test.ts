import { sql } from 'drizzle-orm';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { withDatabase } from '@/testing/database';
import { database, only, query } from './connection';
import { orderedId } from './ordered-id';

withDatabase();

test('the program and the database make version 7 ids, which begin with the time in milliseconds', async () => {
  const before = Date.now();
  const { id } = only(await query<{ id: string }>(database(), sql`select ordered_id() as id`));
  for (const made of [id, orderedId()]) {
    expect(z.uuidv7().safeParse(made).success).toBe(true);
    const milliseconds = parseInt(made.replace('-', '').slice(0, 12), 16);
    expect(Math.abs(milliseconds - before)).toBeLessThan(60_000);
  }
  expect(new Set(Array.from({ length: 1000 }, orderedId)).size).toBe(1000);
});

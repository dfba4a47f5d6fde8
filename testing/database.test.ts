import postgres from 'postgres';
import { expect, test } from 'vitest';
import { withDatabase } from './database';

withDatabase();

test('tests run under a locale and a time zone that the product must not rely on', async () => {
  const sql = postgres(process.env.DATABASE_URL!);
  const [row] = await sql`select lower('СОФИЯ') as folded`;
  await sql.end();
  expect(row?.folded).toBe('СОФИЯ');
  expect(Intl.DateTimeFormat().resolvedOptions().timeZone).toBe('America/Los_Angeles');
});

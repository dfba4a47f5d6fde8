import { type SQL, sql } from 'drizzle-orm';
import { expect, test } from 'vitest';
import { database, only, query, transaction } from '@/db/connection';
import { claims } from '@/db/schema/claims';
import { loadRows } from '@/testing/accidents';
import { person } from '@/testing/callers';
import { withDatabase } from '@/testing/database';
import { loadInsurers, vin } from '@/testing/insurance';
import { tamper } from '@/testing/journal';
import { approve, TODAY } from '@/testing/retention';
import { searchHolds } from './search-holds';

// The tables have no statistics here, as after a large import.
withDatabase();

/** How often a statement searches a table, by PostgreSQL's own count. */
function searches(table: string, statement: SQL) {
  const counts = sql`select seq_scan::int as whole, idx_scan::int as indexed from pg_stat_xact_user_tables where relname = ${table}`;
  return transaction(async (tx) => {
    const count = async () => only(await query<{ whole: number; indexed: number }>(tx, counts));
    const before = await count();
    await tx.execute(statement);
    const after = await count();
    return { whole: after.whole - before.whole, indexed: after.indexed - before.indexed };
  });
}

test('a batch of claims looks into its own policies, and not into all that are past their term', async () => {
  await loadInsurers();
  const numbers = Array.from({ length: 1000 }, (_, index) => ({ insurer_code: '91', number: index + 1 }));
  await loadRows(
    'policies',
    numbers.map((key) => ({ ...key, vin: vin(key.number), starts_at: '2015-01-01', ends_at: '2015-12-31' })),
  );
  const claim = { event_date: '2015-05-05', filed_on: '2015-05-05', reserve: '10' };
  await loadRows(
    'claims',
    numbers.map((key) => ({ ...key, ...claim, policy_number: key.number })),
  );
  const ids = (await database().select().from(claims).limit(500)).map(({ id }) => id);
  const batch = sql`select from past_term('claims', ${TODAY}, ${sql.param(ids)}::text[])`;
  const parties = await searches('policy_parties', batch);
  expect(parties.whole + parties.indexed).toBe(500);
  expect((await searches('claims', batch)).whole).toBeLessThan(10);
});

test('the search for copies does not read all the traces for each journal entry', async () => {
  for (let count = 0; count < 100; count++) await searchHolds(person('registrar'), { purpose: 'Проверка' });
  await tamper(`
    insert into erasure_traces select kind, md5(kind || n)
    from unnest(array['person', 'policies', 'policy_parties']) kind, generate_series(1, 5000) n`);
  await loadRows('vehicles', [{ plate: 'A1', vin: vin(9999), kind: 'car', ended_on: '2015-01-01' }]);
  const { id } = await approve();
  const search = sql`select erase_expired(${id}, 'traces', '{}', '{}', ${TODAY})`;
  expect((await searches('erasure_traces', search)).whole).toBeLessThan(50);
});

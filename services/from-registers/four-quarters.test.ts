import { sql } from 'drizzle-orm';
import { beforeAll, expect, test } from 'vitest';
import { database, query } from '@/db/connection';
import { itemisedRecords } from '@/db/schema/itemised';
import { firstDayOf, lastDayOf } from '@/domain/quarters';
import { withDatabase } from '@/testing/database';
import { after, produce, produceAndFile, reconciled } from '@/testing/from-registers';
import { take } from '@/testing/itemised';
import { withInsurers } from '@/testing/policies';
import { VariedRegisters } from '@/testing/varied-registers';
import { standingOn } from '../claims/standing';

withDatabase();
const insurers = withInsurers();
const quarters = ['2025Q3', '2025Q4', '2026Q1', '2026Q2'];
const reports: string[] = [];
let registers: VariedRegisters;
beforeAll(() => {
  registers = new VariedRegisters(insurers.first, Number(process.env.SEED ?? 7));
});

/** Claims on a contract that has not started wait for it. */
const hasStarted = (day: string) =>
  sql`exists (select from policy_objects o where o.id = c.object_id and (lower(cover) at time zone 'Europe/Sofia')::date <= ${day})`;

test.each(quarters)('%s is accepted after those before it, and reconciles to the cent', async (quarter) => {
  const [first, last] = [firstDayOf(quarter), lastDayOf(quarter)];
  await registers.playThrough(last);
  reports.push(await after(quarter, () => produceAndFile(quarter)));

  const { totals, differences } = await reconciled(quarter);
  expect(differences.items).toEqual([]);
  expect(totals.filter(({ difference }) => difference !== '0.00')).toEqual([]);
  const filed = (measure: string) =>
    totals
      .filter((total) => total.measure === measure)
      .map(({ currency, reported }) => ({ currency, reported }));
  const reserves = await query(
    database(),
    sql`select standing.currency, sum(standing.reserve)::text as reported
        from claims c, lateral (${standingOn(sql`c`, last)}) standing
        where ${hasStarted(last)} and standing.reserve > 0 group by 1 order by 1`,
  );
  expect(filed('reserve')).toEqual(reserves);
  const paid = await query(
    database(),
    sql`select m.currency, sum(payment)::text as reported from claim_movements m join claims c on c.id = m.claim_id
        where paid_on between ${first} and ${last} and ${hasStarted(last)} group by 1`,
  );
  expect(filed('paid')).toEqual(paid);
});

test('an earlier quarter still reconciles, and still gives the same report', async () => {
  for (const [index, quarter] of quarters.entries()) {
    expect((await reconciled(quarter)).differences.items).toEqual([]);
    expect(await produce(quarter)).toBe(reports[index]);
  }
});

test('a report sent twice changes nothing', async () => {
  const stored = () => database().select().from(itemisedRecords).orderBy(itemisedRecords.id);
  const before = await stored();
  for (const xml of reports) expect((await take(xml)).state).toBe('accepted');
  expect(await stored()).toEqual(before);
});

test('no report holds a name, a personal number, a plate, a chassis number or a cost', async () => {
  const personal = await query<{ value: string }>(
    database(),
    sql`select value from (
          select unnest(array[identifier, name]) from policy_parties
          union select unnest(array[vin, plate]) from policy_objects
          union select damaged_object from claims) known (value) where value is not null`,
  );
  expect(personal.length).toBeGreaterThan(200);
  const xml = reports.join();
  expect([...personal.map(({ value }) => value), '"77.77"'].filter((value) => xml.includes(value))).toEqual(
    [],
  );
});

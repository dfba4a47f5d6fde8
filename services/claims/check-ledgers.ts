import { type SQL, sql } from 'drizzle-orm';
import { LEVA_PER_EURO } from '@/domain/money';
import type { ImportRun } from '../imports/import-kind';

/** After this many rounds, a claim that still fails loses all its suspects at once. */
const PATIENT_ROUNDS = 20;

/**
 * At the end of no day is a claim's reserve, or its sum paid, below 0. Refusing a row changes the balances
 * after it, so the check repeats until what is left stands by itself, as it must when refused rows are skipped.
 */
export async function checkLedgers(run: ImportRun): Promise<void> {
  const { tx } = run;
  await tx.execute(sql`
    create temp table ledger on commit drop as
    with incoming as (select * from plan where outcome = 'added')
    select "row", claim_id, date, currency, reserve_change, payment from incoming
    union all
    select null, claim_id, date, currency, reserve_change, payment from claim_movements
    where claim_id in (select claim_id from incoming)
    union all
    select null, id, '-infinity', currency, reserve, null from claims where id in (select claim_id from incoming)`);
  await tx.execute(sql`analyze ledger`);
  await refuse(run, outOfTurn);
  let round = 0;
  while ((await refuse(run, overdrawing(round < PATIENT_ROUNDS))) > 0) round++;
  await tx.execute(sql`drop table ledger`);
}

async function refuse({ tx }: ImportRun, culprits: SQL): Promise<number> {
  const { count } = await tx.execute(sql`
    with culprits as (${culprits}), struck as (delete from ledger where "row" in (select "row" from culprits))
    insert into problems ("row", "column", severity, code) select "row", "column", 'error', code from culprits`);
  return count;
}

/** A claim in leva turns to euro once: no new movement in leva after that, and none in euro before a stored one in leva. */
const outOfTurn = sql`
  select "row", 'currency' as "column", 'claim-turns-to-euro-once' as code
  from (
    select *, min(date) filter (where currency = 'EUR' and (date >= last_in_leva or "row" is null))
              over (partition by claim_id) as first_in_euro
    from (
      select *, max(date) filter (where currency = 'BGN' and "row" is null) over (partition by claim_id) as last_in_leva
      from ledger
    ) stored
  ) turns
  where "row" is not null
    and (currency = 'BGN' and date > first_in_euro or currency = 'EUR' and date < last_in_leva)`;

/** Leva are summed first and converted once. */
function isBelowZero(amount: SQL): SQL {
  const sum = (where: SQL): SQL => sql`coalesce(sum(${amount}) filter (where ${where}) over so_far, 0)`;
  const leva = sum(sql`currency = 'BGN'`);
  return sql`${leva} < 0 or round(${leva} / ${LEVA_PER_EURO}::numeric, 2) + ${sum(sql`currency <> 'BGN'`)} < 0`;
}

/** The new rows that take from a balance up to its first bad day. The likeliest is the latest, then the largest. */
function overdrawing(onlyLikeliest: boolean): SQL {
  return sql`
    with balances as (
      select claim_id, date, ${isBelowZero(sql`reserve_change`)} as no_reserve, ${isBelowZero(sql`payment`)} as no_payment
      from ledger window so_far as (partition by claim_id order by date)
    ), failing as (
      select distinct on (claim_id) * from balances where no_reserve or no_payment order by claim_id, date
    )
    select ${onlyLikeliest ? sql`distinct on (claim_id)` : sql.empty()} l."row",
           case when no_reserve then 'reserve_change' else 'payment' end as "column",
           case when no_reserve then 'reserve-below-zero' else 'paid-below-zero' end as code
    from failing join ledger l using (claim_id),
         lateral (select case when no_reserve then l.reserve_change else l.payment end as taken) movement
    where l."row" is not null and l.date <= failing.date and taken < 0
    order by claim_id, l.date desc, taken, l."row" desc`;
}

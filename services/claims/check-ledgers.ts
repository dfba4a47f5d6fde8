import { type SQL, sql } from 'drizzle-orm';
import { dayOfPayment } from '@/db/schema/claims';
import type { ImportRun } from '../imports/import-kind';
import { entriesOfMovement, inEuro } from './standing';

/** After this many rounds, a claim that still fails loses all its suspects at once. */
const PATIENT_ROUNDS = 20;

/**
 * At the end of no day is one of a claim's accounts below 0. Refusing a row changes the balances after it,
 * so the check repeats until what is left stands by itself, as it must when refused rows are skipped.
 */
export async function checkLedgers(run: ImportRun): Promise<void> {
  const { tx } = run;
  const touched = sql`(select claim_id from plan where outcome = 'added')`;
  await tx.execute(sql`
    create temp table ledger on commit drop as
    select m."row", m.claim_id, entry.*
    from (select *, ${dayOfPayment} as paid_on from plan where outcome = 'added') m, ${entriesOfMovement}
    where entry.amount is not null
    union all
    select null, m.claim_id, entry.* from claim_movements m, ${entriesOfMovement}
    where m.claim_id in ${touched} and entry.amount is not null
    union all
    select null, id, 'reserve_change', '-infinity', currency, reserve from claims where id in ${touched}`);
  await tx.execute(sql`create temp table suspects on commit drop as ${suspects}`);
  await tx.execute(sql`analyze suspects`);
  await refuse(run, outOfTurn);
  let round = 0;
  while ((await refuse(run, overdrawing(round < PATIENT_ROUNDS))) > 0) round++;
  await tx.execute(sql`drop table ledger, suspects`);
}

/** A claim in one currency, whose first reserve covers all that is ever taken, needs no walk through its days. */
const suspects = sql`
  select * from ledger where claim_id in (
    select claim_id from ledger group by claim_id
    having min(currency) <> max(currency) or bool_or(amount < 0 and account <> 'reserve_change')
      or sum(amount) filter (where amount < 0 or day = '-infinity') < 0)`;

async function refuse({ tx }: ImportRun, culprits: SQL): Promise<number> {
  const { count } = await tx.execute(sql`
    with culprits as (${culprits}), struck as (delete from suspects where "row" in (select "row" from culprits))
    insert into problems ("row", "column", severity, code) select "row", "column", 'error', code from culprits`);
  return count;
}

/** A claim in leva turns to euro once: no new movement in leva after that, and none in euro before a stored one in leva. */
const outOfTurn = sql`
  select "row", 'currency' as "column", 'claim-turns-to-euro-once' as code
  from (
    select *, min(day) filter (where currency = 'EUR' and (day >= last_in_leva or "row" is null))
              over (partition by claim_id) as first_in_euro
    from (
      select *, max(day) filter (where currency = 'BGN' and "row" is null) over (partition by claim_id) as last_in_leva
      from suspects where account = 'reserve_change'
    ) stored
  ) turns
  where "row" is not null
    and (currency = 'BGN' and day > first_in_euro or currency = 'EUR' and day < last_in_leva)`;

/** The new rows that take from an account up to its first bad day. The likeliest is the latest, then the largest. */
function overdrawing(onlyLikeliest: boolean): SQL {
  const sum = (where: SQL): SQL => sql`coalesce(sum(amount) filter (where ${where}) over so_far, 0)`;
  const leva = sum(sql`currency = 'BGN'`);
  return sql`
    with balances as (
      select claim_id, account, day, ${leva} < 0 or ${inEuro(leva)} + ${sum(sql`currency <> 'BGN'`)} < 0 as is_overdrawn
      from suspects window so_far as (partition by claim_id, account order by day)
    ), failing as (
      select distinct on (claim_id) * from balances where is_overdrawn order by claim_id, day, account desc
    )
    select ${onlyLikeliest ? sql`distinct on (claim_id)` : sql.empty()} entry."row", account as "column",
           case when account like '%payment' then 'paid-below-zero' else 'reserve-below-zero' end as code
    from failing join suspects entry using (claim_id, account)
    where entry."row" is not null and entry.day <= failing.day and entry.amount < 0
    order by claim_id, entry.day desc, entry.amount, entry."row" desc`;
}

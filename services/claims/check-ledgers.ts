import { type SQL, sql } from 'drizzle-orm';
import { dayOfPayment } from '@/db/schema/claims';
import { column } from '../imports/columns';
import type { ImportRun } from '../imports/import-kind';
import { accounts, inEuro } from './standing';

/** After this many rounds, a claim that still fails loses all its suspects at once. */
const PATIENT_ROUNDS = 20;

/**
 * At the end of no day is one of a claim's accounts below 0. Refusing a row changes the balances after it,
 * so the check repeats until what is left stands by itself, as it must when refused rows are skipped.
 */
export async function checkLedgers(run: ImportRun): Promise<void> {
  const { tx } = run;
  const given = Object.entries(accounts).filter(([name]) => run.present.includes(name));
  await tx.execute(sql`
    create temp table ledger on commit drop as
    select null::int as "row", id as claim_id, 'reserve_change' as account, '-infinity'::date as day, currency, reserve as amount
    from claims where id in (select claim_id from plan where outcome = 'added')
    ${sql.join(given.map(([name, dated]) => entriesAtRisk(name, dated)))}`);
  await tx.execute(sql`analyze ledger ("row", claim_id, currency)`);
  await refuse(run, outOfTurn);
  let round = 0;
  while ((await refuse(run, overdrawing(round < PATIENT_ROUNDS))) > 0) round++;
  await tx.execute(sql`drop table ledger`);
}

/** The new and the stored entries of one account, where the new ones could break it. Only the reserve can change currency. */
function entriesAtRisk(account: string, dated: SQL): SQL {
  const amount = column(account, 'm');
  const isRisky = account === 'reserve_change' ? sql`true` : sql`${amount} < 0`;
  const entries = sql`m.claim_id, ${account}::text, ${dated}, ${amount}`;
  const atRisk = sql`${amount} is not null and m.claim_id in (select claim_id from plan m where outcome = 'added' and ${isRisky})`;
  return sql`
    union all select m."row", ${entries} from (select *, ${dayOfPayment} as paid_on from plan where outcome = 'added') m where ${atRisk}
    union all select null, ${entries} from claim_movements m where ${atRisk}`;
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
    select *, min(day) filter (where currency = 'EUR' and (day >= last_in_leva or "row" is null))
              over (partition by claim_id) as first_in_euro
    from (
      select *, max(day) filter (where currency = 'BGN' and "row" is null) over (partition by claim_id) as last_in_leva
      from ledger where account = 'reserve_change' and claim_id in (select claim_id from ledger where currency = 'BGN')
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
      from ledger window so_far as (partition by claim_id, account order by day)
    ), failing as (
      select distinct on (claim_id) * from balances where is_overdrawn order by claim_id, day, account desc
    )
    select ${onlyLikeliest ? sql`distinct on (claim_id)` : sql.empty()} entry."row", account as "column",
           case when account like '%payment' then 'paid-below-zero' else 'reserve-below-zero' end as code
    from failing join ledger entry using (claim_id, account)
    where entry."row" is not null and entry.day <= failing.day and entry.amount < 0
    order by claim_id, entry.day desc, entry.amount, entry."row" desc`;
}

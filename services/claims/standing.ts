import { type SQL, sql, type SQLWrapper } from 'drizzle-orm';
import { LEVA_PER_EURO } from '@/domain/money';
import type { Day } from '@/domain/time';
import { column, commaList } from '../imports/columns';

/** A claim has four accounts, each named after the column that holds its amounts. These give the day and the currency of a movement `m` in each. */
export const accounts = {
  reserve_change: sql`m.date, m.currency`,
  payment: sql`m.paid_on, m.currency`,
  expense_reserve_change: sql`coalesce(m.expense_reserve_on, m.date), m.expense_currency`,
  expense_payment: sql`coalesce(m.expense_paid_on, m.date), m.expense_currency`,
};

const entriesOfMovement = sql`lateral (values ${commaList(
  Object.entries(accounts).map(([name, dated]) => sql`(${name}::text, ${dated}, ${column(name, 'm')})`),
)}) entry (account, day, currency, amount)`;

export function inEuro(leva: SQL): SQL {
  return sql`round(${leva} / ${LEVA_PER_EURO}::numeric, 2)`;
}

/** Leva stay leva until the first entry in euro. From then on their sum is converted, once. */
function balance(account: string, isInEuro: SQL): SQL {
  const sum = (isLeva: boolean): SQL =>
    sql`coalesce(sum(amount) filter (where account = ${account} and (currency = 'BGN') = ${isLeva}), 0)`;
  return sql`(case when ${isInEuro} then ${inEuro(sum(true))} else ${sum(true)} end + ${sum(false)})::numeric(16, 2)`;
}

/**
 * What a claim's ledger gives at the end of a day (Annex 2, part 2). Join it as `lateral (…) standing`. Its one row has
 * `status` ('0' to '3'), `reserve`, `paid`, `currency`, `expense_reserve`, `expenses_paid` and `expense_currency`,
 * and `last_moved_on`, the day of the latest reserve change or payment. `claim` is the table or its alias.
 */
export function standingOn(claim: SQLWrapper, day: Day): SQL {
  const isExpense = sql`account like 'expense%'`;
  const isInEuro = sql`bool_or(currency = 'EUR' and not ${isExpense})`;
  const expensesInEuro = sql`bool_or(currency = 'EUR' and ${isExpense})`;
  const isRefused = sql`(
    select is_refusal
    from claim_movements m, lateral (values (m.refused_on, true), (m.reopened_on, false)) turn (day, is_refusal)
    where m.claim_id = ${claim}.id and turn.day <= ${day} order by turn.day desc, m.serial desc limit 1)`;
  return sql`
    select sums.*, case when ${isRefused} then '2'
                        when reserve > 0 then case when paid > 0 then '1' else '0' end
                        else case when paid > 0 then '3' else '2' end end as status
    from (
      select ${balance('reserve_change', isInEuro)} as reserve, ${balance('payment', isInEuro)} as paid,
             case when ${isInEuro} then 'EUR' else ${claim}.currency end as currency,
             ${balance('expense_reserve_change', expensesInEuro)} as expense_reserve,
             ${balance('expense_payment', expensesInEuro)} as expenses_paid,
             max(currency) filter (where ${isExpense}) as expense_currency,
             max(day) filter (where not ${isExpense}) as last_moved_on
      from (
        select entry.* from claim_movements m, ${entriesOfMovement}
        where m.claim_id = ${claim}.id and entry.amount is not null and entry.day <= ${day}
        union all select 'reserve_change', null, ${claim}.currency, ${claim}.reserve
      ) entries
    ) sums`;
}

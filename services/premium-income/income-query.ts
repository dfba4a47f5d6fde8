import { type SQL, sql } from 'drizzle-orm';
import { type Database, query } from '@/db/connection';
import { sofiaDay } from '@/db/sofia-days';
import type { IncomeRow } from '@/domain/premium-income';
import { type Day, endOfDay, startOfDay } from '@/domain/time';

/** Where a register keeps its amounts. Each query gives at least those dated within the days. */
type Ledger = (
  first: Day,
  last: Day,
) => {
  /** `policy_id`, `insurer_id`, `concluded_on`, `currency`, `amount` */
  premiums: SQL;
  /** The same, with `corrected_on`. */
  corrections: SQL;
  /** The table of totals that retention has left of erased policies. */
  erased?: SQL;
};

const concludedOn = sofiaDay(sql`coalesce(p.concluded_at, p.starts_at)`);

export const writtenAtHome: Ledger = (first, last) => {
  const within = (time: SQL): SQL =>
    sql`${time} >= ${startOfDay(first).toISOString()} and ${time} < ${endOfDay(last).toISOString()}`;
  // Spelt out without `coalesce`, so that the index on the time of conclusion serves.
  const counts = sql`p.annulled_at is null
    and (${within(sql`p.concluded_at`)} or p.concluded_at is null and ${within(sql`p.starts_at`)})`;
  return {
    premiums: sql`
      select p.id as policy_id, p.insurer_id, ${concludedOn} as concluded_on, o.currency,
             o.premium + coalesce(o.second_premium, 0) + coalesce(o.third_premium, 0) as amount
      from policies p join policy_objects o on o.policy_id = p.id where ${counts} and o.premium is not null
      union all
      select p.id, p.insurer_id, ${concludedOn}, p.accident_currency, p.accident_premium
      from policies p where ${counts} and p.accident_premium is not null`,
    corrections: sql`
      select p.insurer_id, ${concludedOn} as concluded_on, c.currency, c.amount, c.policy_id, c.date as corrected_on
      from premium_corrections c join policies p on p.id = c.policy_id
      where p.annulled_at is null and c.date between ${first} and ${last}`,
    erased: sql`erased_income`,
  };
};

export const writtenAbroad: Ledger = (first, last) => ({
  premiums: sql`
    select id as policy_id, insurer_id, concluded_on, currency, premium as amount
    from policies_abroad where concluded_on between ${first} and ${last}`,
  corrections: sql`
    select p.insurer_id, p.concluded_on, c.currency, c.premium_correction as amount, p.id as policy_id, c.corrected_on
    from policies_abroad c
    join policies_abroad p on (p.insurer_id, p.number) = (c.insurer_id, c.number) and p.corrected_on is null
    where c.corrected_on between ${first} and ${last}`,
});

interface Scope {
  firstYear: number;
  lastYear: number;
  insurerId: string | null;
}

/**
 * Annex 1, parts 1 and 3. Premiums count in the year of conclusion, and corrections of that year adjust them.
 * Later corrections are summed by policy and year: a positive sum is income, and a negative one an expense.
 * Selects `insurer_id`, `year`, `currency`, `amount` and `is_expense`.
 */
export function amountsOf({ premiums, corrections }: ReturnType<Ledger>, condition: SQL): SQL {
  return sql`
    select insurer_id, date_part('year', concluded_on) as year, currency, sum(amount) as amount, false as is_expense
    from (${premiums}) premiums where ${condition}
    group by insurer_id, year, currency
    union all
    select insurer_id, date_part('year', corrected_on) as year, currency, sum(amount),
           date_part('year', corrected_on) > date_part('year', concluded_on) and sum(amount) < 0
    from (${corrections}) corrections where ${condition}
    group by insurer_id, policy_id, concluded_on, year, currency`;
}

export function incomeOf(
  db: Database,
  ledger: Ledger,
  { firstYear, lastYear, insurerId }: Scope,
): Promise<IncomeRow[]> {
  const entries = ledger(`${firstYear}-01-01`, `${lastYear}-12-31`);
  const inScope = insurerId ? sql`insurer_id = ${insurerId}` : sql`true`;
  const erased =
    entries.erased &&
    sql`union all select insurer_id, year, currency, amount, is_expense from ${entries.erased}
        where year between ${firstYear} and ${lastYear} and ${inScope}`;
  return query(
    db,
    sql`
      with amounts as (${amountsOf(entries, inScope)} ${erased})
      select year::int, i.insurer_code as "insurerCode", i.name as "insurerName", currency,
             coalesce(sum(amount) filter (where not is_expense), 0.00)::text as income,
             coalesce(-sum(amount) filter (where is_expense), 0.00)::text as expense
      from amounts join insurers i on i.id = insurer_id
      group by year, i.id, currency
      order by year, i.insurer_code, currency`,
  );
}

import { type SQL, sql } from 'drizzle-orm';
import type { Database } from '@/db/connection';
import type { RetentionCategory } from '@/domain/retention';
import { rememberErased } from '../policies/erased-policies';
import { amountsOf, writtenAtHome } from '../premium-income/income-query';

function income(ids: SQL): SQL {
  const amounts = amountsOf(writtenAtHome('1000-01-01', '9000-12-31'), sql`policy_id = any(${ids})`);
  return sql`
    insert into erased_income (insurer_id, year, currency, is_expense, amount)
    select insurer_id, year, currency, is_expense, sum(amount) from (${amounts}) amounts group by 1, 2, 3, 4`;
}

function timeliness(ids: SQL): SQL {
  return sql`
    insert into erased_reports (insurer_id, reported_on, is_claim, delay, reports)
    select insurer_id, report.reported_on, is_claim, report.reported_on - report.due_on, count(*)
    from claims c, lateral (
      select c.reported_on, c.due_on, true as is_claim
      union all select reported_on, due_on, false from claim_movements where claim_id = c.id) report
    where c.id = any(${ids}) and report.reported_on is not null group by 1, 2, 3, 4`;
}

function development(ids: SQL): SQL {
  return sql`
    insert into erased_claims (insurer_id, claim_type, damage_kind, event_year, year, currency, claims, reserve_change, paid)
    select insurer_id, claim_type, damage_kind, date_part('year', event_date), date_part('year', day), entry.currency,
           sum(filed), coalesce(sum(reserve_change), 0), coalesce(sum(paid), 0)
    from claims c, lateral (
      select c.filed_on, c.currency, 1, c.reserve, null::numeric
      union all select date, currency, 0, reserve_change, null from claim_movements where claim_id = c.id
      union all select paid_on, currency, 0, null, payment from claim_movements where claim_id = c.id
    ) entry (day, currency, filed, reserve_change, paid)
    where c.id = any(${ids}) group by 1, 2, 3, 4, 5, 6`;
}

const totals: Partial<Record<RetentionCategory, ((ids: SQL) => SQL)[]>> = {
  policies: [income, rememberErased],
  claims: [timeliness, development],
};

/** Code, art. 571: after the term only aggregates stay. Reports add them to what the registers still hold. */
export async function keepTotals(tx: Database, category: RetentionCategory, ids: string[]): Promise<void> {
  for (const total of totals[category] ?? []) await tx.execute(total(sql`${sql.param(ids)}::uuid[]`));
}

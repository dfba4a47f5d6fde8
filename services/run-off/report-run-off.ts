import { type SQL, sql } from 'drizzle-orm';
import { z } from 'zod';
import { query } from '@/db/connection';
import { claims } from '@/db/schema/claims';
import { reportedYear } from '@/domain/annual-tables/filing';
import { EARLIER, TOTAL } from '@/domain/annual-tables/rows';
import { numbered } from '@/domain/fields';
import { type Entry, runOffs } from '@/domain/run-off/run-off';
import { findFiler } from '../annual-tables/stored-filing';
import { standingOn } from '../claims/standing';
import { defineUseCase } from '../use-case';

/** One statement, so that a claim which is being erased meanwhile counts once: in the register or in the totals. */
function entriesOf(insurerId: string, year: number): SQL {
  const end = `${year}-12-31`;
  const isOwnLiability = sql`insurer_id = ${insurerId} and claim_type = 'liability'`;
  return sql`
    select account, accident_year::int as "accidentYear", year::int, currency, sum(amount)::numeric(20, 2)::text as amount
    from (
      select 'paid', date_part('year', event_date), date_part('year', m.paid_on), m.currency, m.payment
      from claims join claim_movements m on m.claim_id = claims.id
      where ${isOwnLiability} and m.payment is not null and m.paid_on <= ${end}
      union all
      select 'case-reserve', date_part('year', event_date), ${year}::int, standing.currency, standing.reserve
      from claims, lateral (${standingOn(claims, end)}) standing
      where ${isOwnLiability} and filed_on <= ${end}
      union all
      select account, event_year, year, currency, amount
      from erased_claims, lateral (values ('paid', paid), ('case-reserve', reserve_change)) kept (account, amount)
      where ${isOwnLiability} and year <= ${year}
      union all
      select 'ibnr', nullif(row_code, ${EARLIER})::int, year, currency, coalesce(amount, 0)
      from annual_figures where (insurer_id, year, table_code) = (${insurerId}, ${year}, '43C6') and row_code <> ${TOTAL}
      union all
      select 'ibnr', null, year, currency, 0
      from annual_figures where (insurer_id, year, table_code, row_code) = (${insurerId}, ${year}, '43C6', ${TOTAL})
    ) entries (account, accident_year, year, currency, amount)
    group by 1, 2, 3, 4`;
}

/** An insurer's liability claims, without costs, as at the end of a year. */
export const reportRunOff = defineUseCase({
  event: 'report-run-off',
  permission: 'read-supervision',
  input: z.object({ insurerCode: numbered('insurer-code'), year: reportedYear }),
  async run(context, { insurerCode, year }) {
    const insurer = await findFiler(context, insurerCode);
    const entries = await query<Entry>(context.tx, entriesOf(insurer.id, year));
    const [main, ...otherCurrencies] = runOffs(entries, year);
    context.journal.answered({ currency: main.currency, latest: main.latest, reserve: main.reserve });
    const isIbnrDeclared = entries.some(({ account }) => account === 'ibnr');
    return { insurer, year, isIbnrDeclared, main, otherCurrencies };
  },
});

import { sql } from 'drizzle-orm';
import { z } from 'zod';
import { query } from '@/db/connection';
import { sofiaDay } from '@/db/sofia-days';
import { reportedYear } from '@/domain/annual-tables/filing';
import type { AnnualTable } from '@/domain/annual-tables/rows';
import { type Day, yearOf } from '@/domain/time';
import { defineUseCase } from '../use-case';

const YEARS_SHOWN = 4;

export interface AnnualFiling {
  year: number;
  /** The insurer held a motor liability licence for Bulgaria on some day of the year. */
  isExpected: boolean;
  tables: AnnualTable[];
  changedOn: Day | null;
}

/** Who has filed which of some finished years, the latest first. */
export const listAnnualFilings = defineUseCase({
  event: 'list-annual-filings',
  permission: 'read-supervision',
  impersonal: true,
  input: z.object({ until: reportedYear.orEmpty() }),
  async run({ tx, actor, today }, { until }) {
    const lastFinished = yearOf(today) - 1;
    const latest = Math.min(until ?? lastFinished, lastFinished);
    const insurers = await query<{ code: string; name: string; filings: AnnualFiling[] }>(
      tx,
      sql`
        select i.insurer_code as code, i.name, json_agg(filing order by filing.year desc) as filings
        from insurers i, generate_series(${latest - YEARS_SHOWN + 1}::int, ${latest}::int) shown (year), lateral (
          select shown.year, ${sofiaDay(sql`max(changed_at)`)} as "changedOn",
                 coalesce(array_agg(distinct table_code), '{}') as tables,
                 exists (
                   select from licences l
                   where (l.insurer_id, l.line, l.host_country) = (i.id, 'mtpl', 'BG')
                     and daterange(l.valid_from, l.valid_to, '[]')
                       && daterange(make_date(shown.year, 1, 1), make_date(shown.year + 1, 1, 1))) as "isExpected"
          from annual_figures f where (f.insurer_id, f.year) = (i.id, shown.year)
        ) filing
        where i.insurer_code is not null and i.id = coalesce(${actor.insurerId}::uuid, i.id)
        group by i.id order by i.insurer_code`,
    );
    return {
      years: Array.from({ length: YEARS_SHOWN }, (_, back) => latest - back),
      insurers,
      earlier: latest - YEARS_SHOWN,
      later: latest < lastFinished ? latest + YEARS_SHOWN : null,
    };
  },
});

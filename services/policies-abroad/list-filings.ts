import { sql } from 'drizzle-orm';
import { z } from 'zod';
import { query } from '@/db/connection';
import { addMonths, month, monthOf } from '@/domain/months';
import { type Filing, filingDueOn, filingState } from '@/domain/policies-abroad';
import type { Day } from '@/domain/time';
import { readCalendar, readSettings } from '../settings/read-settings';
import { defineUseCase } from '../use-case';

const MONTHS_SHOWN = 12;

/** A year of finished months, the latest first. Each is expected from every insurer with business abroad on any day of it. */
export const listAbroadFilings = defineUseCase({
  event: 'list-abroad-filings',
  permission: 'read-insurance',
  impersonal: true,
  input: z.object({ until: month.orEmpty() }),
  async run({ tx, actor, today }, { until }) {
    const lastFinished = addMonths(monthOf(today), -1);
    const latest = until && until < lastFinished ? until : lastFinished;
    const months = Array.from({ length: MONTHS_SHOWN }, (_, back) => addMonths(latest, -back));
    const terms = { calendar: await readCalendar(tx), settings: await readSettings(tx) };
    const rows = await query<Omit<Filing, 'state' | 'dueOn'> & { dueOn: Day | null }>(
      tx,
      sql`
        select i.insurer_code as "insurerCode", i.name as "insurerName", m.month,
               f.due_on::text as "dueOn", f.received_on::text as "receivedOn", f.is_empty is true as "isEmpty"
        from insurers i
        cross join (select month, (month || '-01')::date as first_day from unnest(array[${sql.join(months, sql`, `)}]::text[]) month) m
        left join abroad_filings f on (f.insurer_id, f.month) = (i.id, m.month)
        where i.insurer_code is not null and i.id = coalesce(${actor.insurerId}::uuid, i.id)
          and (f.id is not null or exists (
            select from licences l
            where l.insurer_id = i.id and l.host_country <> 'BG'
              and daterange(l.valid_from, l.valid_to, '[]') && daterange(m.first_day, (m.first_day + interval '1 month')::date)))
        order by i.insurer_code, m.month`,
    );
    const filings = rows.map((row): Filing => {
      const dueOn = row.dueOn ?? filingDueOn(row.month, terms);
      return { ...row, dueOn, state: filingState(dueOn, row.receivedOn, today) };
    });
    return {
      months: months.map((shown) => ({ month: shown, dueOn: filingDueOn(shown, terms) })),
      filings,
      earlier: addMonths(latest, -MONTHS_SHOWN),
      later: latest < lastFinished ? addMonths(latest, MONTHS_SHOWN) : null,
    };
  },
});

import { sql } from 'drizzle-orm';
import { query } from '@/db/connection';
import * as f from '@/domain/fields';
import { inOrder, record } from '@/domain/record';
import { monthsAfter } from '@/domain/time';
import { defineUseCase } from '../use-case';
import { claimsInScope } from './claim-view';

export interface Timeliness {
  insurerCode: string;
  insurerName: string;
  claims: number;
  lateClaims: number;
  reserveChanges: number;
  lateReserveChanges: number;
  /** In days. */
  longestDelay: number;
}

export const periodFilters = record({ from: f.day.orEmpty(), to: f.day.orEmpty() }, inOrder('from', 'to'));

/** Art. 13, by the day of the report. The period is the last twelve months unless given. */
export const reportTimeliness = defineUseCase({
  event: 'report-timeliness',
  permission: 'read-insurance',
  impersonal: true,
  input: periodFilters,
  async run({ tx, actor, today }, period) {
    const to = period.to ?? today;
    const from = period.from ?? monthsAfter(to, -12);
    const inScope = claimsInScope(actor) ?? sql`true`;
    const rows = await query<Timeliness>(
      tx,
      sql`with reports as (
            select insurer_id, true as is_claim, reported_on - due_on as delay, 1 as reports from claims
            where reported_on between ${from} and ${to} and ${inScope}
            union all
            select insurer_id, false, m.reported_on - m.due_on, 1 from claim_movements m join claims on claims.id = m.claim_id
            where m.reported_on between ${from} and ${to} and ${inScope}
            union all
            select insurer_id, is_claim, delay, reports from erased_reports claims
            where reported_on between ${from} and ${to} and ${inScope}
          )
          select i.insurer_code as "insurerCode", i.name as "insurerName", greatest(max(delay), 0) as "longestDelay",
                 coalesce(sum(reports) filter (where is_claim), 0)::int as claims,
                 coalesce(sum(reports) filter (where is_claim and delay > 0), 0)::int as "lateClaims",
                 coalesce(sum(reports) filter (where not is_claim), 0)::int as "reserveChanges",
                 coalesce(sum(reports) filter (where not is_claim and delay > 0), 0)::int as "lateReserveChanges"
          from reports join insurers i on i.id = reports.insurer_id group by i.id order by i.insurer_code`,
    );
    return { from, to, rows };
  },
});

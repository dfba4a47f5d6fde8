import { sql } from 'drizzle-orm';
import { wholeDay } from '@/db/sofia-days';
import { objectCodes } from '@/domain/claims';
import { ABROAD } from '@/domain/parties';
import { type ImportRule, type ImportRun, lateRule } from '../imports/import-kind';
import { futureRule, insurerRule } from '../imports/shared-rules';
import { isFunds } from './file-parts';

const isInsurersLiability = sql`plan.claim_type = 'liability' and not ${isFunds}`;

const needsRegisteredPolicy = sql`${isInsurersLiability} and plan.host_country is null`;

const insured = sql`policies p join policy_objects o on o.policy_id = p.id
  where (p.insurer_id, p.number) = (plan.insurer_id, plan.policy_number) and o.is_liability`;

const withChassis = sql`${insured} and (plan.vin is null or o.vin = plan.vin)`;

/** The plate only tells apart the vehicles whose chassis numbers do not. */
const named = sql`${withChassis}
  and (plan.plate is null or o.plate is null or o.plate = plan.plate or o.vehicle_key = plan.vin)`;

export const insuredObject = sql`(select o.id from ${named} and ${needsRegisteredPolicy})`;

/** These look at the claim as it would be stored, since a file may give only some of its columns. */
const fieldRules: ImportRule[] = [
  {
    column: 'damaged_object',
    code: 'casco-needs-plate',
    when: sql`plan.claim_type = 'casco' and plan.damaged_object in ${objectCodes}`,
  },
  {
    column: 'protocol_number',
    code: 'basis-needs-protocol',
    when: sql`plan.basis in ('1', '2', '3') and plan.claim_type <> 'casco' and plan.protocol_number is null`,
  },
  {
    column: 'event_settlement',
    code: 'place-not-in-country',
    when: sql`(plan.event_settlement = ${ABROAD}) = (plan.event_country = 'BG')`,
  },
  {
    column: 'host_country',
    code: 'bulgarian-insurers-only',
    when: sql`plan.host_country is not null
      and not exists (select from insurers i where i.id = plan.insurer_id and i.country = 'BG')`,
  },
  // The ledger was checked against the first reserve, and counts on from it.
  {
    column: 'reserve',
    code: 'claim-has-movements',
    when: sql`exists (
      select from claims c join claim_movements m on m.claim_id = c.id
      where c.id = plan.record_id and (c.reserve, c.currency) <> (plan.reserve, plan.currency))`,
  },
  {
    column: 'event_date',
    code: 'event-after-movements',
    when: sql`plan.outcome = 'changed' and exists (
      select from claim_movements m where m.claim_id = plan.record_id
        and least(m.date, m.paid_on, m.expense_reserve_on, m.expense_paid_on, m.refused_on, m.reopened_on) < plan.event_date)`,
  },
];

const policyRules: ImportRule[] = [
  { column: 'policy_number', code: 'unknown-policy', when: sql`not exists (select from ${insured})` },
  { column: 'vin', code: 'vehicle-not-on-policy', when: sql`not exists (select from ${withChassis})` },
  { column: 'plate', code: 'vehicle-not-on-policy', when: sql`not exists (select from ${named})` },
  { column: 'vin', code: 'claim-needs-vehicle', when: sql`(select count(*) from ${named}) > 1` },
  {
    column: 'event_date',
    code: 'event-outside-cover',
    severity: 'warning',
    when: sql`not exists (select from ${named} and o.cover && ${wholeDay(sql`plan.event_date`)})`,
  },
];

/** Policies written abroad are reported once a month (art. 7(3)), so a claim may come before its policy. */
const abroadRule: ImportRule = {
  column: 'policy_number',
  code: 'policy-abroad-not-reported',
  severity: 'warning',
  when: sql`${isInsurersLiability} and plan.host_country is not null and not exists (
    select from policies_abroad p
    where (p.insurer_id, p.number, p.host_country) = (plan.insurer_id, plan.policy_number, plan.host_country))`,
};

/** Annex 2, part 1. */
export function claimRules(run: ImportRun): ImportRule[] {
  const late = lateRule('filed_on', run.receivedOn);
  return [
    insurerRule(run, isFunds),
    ...fieldRules.map((rule): ImportRule => ({ ...rule, standsAlone: true })),
    {
      column: 'policy_number',
      code: 'claim-needs-policy',
      when: sql`${isInsurersLiability} and plan.policy_number is null`,
    },
    ...policyRules.map((rule) => ({ ...rule, when: sql`${needsRegisteredPolicy} and ${rule.when}` })),
    abroadRule,
    futureRule(run, 'filed_on'),
    ...(run.sender.insurerId ? [{ ...late, when: sql`plan.outcome = 'added' and ${late.when}` }] : []),
  ];
}

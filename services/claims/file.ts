import { sql } from 'drizzle-orm';
import { claims } from '@/db/schema/claims';
import { policies, policyObjects } from '@/db/schema/policies';
import { claimRowSchema, FUND_CODE } from '@/domain/claims';
import { columnNames } from '../imports/columns';
import type { ImportKind, ImportRule } from '../imports/import-kind';
import { writeRows } from '../imports/write-plan';
import {
  currencyOn,
  findInsurers,
  futureRule,
  insurerRule,
  ownRecords,
  wholeDay,
} from '../policies/file-parts';

export const isFunds = sql`(plan.insurer_code = ${FUND_CODE})`;

export const claimRows = sql`
  select c.*, case when c.insurer_id is null then ${FUND_CODE} else i.insurer_code end as insurer_code
  from claims c left join insurers i on i.id = c.insurer_id`;

const needsPolicy = sql`plan.claim_type = 'liability' and not ${isFunds}`;

const insured = sql`policies p join policy_objects o on o.policy_id = p.id
  where (p.insurer_id, p.number) = (plan.insurer_id, plan.policy_number) and o.is_liability`;

/** The plate only tells apart the vehicles whose chassis numbers do not. */
const named = sql`${insured} and (plan.vin is null or o.vin = plan.vin)
  and (plan.plate is null or o.plate is null or o.plate = plan.plate or o.vehicle_key = plan.vin)`;

const policyRules: ImportRule[] = [
  { column: 'policy_number', code: 'claim-needs-policy', when: sql`plan.policy_number is null` },
  { column: 'policy_number', code: 'unknown-policy', when: sql`not exists (select from ${insured})` },
  { column: 'vin', code: 'vehicle-not-on-policy', when: sql`not exists (select from ${named})` },
  { column: 'vin', code: 'claim-needs-vehicle', when: sql`(select count(*) from ${named}) > 1` },
  {
    column: 'event_date',
    code: 'event-outside-cover',
    severity: 'warning',
    when: sql`not exists (select from ${named} and o.cover && ${wholeDay(sql`plan.event_date`)})`,
  },
];

/** The ledger was checked against the first reserve, and counts on from it. */
const ledgerStands: ImportRule = {
  column: 'reserve',
  code: 'claim-has-movements',
  when: sql`exists (
    select from claims c join claim_movements m on m.claim_id = c.id
    where c.id = plan.record_id and (c.reserve, c.currency) <> (plan.reserve, plan.currency))`,
};

export const claimsFile: ImportKind = {
  name: 'claims',
  schema: claimRowSchema,
  synonyms: {
    number: ['Номер на претенция', 'Претенция', 'Claim number'],
    policy_number: ['Полица номер', 'Полица', 'Полица №'],
    event_date: ['Дата на събитие'],
    filed_on: ['Дата на предявяване на претенция'],
    reserve: ['Резерв', 'Прогнозно плащане'],
    vin: ['Рама'],
  },
  upload: 'report-insurance',
  read: 'read-insurance',
  needsApproval: false,
  personal: true,
  tables: [claims, policies, policyObjects],
  locks: [claims],
  key: ['insurer_code', 'number'],
  current: claimRows,
  scope: ownRecords,
  derived: { insurer_id: 'uuid' },
  resolve: findInsurers,
  defaults: { claim_type: sql`'liability'`, damage_kind: sql`'1'`, currency: currencyOn(sql`s.filed_on`) },
  rules: (run) => [
    insurerRule(run, isFunds),
    ledgerStands,
    ...policyRules.map((rule) => ({ ...rule, when: sql`${needsPolicy} and ${rule.when}` })),
    futureRule(run, 'filed_on'),
  ],
  write: (run) =>
    writeRows(run, [...columnNames(run.kind).filter((name) => name !== 'insurer_code'), 'insurer_id'], {
      object_id: sql`(select o.id from ${named} and ${needsPolicy})`,
    }),
};

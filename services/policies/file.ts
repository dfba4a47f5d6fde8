import { sql } from 'drizzle-orm';
import { policies, policyObjects, policyParties } from '@/db/schema/policies';
import { sofiaDay } from '@/db/sofia-days';
import { pastPolicyRowSchema } from '@/domain/policies';
import type { ImportKind } from '../imports/import-kind';
import { currencyOn, insurerRule, ownRecords } from '../imports/shared-rules';
import { completeRows } from './complete-rows';
import { erasedRule } from './erased-policies';
import { policyRows } from './policy-rows';
import { reviewRows } from './review-rows';
import { writePolicies } from './write-policies';

/** Past policies. The checks on licence, term, sticker and start belong to issuing, and do not apply. */
export const policiesFile: ImportKind = {
  name: 'policies',
  schema: pastPolicyRowSchema,
  synonyms: {
    number: ['Номер на полица', 'Полица', 'Полица №', 'Номер на застрахователната полица', 'Policy number'],
    vin: ['Рама', 'Номер на рама на МПС'],
    plate: ['ДКН', 'Рег. №'],
    starts_at: ['Начална дата', 'Начална дата и час на покритие'],
    ends_at: ['Крайна дата', 'Крайна дата и час на покритие'],
  },
  upload: 'report-insurance',
  read: 'read-insurance',
  needsApproval: false,
  personal: true,
  tables: [policies, policyObjects, policyParties],
  locks: [],
  key: ['insurer_code', 'number', 'vin'],
  optionalKey: ['vehicle_key', 'owner_id_type', 'owner_id'],
  currentFor: ({ insurerId }) => policyRows(!!insurerId),
  scope: ownRecords,
  derived: { insurer_id: 'uuid', vehicle_key: 'text' },
  resolve: completeRows,
  defaults: {
    kind: sql`'1'`,
    currency: sql`case when s.premium is not null then ${currencyOn(sofiaDay(sql`coalesce(s.concluded_at, s.starts_at)`))} end`,
  },
  rules: (run) => [
    insurerRule(run),
    erasedRule,
    {
      column: 'owner_id',
      code: 'owner-added-beside',
      severity: 'warning',
      when: sql`plan.outcome = 'added' and exists (
        select from policies p join policy_objects o on o.policy_id = p.id join policy_parties party on (party.policy_id, party.object_id) = (p.id, o.id)
        where (p.insurer_id, p.number, o.vehicle_key) = (plan.insurer_id, plan.number, plan.vehicle_key)
          and party.role = 'owner' and not party.is_removed and not party.is_from_mvr
          and not exists (select from staged s where (s.insurer_id, s.number, s.owner_id) = (p.insurer_id, p.number, party.identifier)))`,
    },
    {
      column: 'number',
      code: 'policy-not-past',
      when: sql`exists (select from policies p where (p.insurer_id, p.number) = (plan.insurer_id, plan.number) and p.origin <> 'past')`,
    },
  ],
  review: reviewRows,
  write: writePolicies,
};

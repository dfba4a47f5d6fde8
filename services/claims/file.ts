import { type SQL, sql } from 'drizzle-orm';
import { claims } from '@/db/schema/claims';
import { policies, policyObjects } from '@/db/schema/policies';
import { claimRowSchema } from '@/domain/claims';
import { ABROAD } from '@/domain/parties';
import { columnNames } from '../imports/columns';
import type { ImportKind, ImportRun } from '../imports/import-kind';
import { currencyOn, findInsurers, ownRecords } from '../imports/shared-rules';
import { writeRows } from '../imports/write-plan';
import { claimRules, insuredObject } from './claim-rules';
import { claimRows, lockClaims, reportedOn, tellKfn, termOf } from './file-parts';

const dueOn = termOf((filedOn, { calendar, settings }) =>
  calendar.afterWorkingDays(filedOn, settings.claimReportWorkingDays),
);

/** A correction keeps the day of the first report, and moves the term only if it moves the day of filing. */
async function writeClaims(run: ImportRun): Promise<void> {
  const isNewTerm = sql`(plan.before ->> 'filed_on')::date is distinct from plan.filed_on`;
  const stored = (name: string): SQL =>
    sql`(select ${sql.identifier(name)} from claims kept where kept.id = plan.record_id)`;
  await writeRows(run, [...columnNames(run.kind).filter((name) => name !== 'insurer_code'), 'insurer_id'], {
    object_id: insuredObject,
    due_on: sql`case when ${isNewTerm} then plan.due_on else ${stored('due_on')} end`,
    reported_on: sql`case when plan.outcome = 'added' then ${reportedOn(run)} else ${stored('reported_on')} end`,
  });
  await tellKfn(
    run,
    'claims-late',
    sql`select c.id, c.number, c.due_on as "dueOn" from plan join claims c using (insurer_id, number)
        where plan.outcome in ('added', 'changed') and ${isNewTerm} and c.reported_on > c.due_on`,
  );
}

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
    recourse: ['Флаг за регресна претенция', 'Регрес'],
    total_loss: ['Флаг за тотална щета'],
    basis: ['Основание за претенцията'],
    protocol_number: ['Протокол за ПТП'],
  },
  upload: 'report-insurance',
  read: 'read-insurance',
  needsApproval: false,
  personal: true,
  tables: [claims, policies, policyObjects],
  lock: lockClaims,
  key: ['insurer_code', 'number'],
  current: claimRows,
  scope: ownRecords,
  derived: { insurer_id: 'uuid', due_on: 'date' },
  derive: ({ filedOn }, run) => ({ due_on: dueOn(filedOn, run) }),
  resolve: findInsurers,
  defaults: {
    claim_type: sql`'liability'`,
    damage_kind: sql`'1'`,
    recourse: sql`false`,
    total_loss: sql`false`,
    // Under casco, the damaged vehicle is the insured one.
    damaged_object: sql`coalesce(case when s.claim_type = 'casco' then s.plate end, 'ZZZ500')`,
    event_country: sql`'BG'`,
    event_settlement: sql`case when s.event_country <> 'BG' then ${ABROAD} end`,
    basis: sql`'6'`,
    currency: currencyOn(sql`s.filed_on`),
    court_currency: sql`case when s.court_amount is not null then ${currencyOn(sql`s.filed_on`)} end`,
  },
  rules: claimRules,
  write: writeClaims,
};

import { type SQL, sql } from 'drizzle-orm';
import { query } from '@/db/connection';
import { abroadFilings, policiesAbroad } from '@/db/schema/policies-abroad';
import { type Month, monthOf } from '@/domain/months';
import { liabilityKinds } from '@/domain/policies';
import { abroadRowSchema, filingDueOn } from '@/domain/policies-abroad';
import { columnNames } from '../imports/columns';
import { type ImportKind, type ImportRule, type ImportRun, lateRule } from '../imports/import-kind';
import { findInsurers, insurerRule, ownRecords } from '../imports/shared-rules';
import { writeRows } from '../imports/write-plan';
import { matchingIds } from '../listing';
import { abroadFilters, abroadMatching } from './list-policies-abroad';

function ownMonth(alias: 's' | 'plan'): SQL {
  return sql.raw(`to_char(coalesce(${alias}.corrected_on, ${alias}.concluded_on), 'YYYY-MM')`);
}

const hostIsRegistered = sql`exists (
  select from licences l
  where (l.insurer_id, l.host_country) = (plan.insurer_id, plan.host_country)
    and l.line = case when plan.kind in ${liabilityKinds} then 'mtpl' else 'passenger-accident' end
    and daterange(l.valid_from, l.valid_to, '[]') @> plan.concluded_on)`;

/** Corrections that follow their policy, whether that is stored or comes in this file. */
const followsPolicy = sql`plan."row" in (
  select c."row" from plan c
  left join plan sent on (sent.insurer_id, sent.number) = (c.insurer_id, c.number)
    and sent.corrected_on is null and sent.outcome in ('added', 'changed')
  left join policies_abroad stored on (stored.insurer_id, stored.number) = (c.insurer_id, c.number)
    and stored.corrected_on is null
  where c.corrected_on >= coalesce(sent.concluded_on, stored.concluded_on))`;

function rules(run: ImportRun): ImportRule[] {
  const late = lateRule('month', run.receivedOn);
  return [
    insurerRule(run),
    {
      column: 'insurer_code',
      code: 'bulgarian-insurers-only',
      when: sql`plan.insurer_id in (select id from insurers where country <> 'BG')`,
    },
    { column: 'month', code: 'month-not-over', when: sql`plan.month >= ${monthOf(run.receivedOn)}` },
    { column: 'month', code: 'after-reported-month', when: sql`${ownMonth('plan')} > plan.month` },
    {
      column: 'number',
      code: 'correction-without-policy',
      when: sql`plan.corrected_on is not null and not ${followsPolicy}`,
    },
    {
      column: 'host_country',
      code: 'host-not-registered',
      severity: 'warning',
      when: sql`plan.corrected_on is null and not ${hostIsRegistered}`,
    },
    { ...late, when: sql`plan.outcome = 'added' and ${late.when}` },
  ];
}

/** A month keeps the day of its first file. Rows of a month that was declared empty undo the declaration. */
async function recordFilings(run: ImportRun): Promise<void> {
  const filed = await query<{ insurerId: string; month: Month }>(
    run.tx,
    sql`select distinct insurer_id as "insurerId", month from plan where outcome in ('added', 'changed')`,
  );
  if (filed.length === 0) return;
  const received = { isEmpty: false, receivedOn: run.receivedOn };
  await run.tx
    .insert(abroadFilings)
    .values(filed.map((filing) => ({ ...filing, ...received, dueOn: filingDueOn(filing.month, run) })))
    .onConflictDoUpdate({
      target: [abroadFilings.insurerId, abroadFilings.month],
      set: received,
      setWhere: sql`${abroadFilings.isEmpty}`,
    });
}

export const policiesAbroadFile: ImportKind = {
  name: 'policies-abroad',
  schema: abroadRowSchema,
  synonyms: {
    month: ['Месец', 'Month'],
    number: ['Номер на полица', 'Полица', 'Policy number'],
    kind: ['Вид на полицата', 'Вид полица'],
    host_country: ['Държава', 'Country'],
    premium: ['Начислена премия'],
  },
  upload: 'report-insurance',
  read: 'read-insurance',
  needsApproval: false,
  tables: [policiesAbroad, abroadFilings],
  key: ['insurer_code', 'number'],
  optionalKey: ['corrected_on'],
  current: sql`select p.*, i.insurer_code from policies_abroad p join insurers i on i.id = p.insurer_id`,
  scope: ownRecords,
  matching: matchingIds(policiesAbroad, abroadFilters, abroadMatching),
  derived: { insurer_id: 'uuid', due_on: 'date' },
  derive: ({ correctedOn, concludedOn }, run) => ({
    due_on: filingDueOn(monthOf(String(correctedOn ?? concludedOn)), run),
  }),
  resolve: findInsurers,
  defaults: { month: ownMonth('s') },
  rules,
  async write(run) {
    await writeRows(run, [...columnNames(run.kind).filter((name) => name !== 'insurer_code'), 'insurer_id']);
    await recordFilings(run);
  },
};

import { type SQL, sql } from 'drizzle-orm';
import { claimMovements, claims, dayOfPayment } from '@/db/schema/claims';
import { movementRowSchema } from '@/domain/claims';
import { monthsAfter } from '@/domain/time';
import { columnList, columnNames } from '../imports/columns';
import { type ImportKind, type ImportRule, type ImportRun, lateRule } from '../imports/import-kind';
import { currencyOn, futureRule, insurerRule, ownRecords } from '../imports/shared-rules';
import { checkLedgers } from './check-ledgers';
import { claimRows, isFunds, lockClaims, reportedOn, tellKfn, termOf } from './file-parts';

/** Art. 13(3). */
const dueOn = termOf((date, { calendar, settings }) =>
  calendar.afterDays(monthsAfter(date, settings.reserveReportMonths), settings.reserveReportDays),
);

/** An insurer finds only itself and its own claims, so no later step can tell it of another's. */
async function findClaims({ tx, sender }: ImportRun): Promise<void> {
  const isInScope = sql`(${sender.insurerId}::uuid is null or insurer_id = ${sender.insurerId})`;
  await tx.execute(sql`
    update staged s set insurer_id = c.insurer_id, claim_id = c.id, claim_currency = c.currency, event_date = c.event_date
    from (select * from (${claimRows}) known where ${isInScope}) c
    where (c.insurer_code, c.number) = (s.insurer_code, s.claim_number)`);
  await tx.execute(sql`
    update staged s set insurer_id = i.id from insurers i
    where s.claim_id is null and i.insurer_code = s.insurer_code and i.id = coalesce(${sender.insurerId}::uuid, i.id)`);
}

const days: Record<string, SQL> = {
  date: sql`plan.date`,
  paid_at: sql`case when plan.paid_at is not null then ${dayOfPayment} end`,
  expense_reserve_on: sql`plan.expense_reserve_on`,
  expense_paid_on: sql`plan.expense_paid_on`,
  refused_on: sql`plan.refused_on`,
  reopened_on: sql`plan.reopened_on`,
};

function rules(run: ImportRun): ImportRule[] {
  const given = Object.entries(days).filter(([column]) => run.present.includes(column));
  return [
    insurerRule(run, isFunds),
    { column: 'claim_number', code: 'unknown-claim', when: sql`plan.claim_id is null` },
    { column: 'reference', code: 'movement-differs', when: sql`plan.outcome = 'changed'` },
    {
      column: 'reserve_change',
      code: 'empty-movement',
      when: sql`(plan.reserve_change, plan.expense_reserve_change, plan.expense_payment, plan.refused_on) is null`,
    },
    ...given.map(([column, day]): ImportRule => ({
      column,
      code: 'before-the-event',
      when: sql`${day} < plan.event_date`,
      standsAlone: true,
    })),
    {
      column: 'currency',
      code: 'not-the-claims-currency',
      when: sql`plan.reserve_change is not null
        and plan.currency <> plan.claim_currency and (plan.claim_currency, plan.currency) <> ('BGN', 'EUR')`,
      params: { currency: sql`plan.claim_currency` },
    },
    {
      column: 'reserve_change',
      code: 'payment-leaves-reserve',
      severity: 'warning',
      when: sql`plan.payment > 0 and plan.reserve_change >= 0 and plan.reopened_on is null`,
    },
    ...given.map(([column, day]) => ({ ...futureRule(run, column), when: sql`${day} > ${run.receivedOn}` })),
    ...(run.sender.insurerId ? [lateRule('date', run.receivedOn)] : []),
  ];
}

async function addMovements(run: ImportRun): Promise<void> {
  const own = columnNames(run.kind).filter((name) => !['insurer_code', 'claim_number'].includes(name));
  const columns = columnList(['claim_id', ...own, 'due_on']);
  await run.tx.execute(sql`
    insert into claim_movements (${columns}, reported_on)
    select ${columns}, case when due_on is not null then ${reportedOn(run)} end
    from plan where outcome = 'added' order by claim_id, "row"`);
  await tellKfn(
    run,
    'reserve-changes-late',
    sql`select claim_id as id, claim_number as number, due_on as "dueOn" from plan
        where outcome = 'added' and due_on < ${run.receivedOn}`,
  );
}

export const movementsFile: ImportKind = {
  name: 'claim-movements',
  schema: movementRowSchema,
  synonyms: {
    claim_number: ['Претенция'],
    reserve_change: ['Промяна на резерв', 'Промяна на прогнозно плащане'],
    payment: ['Плащане по претенция'],
    paid_at: ['Дата на плащане по претенция', 'Дата на плащане'],
    refused_on: ['Дата на отказ'],
    reopened_on: ['Дата на възобновяване на претенция'],
  },
  upload: 'report-insurance',
  read: 'read-insurance',
  needsApproval: false,
  personal: true,
  tables: [claimMovements, claims],
  lock: lockClaims,
  key: ['insurer_code', 'claim_number', 'reference'],
  current: sql`
    select m.*, c.insurer_id, c.insurer_code, c.number as claim_number
    from claim_movements m join (${claimRows}) c on c.id = m.claim_id`,
  scope: ownRecords,
  derived: {
    insurer_id: 'uuid',
    claim_id: 'uuid',
    claim_currency: 'text',
    event_date: 'date',
    due_on: 'date',
  },
  derive: ({ date, reserveChange }, run) => ({
    due_on: run.sender.insurerId && Number(reserveChange) !== 0 ? dueOn(date, run) : null,
  }),
  resolve: findClaims,
  defaults: {
    currency: sql`case when s.claim_currency <> 'BGN' then s.claim_currency else ${currencyOn(sql`s.date`)} end`,
    // Annex 2 keeps expenses in leva, whatever the claim's currency.
    expense_currency: sql`case when (s.expense_reserve_change, s.expense_payment) is null then null
      when s.currency in ('BGN', 'EUR') then s.currency
      else ${currencyOn(sql`coalesce(s.expense_paid_on, s.expense_reserve_on, s.date)`)} end`,
  },
  rules,
  review: checkLedgers,
  write: addMovements,
};

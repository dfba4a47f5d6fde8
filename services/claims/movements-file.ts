import { sql } from 'drizzle-orm';
import { claimMovements, claims } from '@/db/schema/claims';
import { movementRowSchema } from '@/domain/claims';
import type { ImportKind, ImportRun } from '../imports/import-kind';
import { currencyOn, findInsurers, futureRule, insurerRule, ownRecords } from '../policies/file-parts';
import { checkLedgers } from './check-ledgers';
import { claimRows, isFunds } from './file';

async function findClaims(run: ImportRun): Promise<void> {
  await findInsurers(run);
  await run.tx.execute(sql`
    update staged s set claim_id = c.id, claim_currency = c.currency, event_date = c.event_date
    from (${claimRows}) c
    where (c.insurer_code, c.number) = (s.insurer_code, s.claim_number)
      and (${run.sender.insurerId}::uuid is null or c.insurer_id = s.insurer_id)`);
}

async function addMovements({ tx }: ImportRun): Promise<void> {
  await tx.execute(sql`
    insert into claim_movements (claim_id, reference, date, reserve_change, payment, currency)
    select claim_id, reference, date, reserve_change, payment, currency from plan where outcome = 'added'`);
}

export const movementsFile: ImportKind = {
  name: 'claim-movements',
  schema: movementRowSchema,
  synonyms: {
    claim_number: ['Претенция'],
    reserve_change: ['Промяна на резерв', 'Промяна на прогнозно плащане'],
    payment: ['Плащане по претенция'],
  },
  upload: 'report-insurance',
  read: 'read-insurance',
  needsApproval: false,
  personal: true,
  tables: [claimMovements, claims],
  key: ['insurer_code', 'claim_number', 'reference'],
  current: sql`
    select m.*, c.insurer_id, c.insurer_code, c.number as claim_number
    from claim_movements m join (${claimRows}) c on c.id = m.claim_id`,
  scope: ownRecords,
  derived: { insurer_id: 'uuid', claim_id: 'uuid', claim_currency: 'text', event_date: 'date' },
  resolve: findClaims,
  defaults: {
    currency: sql`case when s.claim_currency <> 'BGN' then s.claim_currency else ${currencyOn(sql`s.date`)} end`,
  },
  rules: (run) => [
    insurerRule(run, isFunds),
    { column: 'claim_number', code: 'unknown-claim', when: sql`plan.claim_id is null` },
    { column: 'reference', code: 'movement-differs', when: sql`plan.outcome = 'changed'` },
    {
      column: 'reserve_change',
      code: 'empty-movement',
      when: sql`(plan.reserve_change, plan.payment) is null`,
    },
    {
      column: 'reserve_change',
      code: 'payment-needs-reserve-change',
      when: sql`plan.reserve_change is null`,
    },
    { column: 'date', code: 'before-the-event', when: sql`plan.date < plan.event_date` },
    {
      column: 'currency',
      code: 'not-the-claims-currency',
      when: sql`plan.currency <> plan.claim_currency and (plan.claim_currency, plan.currency) <> ('BGN', 'EUR')`,
      params: { currency: sql`plan.claim_currency` },
    },
    futureRule(run, 'date'),
  ],
  review: checkLedgers,
  write: addMovements,
};

import { sql } from 'drizzle-orm';
import { claimMovements, claims } from '@/db/schema/claims';
import { standingRow } from '@/domain/claims';
import type { Register } from '../imports/import-kind';
import { ownRecords } from '../imports/shared-rules';
import { claimRows } from './file-parts';
import { standingOn } from './standing';

export const standingsRegister: Register = {
  name: 'claim-standings',
  schema: standingRow,
  read: 'read-insurance',
  personal: true,
  tables: [claims, claimMovements],
  key: ['insurer_code', 'number'],
  scope: ownRecords,
  currentFor: (_, on) => sql`
    select claim.id, claim.version, insurer_id, insurer_code, number, registered_at, due_on, reported_on, status,
           standing.reserve as reserve_left, paid, standing.currency as ledger_currency,
           expense_reserve, expenses_paid, expense_currency
    from (${claimRows}) claim, lateral (${standingOn(sql`claim`, on)}) standing`,
};

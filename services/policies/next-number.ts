import { sql } from 'drizzle-orm';
import { type Database, only } from '@/db/connection';
import { statement } from '@/db/statement';
import { type NumberPattern, policyNumber } from '@/domain/policy-number';

const claimSerial = statement<Pick<NumberPattern, 'prefix' | 'digits'>, { serial: number }>(
  ({ prefix, digits }) => sql`select claim_policy_serial(${prefix}, ${digits}) as serial`,
);

/**
 * Each insurer has its own series, so that a number tells it nothing of the others' business. It follows any past
 * policy's. Policies that are issued at once do not wait for each other, so one that then fails may leave a gap.
 */
export async function nextNumber(tx: Database, pattern: NumberPattern): Promise<string> {
  return policyNumber(pattern, only(await claimSerial(tx, pattern)).serial);
}

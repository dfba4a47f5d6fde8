import { type SQL, sql } from 'drizzle-orm';
import { EURO_FROM } from '@/domain/money';
import type { ImportRule, ImportRun } from './import-kind';

/** The currency of an amount that names none. */
export function currencyOn(day: SQL): SQL {
  return sql`case when ${day} < ${EURO_FROM} then 'BGN' else 'EUR' end`;
}

export function ownRecords(insurerId: string): SQL {
  return sql`insurer_id = ${insurerId}`;
}

/** Fills `insurer_id`. An insurer finds only itself, so no later step can tell it of another's records. */
export async function findInsurers({ tx, sender }: ImportRun): Promise<void> {
  await tx.execute(sql`
    update staged s set insurer_id = i.id from insurers i
    where i.insurer_code = s.insurer_code and i.id = coalesce(${sender.insurerId}::uuid, i.id)`);
}

/** Refuses a row for which `findInsurers` found none. `isFunds` marks the rows that need none. */
export function insurerRule({ sender }: ImportRun, isFunds = sql`false`): ImportRule {
  const unfound = sql`plan.insurer_id is null`;
  return sender.insurerId
    ? { column: 'insurer_code', code: 'not-your-record', when: unfound }
    : { column: 'insurer_code', code: 'unknown-insurer', when: sql`${unfound} and not ${isFunds}` };
}

export function futureRule({ receivedOn }: ImportRun, column: string): ImportRule {
  const when = sql`plan.${sql.identifier(column)} > ${receivedOn}`;
  return { column, code: 'dated-in-future', severity: 'warning', when };
}

import { type Column, eq, type SQL, sql } from 'drizzle-orm';
import type { Database } from '@/db/connection';
import { insurers } from '@/db/schema/insurers';

/** A list's filter by insurer. The id is read first, so that the planner knows how much of the register is that insurer's. */
export async function isOfInsurer(
  db: Database,
  insurerId: Column,
  code: string | null,
): Promise<SQL | undefined> {
  if (code === null) return undefined;
  const [insurer] = await db.select({ id: insurers.id }).from(insurers).where(eq(insurers.insurerCode, code));
  return insurer ? eq(insurerId, insurer.id) : sql`false`;
}

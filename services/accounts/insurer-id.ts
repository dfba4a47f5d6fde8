import { eq } from 'drizzle-orm';
import type { Database } from '@/db/connection';
import { insurers } from '@/db/schema/insurers';
import { refuseField } from '@/domain/refusal';

export async function insurerIdOf(db: Database, code: string | null): Promise<string | null> {
  if (!code) return null;
  const [insurer] = await db.select({ id: insurers.id }).from(insurers).where(eq(insurers.insurerCode, code));
  return insurer?.id ?? refuseField('insurerCode', 'unknown-insurer');
}

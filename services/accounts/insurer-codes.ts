import { eq, isNotNull } from 'drizzle-orm';
import { z } from 'zod';
import type { Database } from '@/db/connection';
import { insurers } from '@/db/schema/insurers';
import { refuseField } from '@/domain/refusal';
import { defineUseCase } from '../use-case';

export async function insurerIdOf(db: Database, code: string | null): Promise<string | null> {
  if (!code) return null;
  const [insurer] = await db.select({ id: insurers.id }).from(insurers).where(eq(insurers.insurerCode, code));
  return insurer?.id ?? refuseField('insurerCode', 'unknown-insurer');
}

/** The insurers that an account or a key can belong to. */
export const listInsurerCodes = defineUseCase({
  event: 'list-insurer-codes',
  permission: 'administer',
  input: z.object({}),
  impersonal: true,
  run: ({ tx }) =>
    tx
      .select({ code: insurers.insurerCode, name: insurers.name })
      .from(insurers)
      .where(isNotNull(insurers.insurerCode))
      .orderBy(insurers.insurerCode),
});

import { and, eq } from 'drizzle-orm';
import { z } from 'zod';
import { insurers } from '@/db/schema/insurers';
import { insurerStatus, withParticulars } from '../insurers/insurer-view';
import { defineUseCase } from '../use-case';

/** Each Bulgarian motor insurer, with the member states where it has no representative. */
export const listCoverage = defineUseCase({
  event: 'list-coverage',
  permission: 'public',
  impersonal: true,
  input: z.object({}),
  async run({ tx, today }) {
    const licensed = and(eq(insurers.country, 'BG'), eq(insurerStatus(today, 'mtpl'), 'licensed'));
    const rows = await withParticulars(
      tx,
      await tx.select().from(insurers).where(licensed).orderBy(insurers.name),
      today,
    );
    return rows.map(({ id, name, insurerCode, unrepresentedIn }) => ({
      id,
      name,
      insurerCode,
      unrepresentedIn,
    }));
  },
});

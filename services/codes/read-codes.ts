import { and, eq } from 'drizzle-orm';
import { z } from 'zod';
import { codes } from '@/db/schema/codes';
import { codeList } from '@/domain/codes';
import { recordId, reference } from '@/domain/fields';
import { found } from '@/domain/refusal';
import { timelineFor } from '../history/timeline';
import { when } from '../listing';
import { defineUseCase } from '../use-case';

const { id, version, list, parent, code, labelBg, labelEn, retired } = codes;

/** A whole list at once, retired codes included, since old records still hold them. */
export const listCodes = defineUseCase({
  event: 'list-codes',
  permission: 'public',
  impersonal: true,
  input: z.object({ list: codeList, make: reference().orEmpty() }),
  async run({ tx }, input) {
    const rows = await tx
      .select({ id, version, parent, code, labelBg, labelEn, retired })
      .from(codes)
      .where(
        and(
          eq(list, input.list),
          when(input.make, (make) => eq(parent, make)),
        ),
      )
      .orderBy(parent, labelBg);
    return { items: rows.map(({ parent: make, ...row }) => ({ ...row, make: make || null })), next: null };
  },
});

export const readCode = defineUseCase({
  event: 'read-code',
  permission: 'read-registers',
  input: z.object({ id: recordId }),
  async run(context, input) {
    const [row] = await context.tx.select().from(codes).where(eq(id, input.id));
    return { ...found(row), history: await timelineFor(context, [codes, [input.id]]) };
  },
});

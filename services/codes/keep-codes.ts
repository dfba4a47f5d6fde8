import { and, eq } from 'drizzle-orm';
import { z } from 'zod';
import type { Database } from '@/db/connection';
import { holdLock } from '@/db/locks';
import { codes } from '@/db/schema/codes';
import { codeChangeSchema, codeList, newCodeSchema } from '@/domain/codes';
import { reference } from '@/domain/fields';
import { seenVersion } from '@/domain/history';
import { found, refuseField } from '@/domain/refusal';
import type { CodeList } from '@/domain/vehicles';
import { saveRecord } from '../history/save-record';
import { defineUseCase } from '../use-case';
import { readCodeBook } from './code-book';

type Texts = Partial<Record<'code' | 'labelBg' | 'labelEn', string>>;

/** Files and policies may give a label for a code, in any case, so no text may stand for two codes. */
async function refuseDoubles(
  tx: Database,
  entry: { list: CodeList; parent: string; id?: string },
  texts: Texts,
): Promise<void> {
  await holdLock(tx, 'codes');
  const siblings = await tx
    .select()
    .from(codes)
    .where(and(eq(codes.list, entry.list), eq(codes.parent, entry.parent)));
  for (const [field, text] of Object.entries(texts)) {
    const double = siblings.find(
      ({ id, code, labelBg, labelEn }) =>
        id !== entry.id &&
        [code, labelBg, labelEn].some((taken) => taken.toLowerCase() === text.toLowerCase()),
    );
    if (double) refuseField(field, field === 'code' ? 'code-exists' : 'label-in-use', { code: double.code });
  }
}

async function parentOf(tx: Database, list: CodeList, make: string | null): Promise<string> {
  if (list !== 'model') return make ? refuseField('make', 'only-models-have-make') : '';
  return (await readCodeBook(tx)).find('make', make ?? '') ?? refuseField('make', 'model-needs-make');
}

export const addCode = defineUseCase({
  event: 'add-code',
  permission: 'keep-registers',
  input: z.object({ list: codeList, make: reference().orEmpty(), values: newCodeSchema }),
  async run(context, { list, make, values }) {
    const place = { list, parent: await parentOf(context.tx, list, make) };
    await refuseDoubles(context.tx, place, values);
    return saveRecord(context, codes, { values: { ...place, ...values } });
  },
});

/** Relabels a code, retires it, or brings it back. */
export const changeCode = defineUseCase({
  event: 'change-code',
  permission: 'keep-registers',
  input: z.object({ values: codeChangeSchema, replaces: seenVersion }),
  async run(context, { values, replaces }) {
    const [stored] = await context.tx.select().from(codes).where(eq(codes.id, replaces.id));
    await refuseDoubles(context.tx, found(stored), { labelBg: values.labelBg, labelEn: values.labelEn });
    return saveRecord(context, codes, { values, replaces });
  },
});

import { eq } from 'drizzle-orm';
import { z } from 'zod';
import { imports } from '@/db/schema/imports';
import { recordId } from '@/domain/fields';
import { returnSchema } from '@/domain/imports';
import { Refusal } from '@/domain/refusal';
import { readSettings } from '../settings/read-settings';
import { type Context, defineUseCase } from '../use-case';
import { takeUpload } from './find-upload';
import { verifyAgain } from './signed-letters';
import type { Upload } from './start-run';
import { checkDecision, decision, startApplying } from './submit-upload';

async function takeForReview(context: Context, id: string): Promise<Upload> {
  const upload = await takeUpload(context, id, 'submitted');
  if (upload.sender.id === context.actor.id) throw new Refusal('forbidden', 'own-upload');
  return upload;
}

export const approveUpload = defineUseCase({
  event: 'approve-upload',
  permission: 'approve',
  input: decision,
  async run(context, decided) {
    const { tx, actor, now } = context;
    const upload = await takeForReview(context, decided.id);
    checkDecision(upload, decided);
    if (upload.kind === 'licensing' && !upload.signature && (await readSettings(tx)).signatureRequired) {
      throw new Refusal('invalid', 'signature-required');
    }
    await verifyAgain(tx, upload);
    await startApplying(context, upload.id, { reviewer: actor, reviewedAt: now });
  },
});

export const returnUpload = defineUseCase({
  event: 'return-upload',
  permission: 'approve',
  input: z.object({ id: recordId, values: returnSchema }),
  async run(context, { id, values }) {
    await takeForReview(context, id);
    await context.tx
      .update(imports)
      .set({
        state: 'returned',
        reviewer: context.actor,
        reviewedAt: context.now,
        returnReason: values.reason,
      })
      .where(eq(imports.id, id));
  },
});

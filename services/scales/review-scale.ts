import { eq } from 'drizzle-orm';
import { z } from 'zod';
import { scales } from '@/db/schema/scales';
import { recordId } from '@/domain/fields';
import { returnSchema } from '@/domain/imports';
import { found, Refusal } from '@/domain/refusal';
import { beginChange } from '../history/begin-change';
import { type Context, defineUseCase } from '../use-case';
import { replaceScaleOf } from './stored-scales';

/** A draft is never edited, so its id is enough to say what the reviewer saw. */
async function review(
  context: Context,
  id: string,
  state: 'approved' | 'returned',
  returnReason?: string,
): Promise<void> {
  const { tx, actor, now, journal } = context;
  const [stored] = await tx.select().from(scales).where(eq(scales.id, id)).for('update');
  const scale = found(stored);
  if (scale.state !== 'waiting') throw new Refusal('conflict', 'scale-already-reviewed');
  if (scale.authorId === actor.id) throw new Refusal('forbidden', 'own-scale');

  await beginChange(context, { reason: returnReason });
  if (state === 'approved') await replaceScaleOf(context, scale.validFrom);
  const decision = { state, returnReason, reviewerId: actor.id, reviewer: actor.name, reviewedAt: now };
  const reviewed = await tx.update(scales).set(decision).where(eq(scales.id, id)).returning();
  journal.gave(scales, reviewed, []);
}

export const approveScale = defineUseCase({
  event: 'approve-scale',
  permission: 'approve',
  input: z.object({ id: recordId }),
  run: (context, { id }) => review(context, id, 'approved'),
});

export const returnScale = defineUseCase({
  event: 'return-scale',
  permission: 'approve',
  input: z.object({ id: recordId, values: returnSchema }),
  run: (context, { id, values }) => review(context, id, 'returned', values.reason),
});

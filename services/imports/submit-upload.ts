import { eq } from 'drizzle-orm';
import { z } from 'zod';
import { imports } from '@/db/schema/imports';
import { recordId } from '@/domain/fields';
import { endsTooMany } from '@/domain/imports';
import { Refusal } from '@/domain/refusal';
import { enqueue } from '../jobs/enqueue';
import { type Context, defineUseCase, demand } from '../use-case';
import { takeOwnUpload } from './find-upload';
import { kindNamed, skipsRefused } from './kinds';
import type { Upload } from './start-run';
import { forgetProgress } from './progress';

export const decision = z.object({
  id: recordId,
  planDigest: z.string(),
  confirmEnding: z.boolean().default(false),
});

/** Whoever lets a plan go on must have seen that very plan, and must have accepted what is unusual in it. */
export function checkDecision(
  { kind, planDigest, counts, options }: Upload,
  decided: z.output<typeof decision>,
): void {
  if (!counts || planDigest !== decided.planDigest) throw new Refusal('conflict', 'plan-stale');
  if (counts.refused > 0 && !skipsRefused({ kind, options })) throw new Refusal('invalid', 'rows-refused');
  if (endsTooMany(counts) && !decided.confirmEnding) {
    throw new Refusal('invalid', 'confirm-ending', { ended: counts.ended, registered: counts.registered });
  }
}

export async function startApplying({ tx }: Context, id: string, values: Partial<Upload>): Promise<void> {
  await forgetProgress(tx, id);
  await tx
    .update(imports)
    .set({ ...values, state: 'applying', problem: null })
    .where(eq(imports.id, id));
  await enqueue(tx, 'run-import', { id });
}

/** Sends a previewed upload to its approver, or straight on where its kind needs none. */
export async function handIn(context: Context, { id, kind, options }: Upload): Promise<void> {
  const handedIn = { options, submittedAt: context.now, problem: null };
  if (!kindNamed(kind).needsApproval) return startApplying(context, id, handedIn);
  await context.tx
    .update(imports)
    .set({ ...handedIn, state: 'submitted' })
    .where(eq(imports.id, id));
}

export const submitUpload = defineUseCase({
  event: 'submit-upload',
  permission: 'upload',
  input: decision.extend({ skipRefused: z.boolean().default(false) }),
  async run(context, { skipRefused, ...decided }) {
    const stored = await takeOwnUpload(context, decided.id, 'previewed');
    demand(context.actor, kindNamed(stored.kind).upload);
    const upload = { ...stored, options: { ...stored.options, skipRefused } };
    checkDecision(upload, decided);
    await handIn(context, upload);
  },
});

export const discardUpload = defineUseCase({
  event: 'discard-upload',
  permission: 'upload',
  input: z.object({ id: recordId }),
  async run(context, { id }) {
    await takeOwnUpload(context, id, 'unreadable', 'previewed', 'submitted');
    await context.tx.update(imports).set({ state: 'discarded' }).where(eq(imports.id, id));
  },
});

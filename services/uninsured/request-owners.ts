import { sql } from 'drizzle-orm';
import { z } from 'zod';
import { recordId } from '@/domain/fields';
import { Refusal } from '@/domain/refusal';
import { type Context, defineUseCase } from '../use-case';
import { type Batch, createBatch, pickCases } from './batches';
import { among, beginStep } from './case-steps';
import { reviewCases } from './review-cases';

/** With no `ids`, a step takes all the cases that wait for it. */
export const chosenCases = z.object({ ids: z.array(recordId).max(10_000).optional() });

/** Art. 23(1)-(3). The cases must have been reviewed in this transaction. */
export async function askForOwners(context: Context, ids?: string[]): Promise<Batch | undefined> {
  const picked = await pickCases(context.tx, sql`c.state = 'open' and ${among(ids)}`);
  if (picked.length === 0) return undefined;
  const batch = await createBatch(context, { kind: 'owner-request' }, picked);
  await context.tx.execute(sql`
    update uninsured_cases c set state = 'requested', ground = null, request_id = ${batch.id} where ${among(picked)}`);
  return batch;
}

export const requestOwners = defineUseCase({
  event: 'request-owners',
  permission: 'keep-uninsured',
  input: chosenCases,
  async run(context, { ids }) {
    await beginStep(context);
    await reviewCases(context, sql`c.state = 'open' and ${among(ids)}`);
    const batch = await askForOwners(context, ids);
    if (!batch) throw new Refusal('conflict', 'no-cases-waiting');
    return batch;
  },
});

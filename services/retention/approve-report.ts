import { and, eq } from 'drizzle-orm';
import { z } from 'zod';
import { retentionRuns } from '@/db/schema/retention';
import { recordId } from '@/domain/fields';
import { Refusal } from '@/domain/refusal';
import { enqueue } from '../jobs/enqueue';
import { defineUseCase } from '../use-case';
import { takeTurn } from './take-turn';

/** Approves the very report that the registrar saw, and starts the job. */
export const approveReport = defineUseCase({
  event: 'approve-retention',
  permission: 'keep-retention',
  input: z.object({ id: recordId }),
  async run({ tx, actor, now, journal }, { id }) {
    await takeTurn(tx);
    const [run] = await tx
      .update(retentionRuns)
      .set({ state: 'approved', approver: actor.name, approvedAt: now })
      .where(and(eq(retentionRuns.id, id), eq(retentionRuns.state, 'waiting')))
      .returning();
    if (!run) throw new Refusal('conflict', 'report-moved-on');
    journal.wrote(retentionRuns, run);
    await enqueue(tx, 'retention', { id });
  },
});

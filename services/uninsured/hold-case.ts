import { eq, type SQL, sql } from 'drizzle-orm';
import { uninsuredCases } from '@/db/schema/uninsured';
import { recordId } from '@/domain/fields';
import { found, Refusal, refuseField } from '@/domain/refusal';
import { decisionForm, holdForm } from '@/domain/uninsured';
import { type Context, defineUseCase } from '../use-case';
import { among, beginStep, stepReached } from './case-steps';
import { at, doubtsOfVehicle } from './matching';
import { reviewCases } from './review-cases';

async function takeCase(context: Context, id: string): Promise<typeof uninsuredCases.$inferSelect> {
  await beginStep(context);
  const stored = found(
    (await context.tx.select().from(uninsuredCases).where(eq(uninsuredCases.id, id)).for('update'))[0],
  );
  if (stored.closedAt || stored.deregisteredAt) throw new Refusal('conflict', 'case-moved-on');
  context.journal.wrote(uninsuredCases, { id, version: stored.version + 1 });
  return stored;
}

/** An owner's proof or objection, or a letter that came back, stops the case until a person decides. */
export const holdCase = defineUseCase({
  event: 'hold-uninsured-case',
  permission: 'keep-uninsured',
  input: holdForm.safeExtend({ id: recordId }),
  condition: ({ id, ground }) => ({ caseId: id, ground }),
  async run(context, { id, ground, note }) {
    const { noticeNumber } = await takeCase(context, id);
    if (ground === 'returned' && noticeNumber === null) refuseField('ground', 'no-notice-yet');
    await context.tx
      .update(uninsuredCases)
      .set({ state: 'held', hold: ground, ground: null, note })
      .where(eq(uninsuredCases.id, id));
  },
});

export const decideCase = defineUseCase({
  event: 'decide-uninsured-case',
  permission: 'keep-uninsured',
  input: decisionForm.safeExtend({ id: recordId }),
  condition: ({ id, decision }) => ({ caseId: id, decision }),
  async run(context, { id, decision, note }) {
    const { tx, now } = context;
    const { hold, vehicleId } = await takeCase(context, id);
    if (!hold) throw new Refusal('conflict', 'case-moved-on');

    const outcomes: Record<typeof decision, SQL> = {
      continue: sql`state = ${stepReached}, ground = null`,
      // MVR is asked for the address anew, and the new notice has a term of its own.
      'notify-again': sql`state = 'open', ground = null, request_id = null, notice_number = null, sent_on = null, due_on = null`,
      close: sql`state = 'closed', ground = 'decided', closed_at = ${at(now)}`,
    };
    const dismissed =
      hold === 'doubtful-match' ? sql`array(${doubtsOfVehicle(vehicleId, now)})` : sql`dismissed_matches`;
    await tx.execute(sql`
      update uninsured_cases c set ${outcomes[decision]}, hold = null, note = ${note}, dismissed_matches = ${dismissed}
      where c.id = ${id}`);
    await reviewCases(context, among([id]));
  },
});

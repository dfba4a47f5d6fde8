import { and, eq } from 'drizzle-orm';
import { z } from 'zod';
import { only } from '@/db/connection';
import { itemisedCalls, itemisedReports } from '@/db/schema/itemised';
import { recordId } from '@/domain/fields';
import { callSchema } from '@/domain/itemised/calls';
import { found, Refusal, refuseField } from '@/domain/refusal';
import { sendMessage } from '../messages/send-message';
import { type Context, defineUseCase } from '../use-case';
import { readInsurerIds } from './admit-report';
import { isFiledFor, isOpenCall } from './conditions';
import { selectCalls } from './list-calls';

async function tellInsurer(
  context: Context,
  type: 'call-issued' | 'call-withdrawn',
  id: string,
): Promise<void> {
  const call = only(await selectCalls(context, eq(itemisedCalls.id, id)));
  const { insurerId, number, kind, quarter, cedingInsurerCode, transferOn, dueOn, reason } = call;
  const body = { callId: id, number, kind, quarter, cedingInsurerCode, transferOn, dueOn, reason };
  context.journal.wrote(itemisedCalls, call);
  await sendMessage(context, { recipient: 'insurer', insurerId, type, body });
}

/** I.2.3 and I.2.5. The insurer quotes the call's number in the report that answers it. */
export const issueCall = defineUseCase({
  event: 'issue-call',
  permission: 'supervise',
  input: callSchema,
  async run(context, { kind, quarter, transferOn, dueOn, reason, ...codes }) {
    const { tx, actor, now, today } = context;
    const ids = await readInsurerIds(tx);
    const idIn = (field: keyof typeof codes): string =>
      ids.get(codes[field] ?? '') ?? refuseField(field, 'unknown-insurer');
    const insurerId = idIn('insurerCode');
    if (dueOn < today) refuseField('dueOn', 'due-in-the-past');
    if (kind === 'transfer' && dueOn < (transferOn ?? '')) refuseField('dueOn', 'due-before-transfer');
    if (
      kind === 'gap-filling' &&
      (await tx.$count(itemisedReports, isFiledFor(insurerId, quarter ?? ''))) === 0
    )
      refuseField('quarter', 'quarter-not-filed');

    const subject =
      kind === 'transfer' ? { cedingInsurerId: idIn('cedingInsurerCode'), transferOn } : { quarter };
    const call = { kind, insurerId, ...subject, reason, dueOn, issuer: actor, issuedAt: now };
    const { id, number } = only(await tx.insert(itemisedCalls).values(call).returning());
    await tellInsurer(context, 'call-issued', id);
    return { id, number };
  },
});

export const withdrawCall = defineUseCase({
  event: 'withdraw-call',
  permission: 'supervise',
  input: z.object({ id: recordId }),
  async run(context, { id }) {
    const { tx, now } = context;
    const isNamed = eq(itemisedCalls.id, id);
    found((await selectCalls(context, isNamed))[0]);
    const withdrawn = await tx
      .update(itemisedCalls)
      .set({ withdrawnAt: now })
      .where(and(isNamed, isOpenCall))
      .returning();
    if (withdrawn.length === 0) throw new Refusal('conflict', 'call-not-open');
    await tellInsurer(context, 'call-withdrawn', id);
  },
});

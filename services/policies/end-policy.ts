import { and, eq, gte, inArray, isNull, sql } from 'drizzle-orm';
import { greenCards } from '@/db/schema/green-cards';
import { policies, policyObjects } from '@/db/schema/policies';
import { stickers } from '@/db/schema/stickers';
import { recordId } from '@/domain/fields';
import { annulmentForm, terminationRequest } from '@/domain/policy-requests';
import { Findings, Refusal } from '@/domain/refusal';
import { dayOf, formatTime } from '@/domain/time';
import { beginChange } from '../history/begin-change';
import { reopenCasesOf } from '../uninsured/review-cases';
import { type Context, defineUseCase } from '../use-case';
import { answerFor } from './answer';
import { correctableUntil } from './present-policy';
import { linesOf } from './check-policy';
import { openDesk } from './desk';
import { refreshCover, type StoredObject } from './object-rows';
import { coverLeft, type HeldPolicy, namesObject, pickObject, refuseIfOver, takePolicy } from './take-policy';

/** Stickers and cards that would outlive the cover are withdrawn with it. */
async function withdrawDocuments(
  { tx }: Context,
  objects: StoredObject[],
  withdrawal: 'invalid' | 'annulled',
  at: Date,
): Promise<void> {
  const ids = objects.map(({ id }) => id);
  const outlives = (withdrawn: typeof stickers.withdrawnAt): ReturnType<typeof sql> =>
    sql`coalesce(${withdrawn} > ${at.toISOString()}, true)`;
  await tx
    .update(stickers)
    .set({ withdrawal, withdrawnAt: at, reason: 'policy-ended' })
    .where(
      and(
        inArray(stickers.objectId, ids),
        outlives(stickers.withdrawnAt),
        gte(stickers.validUntil, dayOf(at)),
      ),
    );
  const isLive = sql`(${isNull(greenCards.withdrawnOn)} or ${greenCards.withdrawnOn} > ${dayOf(at)})`;
  await tx
    .update(greenCards)
    .set({ withdrawal, withdrawnOn: dayOf(at) })
    .where(and(inArray(greenCards.objectId, ids), isLive, gte(greenCards.validTo, dayOf(at))));
}

/** Art. 8(6): a policy that was never signed. The draft allows the term; the adopted text, until cover starts. Both hold. */
export const annulPolicy = defineUseCase({
  event: 'annul-policy',
  permission: 'issue-policies',
  input: annulmentForm.safeExtend({ id: recordId }),
  async run(context, { id, reason }) {
    const { tx, now } = context;
    const policy = await takePolicy(context, id);
    const until = correctableUntil(await openDesk(context), policy);
    if (now >= policy.startsAt && (!until || now > until)) {
      throw new Refusal('invalid', 'annulment-term-over', {
        time: formatTime(until && until > policy.startsAt ? until : policy.startsAt),
      });
    }
    await beginChange(context, { reason });
    await tx.update(policies).set({ annulledAt: now, recordType: 'annulled' }).where(eq(policies.id, id));
    await refreshCover(context, id);
    await withdrawDocuments(context, policy.objects, 'annulled', now);
    await reopenCasesOf(context, id);
    return answerFor(context, id);
  },
});

/** A group ends with its last vehicle, unless it covers passengers too. */
function endOfGroup(policy: HeldPolicy, leaving: StoredObject, at: Date): Date | undefined {
  const ends = policy.objects.map((object) => +(object === leaving ? at : coverLeft(policy, object).endsAt));
  const last = new Date(Math.max(...ends));
  return last < coverLeft(policy).endsAt && !linesOf(policy.kind).passengers ? last : undefined;
}

/** Ends the cover of a policy, or of one vehicle of a group. A termination is never backdated, nor put off again. */
export const terminatePolicy = defineUseCase({
  event: 'terminate-policy',
  permission: 'issue-policies',
  input: terminationRequest,
  async run(context, request) {
    const { tx, now } = context;
    const { codes } = await openDesk(context);
    const policy = await takePolicy(context, request.id);
    const named = namesObject(request) ? pickObject(policy, request) : undefined;
    const object = policy.objects.length > 1 ? named : undefined;
    const cover = coverLeft(policy, object);
    refuseIfOver(cover, now);

    const findings = new Findings();
    const terminatedAt = request.terminatedAt ?? now;
    if (terminatedAt < now) findings.add('terminatedAt', 'backdated');
    if (terminatedAt >= cover.endsAt)
      findings.add('terminatedAt', 'after-the-end', { time: formatTime(cover.endsAt) });
    const reason = request.reason && codes.find('termination-reason', request.reason);
    if (reason === undefined) findings.add('reason', 'unknown-code', { list: 'termination-reason' });
    findings.refuseIfAny();

    await beginChange(context, { reason: reason && codes.label('termination-reason', reason, 'bg') });
    if (object) await tx.update(policyObjects).set({ terminatedAt }).where(eq(policyObjects.id, object.id));
    const policyEnd = object ? endOfGroup(policy, object, terminatedAt) : terminatedAt;
    const whole = policyEnd ? { terminatedAt: policyEnd, terminationReason: reason } : {};
    await tx
      .update(policies)
      .set({ ...whole, recordType: 'changed' })
      .where(eq(policies.id, policy.id));
    await refreshCover(context, policy.id);
    await withdrawDocuments(context, object ? [object] : policy.objects, 'invalid', terminatedAt);
    return answerFor(context, policy.id);
  },
});

import { desc, eq, inArray } from 'drizzle-orm';
import { greenCards } from '@/db/schema/green-cards';
import { cardNumber } from '@/domain/policy-number';
import { cardRequest, cardWithdrawal } from '@/domain/policy-requests';
import { lastDayOf } from '@/domain/policy-terms';
import { Findings, Refusal, refuseField } from '@/domain/refusal';
import { dayOf } from '@/domain/time';
import { beginChange } from '../history/begin-change';
import { type Context, defineUseCase } from '../use-case';
import { answerFor } from './answer';
import { cardDates } from './documents';
import { paidUntilBy, stickersOf } from './keep-stickers';
import { coverLeft, type HeldPolicy, pickObject, refuseIfOver, takePolicy } from './take-policy';

/** A policy's cards, the latest first. */
function cardsOf({ tx }: Context, { objects }: HeldPolicy): Promise<(typeof greenCards.$inferSelect)[]> {
  const ids = objects.map(({ id }) => id);
  return tx
    .select()
    .from(greenCards)
    .where(inArray(greenCards.objectId, ids))
    .orderBy(desc(greenCards.issuedAt), desc(greenCards.number));
}

/** Annex 1, part 5: a further card for the next instalment, or in place of one that is lost, invalid or annulled. */
export const addGreenCard = defineUseCase({
  event: 'add-green-card',
  permission: 'issue-policies',
  input: cardRequest,
  async run(context, request) {
    const { tx, now, today } = context;
    const { ground } = request;
    const policy = await takePolicy(context, request.id);
    const object = pickObject(policy, request);
    if (!object.vin) throw new Refusal('invalid', 'no-documents-for-dealer-plate');
    const cover = coverLeft(policy, object);
    refuseIfOver(cover, now);

    const findings = new Findings();
    const cards = await cardsOf(context, policy);
    const limits = {
      cover,
      instalments: policy.instalments ?? 1,
      paidUntil: paidUntilBy(await stickersOf(context, object.id)) ?? lastDayOf(cover.endsAt),
      defaultFrom: cover.startsAt > now ? dayOf(cover.startsAt) : today,
    };
    const dates = cardDates(request, limits, findings);
    const own = cards.filter(({ objectId }) => objectId === object.id);
    const replaced =
      ground === '4' ? undefined : own.find(({ number }) => number === (request.replaces ?? number));
    if (ground !== '4' && !replaced && (policy.origin !== 'past' || request.replaces))
      findings.add('replaces', 'not-on-policy');
    if (ground === '4' && own.some(({ withdrawal, validTo }) => !withdrawal && validTo >= dates.validTo))
      findings.add('validTo', 'must-extend');
    findings.refuseIfAny();

    await beginChange(context);
    if (replaced && !(replaced.withdrawnOn && replaced.withdrawnOn <= today)) {
      await tx
        .update(greenCards)
        .set({ withdrawal: ground === '7' ? 'annulled' : 'invalid', withdrawnOn: today })
        .where(eq(greenCards.id, replaced.id));
    }
    const number = cardNumber(policy, cards.length + 1);
    await tx.insert(greenCards).values({
      ...dates,
      number,
      ground,
      objectId: object.id,
      vin: object.vin,
      plate: object.plate,
      issuedAt: now,
    });
    return answerFor(context, policy.id);
  },
});

/** Annex 1, part 6. */
export const withdrawGreenCard = defineUseCase({
  event: 'withdraw-green-card',
  permission: 'issue-policies',
  input: cardWithdrawal,
  async run(context, { id, number, withdrawal, date }) {
    const { tx, today } = context;
    const card = (await cardsOf(context, await takePolicy(context, id))).find(
      (held) => held.number === number,
    );
    if (!card) return refuseField('number', 'not-on-policy');
    if (card.withdrawnOn && card.withdrawnOn <= today) throw new Refusal('conflict', 'already-withdrawn');
    if (date && (date > today || date < dayOf(card.issuedAt))) refuseField('date', 'since-card-issued');
    await beginChange(context);
    await tx
      .update(greenCards)
      .set({ withdrawal, withdrawnOn: date ?? today })
      .where(eq(greenCards.id, card.id));
    return answerFor(context, id);
  },
});

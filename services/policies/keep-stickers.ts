import { and, desc, eq, inArray } from 'drizzle-orm';
import { stickers } from '@/db/schema/stickers';
import { stickerRequest, stickerWithdrawal } from '@/domain/policy-requests';
import { Findings, Refusal, refuseField } from '@/domain/refusal';
import type { Day } from '@/domain/time';
import { beginChange } from '../history/begin-change';
import { type Context, defineUseCase } from '../use-case';
import { answerFor } from './answer';
import { type Desk, openDesk } from './desk';
import { checkSticker, findStickers } from './documents';
import { coverLeft, pickObject, refuseIfOver, takePolicy } from './take-policy';

type Sticker = typeof stickers.$inferSelect;

/** A vehicle's stickers, the latest first. */
export function stickersOf({ tx }: Context, objectId: string): Promise<Sticker[]> {
  return tx
    .select()
    .from(stickers)
    .where(eq(stickers.objectId, objectId))
    .orderBy(desc(stickers.issuedAt), desc(stickers.changeId));
}

function furthestDay(held: Sticker[]): Day | undefined {
  return held
    .map(({ validUntil }) => validUntil)
    .sort()
    .at(-1);
}

/** The Fund sees no payments, so stickers stand for the paid period. An annulled one may have been misprinted. */
export function paidUntilBy(held: Sticker[]): Day | undefined {
  return furthestDay(held.filter(({ withdrawal }) => withdrawal !== 'annulled')) ?? furthestDay(held);
}

function reasonCode({ codes }: Desk, reason: string | null, findings: Findings): string | undefined {
  const code = reason ? codes.find('sticker-reason', reason) : undefined;
  if (!code) findings.add('reason', reason ? 'unknown-code' : 'required', { list: 'sticker-reason' });
  return code;
}

/** Annex 1, part 4: a further sticker for the next instalment, or in place of one that is invalid or annulled. */
export const addSticker = defineUseCase({
  event: 'add-sticker',
  permission: 'issue-policies',
  input: stickerRequest,
  async run(context, request) {
    const { tx, now } = context;
    const { number, validUntil, ground } = request;
    const desk = await openDesk(context);
    const policy = await takePolicy(context, request.id);
    const object = pickObject(policy, request);
    if (object.type === 'dealer-plate') throw new Refusal('invalid', 'no-documents-for-dealer-plate');
    const cover = coverLeft(policy, object);
    refuseIfOver(cover, now);

    const findings = new Findings();
    const rangeId = checkSticker(request, await findStickers(desk, [number]), cover, findings);
    const held = await stickersOf(context, object.id);
    const replaced =
      ground === '1'
        ? undefined
        : held.find((sticker) => sticker.number === (request.replaces ?? sticker.number));
    const reason = reasonCode(
      desk,
      request.reason ?? (ground === '1' ? 'instalment' : (replaced?.reason ?? null)),
      findings,
    );
    // A past policy's stickers and instalments are not in the register.
    const isKnown = policy.origin !== 'past';
    if (ground === '1') {
      if (isKnown && held.filter((sticker) => sticker.ground === '1').length + 1 >= (policy.instalments ?? 1))
        findings.add('ground', 'no-instalment-left');
      const paidUntil = paidUntilBy(held);
      if (paidUntil && validUntil <= paidUntil) findings.add('validUntil', 'must-extend');
    } else {
      if (!replaced && (isKnown || request.replaces)) findings.add('replaces', 'not-on-policy');
      const paidUntil = furthestDay(
        held.filter((sticker) => sticker === replaced || sticker.withdrawal !== 'annulled'),
      );
      if (paidUntil && (policy.instalments ?? 1) > 1 && validUntil > paidUntil)
        findings.add('validUntil', 'beyond-paid-period');
    }
    findings.refuseIfAny();

    await beginChange(context);
    if (replaced && !(replaced.withdrawnAt && replaced.withdrawnAt <= now)) {
      await tx
        .update(stickers)
        .set({ withdrawal: ground === '2' ? 'invalid' : 'annulled', withdrawnAt: now, reason })
        .where(eq(stickers.id, replaced.id));
    }
    await tx.insert(stickers).values({
      number,
      validUntil,
      ground,
      issueReason: reason,
      rangeId,
      objectId: object.id,
      issuedAt: now,
    });
    return answerFor(context, policy.id);
  },
});

export const withdrawSticker = defineUseCase({
  event: 'withdraw-sticker',
  permission: 'issue-policies',
  input: stickerWithdrawal,
  async run(context, { id, number, withdrawal, ...request }) {
    const { tx, now } = context;
    const policy = await takePolicy(context, id);
    const [sticker] = await tx
      .select()
      .from(stickers)
      .where(
        and(
          eq(stickers.number, number),
          inArray(
            stickers.objectId,
            policy.objects.map((object) => object.id),
          ),
        ),
      );
    if (!sticker) return refuseField('number', 'not-on-policy');
    if (sticker.withdrawnAt && sticker.withdrawnAt <= now) throw new Refusal('conflict', 'already-withdrawn');
    const findings = new Findings();
    const reason = reasonCode(await openDesk(context), request.reason, findings);
    findings.refuseIfAny();

    await beginChange(context);
    await tx
      .update(stickers)
      .set({ withdrawal, withdrawnAt: now, reason })
      .where(eq(stickers.id, sticker.id));
    return answerFor(context, id);
  },
});

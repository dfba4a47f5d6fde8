import { and, eq, inArray, isNull, sql } from 'drizzle-orm';
import type { z } from 'zod';
import { greenCards } from '@/db/schema/green-cards';
import { policies } from '@/db/schema/policies';
import { stickers } from '@/db/schema/stickers';
import { numberPattern } from '@/domain/policy-number';
import { correctionRequest } from '@/domain/policy-requests';
import { defaultEnd, lastDayOf, type Span } from '@/domain/policy-terms';
import { Findings, Refusal, refuseField } from '@/domain/refusal';
import { dayOf, formatTime } from '@/domain/time';
import { beginChange } from '../history/begin-change';
import { defineUseCase } from '../use-case';
import { amendObject, amendPolicy, type ObjectAmendment, touchesObject, writeObject } from './amend';
import { answerFor } from './answer';
import { correctableUntil } from './present-policy';
import { checkHomeCountry, checkTerm, yearsOf } from './check-policy';
import { claimCover } from './claim-cover';
import { type Desk, openDesk } from './desk';
import { refreshCover, termRuleOf, vehicleOf, worstClass } from './object-rows';
import { replaceParties, storedParties } from './parties';
import { type HeldPolicy, pickObject, takePolicy } from './take-policy';

type Correction = z.output<typeof correctionRequest>;

const PREMIUMS = ['premium', 'secondPremium', 'thirdPremium'] as const;

/** Art. 8(6) and Annex 1, part 2: an evident mistake, in data that the Fund did not generate, within the term. */
export const correctPolicy = defineUseCase({
  event: 'correct-policy',
  permission: 'issue-policies',
  input: correctionRequest,
  condition: ({ id, reason }) => ({ id, reason }),
  async run(context, request) {
    const desk = await openDesk(context);
    const policy = await takePolicy(context, request.id);
    const until = correctableUntil(desk, policy);
    if (!until) throw new Refusal('invalid', 'past-policy');
    if (context.now > until)
      throw new Refusal('invalid', 'correction-term-over', { time: formatTime(until) });

    const findings = new Findings();
    const amendment = await amendPolicy(desk, policy, request, findings);
    const isOfObject = touchesObject(request) || PREMIUMS.some((name) => request[name]);
    const ofObject = isOfObject
      ? await amendObject(desk, pickObject(policy, request), request, findings)
      : undefined;
    if (ofObject) correctPremiums(ofObject, request, findings);
    const objects = policy.objects.map((object) =>
      object.id === ofObject?.object.id ? { ...object, ...ofObject.columns } : object,
    );
    const terms = correctTerms(desk, { ...policy, objects }, request, findings);
    findings.refuseIfAny();

    await beginChange(context, request);
    const corrected = { ...policy, ...terms };
    const isMoved = +terms.startsAt !== +policy.startsAt || +terms.endsAt !== +policy.endsAt;
    if (isMoved) {
      const vehicles = objects.map(({ vin, plate }) => ({ field: 'startsAt', vin, plate }));
      await claimCover(desk, { ...terms, kind: policy.kind, policyId: policy.id, vehicles });
    }
    await context.tx
      .update(policies)
      .set({ ...amendment.columns, ...terms, recordType: 'corrected' })
      .where(eq(policies.id, policy.id));
    await replaceParties(context, { policyId: policy.id, objectId: null }, amendment.parties, null);
    if (ofObject) await writeCorrectedObject(desk, corrected, ofObject);
    if (isMoved) await moveCover(desk, policy, terms);
    return answerFor(context, policy.id);
  },
});

function correctPremiums(
  { object, columns }: ObjectAmendment,
  request: Correction,
  findings: Findings,
): void {
  for (const name of PREMIUMS) {
    const premium = request[name];
    if (!premium) continue;
    if (object[name] === null) findings.add(name, 'no-such-period');
    if (premium.currency && premium.currency !== (request.premium?.currency ?? object.currency))
      findings.add(`${name}.currency`, 'one-currency');
    if (object[name] !== null) columns[name] = premium.amount;
  }
  if (request.premium?.currency) columns.currency = request.premium.currency;
}

function correctTerms(
  desk: Desk,
  policy: HeldPolicy,
  request: Correction,
  findings: Findings,
): Span & { instalments: number; homeCountry: string | null } {
  const described = policy.objects.map((object) => ({
    type: object.type ?? 'registered',
    vehicle: vehicleOf(object),
  }));
  const rule = termRuleOf(policy.kind, described, yearsOf(policy.objects[0] ?? {}));
  const startsAt = request.startsAt ?? policy.startsAt;
  const hadDefaultEnd = +policy.endsAt === +defaultEnd(policy.startsAt, rule, desk.settings);
  const terms = {
    startsAt,
    endsAt: request.endsAt ?? (hadDefaultEnd ? defaultEnd(startsAt, rule, desk.settings) : policy.endsAt),
    instalments: request.instalments ?? policy.instalments ?? 1,
    homeCountry: request.homeCountry ?? policy.homeCountry,
  };
  checkHomeCountry(policy.kind, terms.homeCountry, findings);
  checkTerm(
    desk,
    { ...terms, kind: policy.kind, concludedAt: policy.concludedAt ?? startsAt },
    rule,
    findings,
  );
  const patternOf = (span: Span): string => JSON.stringify(numberPattern('', policy.kind, span, 1));
  if (patternOf(terms) !== patternOf(policy)) findings.add('startsAt', 'would-change-number');
  if ((request.startsAt || request.endsAt) && policy.terminatedAt) findings.add('startsAt', 'cover-is-over');
  return terms;
}

/** The coefficient and the cards were made from the mistake, so they follow its correction. */
async function writeCorrectedObject(
  desk: Desk,
  policy: HeldPolicy,
  amendment: ObjectAmendment,
): Promise<void> {
  const { object, columns, parties } = amendment;
  const vehicle = vehicleOf({ ...object, ...columns });
  if (parties.owner || vehicle.vin !== object.vin) {
    const owners =
      parties.owner ??
      (await storedParties(desk, policy.id, object.id)).filter(({ role }) => role === 'owner');
    Object.assign(columns, await worstClass(desk, vehicle, owners, policy.startsAt));
  }
  await writeObject(desk, policy, amendment, null);
  const live = and(eq(greenCards.objectId, object.id), isNull(greenCards.withdrawal));
  if (vehicle.vin)
    await desk.tx.update(greenCards).set({ vin: vehicle.vin, plate: vehicle.plate }).where(live);
}

/** Stickers and cards stay within the cover, and those that ran from its start or to its end still do. */
async function moveCover(desk: Desk, old: HeldPolicy, term: Span): Promise<void> {
  const { tx } = desk;
  const ids = old.objects.map(({ id }) => id);
  const [first, last] = [dayOf(term.startsAt), lastDayOf(term.endsAt)];
  const ending = (column: typeof stickers.validUntil | typeof greenCards.validTo): ReturnType<typeof sql> =>
    sql`case when ${column} = ${lastDayOf(old.endsAt)} then ${last}::date else least(${column}, ${last}) end`;
  const liveStickers = and(inArray(stickers.objectId, ids), isNull(stickers.withdrawal));
  const liveCards = and(inArray(greenCards.objectId, ids), isNull(greenCards.withdrawal));
  const stranded = await Promise.all([
    tx.$count(stickers, and(liveStickers, sql`${ending(stickers.validUntil)} < ${first}`)),
    tx.$count(
      greenCards,
      and(liveCards, sql`(${ending(greenCards.validTo)} < ${first} or ${greenCards.validFrom} > ${last})`),
    ),
  ]);
  if (stranded.some((count) => count > 0)) refuseField('startsAt', 'documents-outside-cover');

  await refreshCover(desk, old.id);
  await tx
    .update(stickers)
    .set({ validUntil: ending(stickers.validUntil) })
    .where(liveStickers);
  const validFrom = sql`case when ${greenCards.validFrom} = ${dayOf(old.startsAt)} then ${first}::date else greatest(${greenCards.validFrom}, ${first}) end`;
  await tx
    .update(greenCards)
    .set({ validFrom, validTo: ending(greenCards.validTo) })
    .where(liveCards);
}

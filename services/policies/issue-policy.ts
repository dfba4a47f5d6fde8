import { only } from '@/db/connection';
import { insertReturning } from '@/db/insert-all';
import { orderedId } from '@/db/ordered-id';
import { greenCards } from '@/db/schema/green-cards';
import { policies, policyObjects, policyParties } from '@/db/schema/policies';
import { stickers } from '@/db/schema/stickers';
import { vehicleKey } from '@/domain/plates';
import { cardNumber, numberPattern } from '@/domain/policy-number';
import { type ObjectRequest, policyRequest } from '@/domain/policy-requests';
import { defaultEnd, lastDayOf, type Span } from '@/domain/policy-terms';
import { Findings, Refusal } from '@/domain/refusal';
import { dayOf } from '@/domain/time';
import { config } from '../config';
import { beginChange } from '../history/begin-change';
import { closeCasesOf } from '../uninsured/review-cases';
import { defineUseCase } from '../use-case';
import { checkLicences, checkParts, checkTerm, linesOf, yearsOf } from './check-policy';
import { claimCover } from './claim-cover';
import { type Desk, openDesk } from './desk';
import { cardDates, checkSticker, findStickers } from './documents';
import { nextNumber } from './next-number';
import { termRuleOf, vehicleColumns, worstClass } from './object-rows';
import { partyRow } from './parties';
import { accidentColumns, carrierColumns } from './passenger-cover';
import { presentPolicy } from './present-policy';
import { type Resolved, resolveObject } from './resolve-object';

type Insured = Resolved & { id: string; position: number; field: string; request: ObjectRequest };

/** Art. 7(1) and 8: a policy is reported as it is made, and the Fund gives it its number, time and coefficient. */
export const issuePolicy = defineUseCase({
  event: 'issue-policy',
  permission: 'issue-policies',
  input: policyRequest,
  condition: ({ kind, objects }) => ({ kind, objects: objects.length }),
  async run(context, request) {
    const limit = config().LIMIT_GROUP_OBJECTS;
    if (request.objects.length > limit) throw new Refusal('too-large', 'too-many-objects', { limit });
    const { tx, now } = context;
    const { kind, instalments, homeCountry, passengerAccident } = request;
    const stickerNumbers = request.objects.flatMap(({ sticker }) => sticker?.number ?? []);
    const [desk, insurer, stock] = await Promise.all([
      openDesk(context),
      checkLicences(context, kind),
      findStickers(context, stickerNumbers),
    ]);

    const findings = new Findings();
    checkParts(request, findings);
    const policyholder = partyRow(
      desk,
      'policyholder',
      request.policyholder,
      findings.within('policyholder'),
    );
    const carrier = linesOf(kind).passengers
      ? await carrierColumns(desk, request.policyholder, findings)
      : {};
    const objects = await resolveObjects(desk, request.objects, findings);
    const rule = termRuleOf(kind, objects, yearsOf(request.objects[0] ?? {}));
    const startsAt = request.startsAt ?? now;
    const term = { startsAt, endsAt: request.endsAt ?? defaultEnd(startsAt, rule, desk.settings) };
    const policy = { ...term, id: orderedId(), kind, instalments, homeCountry, concludedAt: now };
    checkTerm(desk, policy, rule, findings);
    const documents = checkDocuments(desk, stock, objects, policy, findings);
    findings.refuseIfAny();

    const vehicles = objects.map(({ field, vehicle: { vin, plate } }) => ({ field, vin, plate }));
    const [, number, objectRows] = await Promise.all([
      claimCover(desk, { ...term, kind, vehicles }),
      nextNumber(tx, numberPattern(insurer.insurerCode, kind, term, objects.length)),
      Promise.all(objects.map((object) => objectRow(desk, object, policy))),
      beginChange(context),
    ]);
    const accident = passengerAccident ? { ...carrier, ...accidentColumns(passengerAccident) } : {};
    const parties = objects.flatMap(({ id, parties }) =>
      Object.values(parties)
        .flat()
        .map((party) => ({ ...party, objectId: id })),
    );
    const [storedPolicy, storedObjects, storedParties, storedStickers, cards] = await Promise.all([
      insertReturning(tx, policies, [
        { ...policy, ...accident, number, insurerId: desk.insurerId, origin: 'issued', recordType: 'new' },
      ]),
      insertReturning(tx, policyObjects, objectRows),
      insertReturning(
        tx,
        policyParties,
        [policyholder, ...parties].map((party) => ({ ...party, policyId: policy.id })),
      ),
      insertReturning(tx, stickers, documents.stickers),
      insertReturning(
        tx,
        greenCards,
        documents.cards.map((card, index) => ({ ...card, number: cardNumber({ number, kind }, index + 1) })),
      ),
      closeCasesOf(context, policy.id),
    ]);
    return presentPolicy(desk, {
      policy: only(storedPolicy),
      insurer,
      objects: storedObjects,
      parties: storedParties,
      stickers: storedStickers.map((sticker) => ({
        ...sticker,
        handedOn: stock.get(sticker.number)?.handedOn ?? '',
      })),
      cards,
      corrections: [],
    });
  },
});

async function resolveObjects(desk: Desk, requests: ObjectRequest[], findings: Findings): Promise<Insured[]> {
  const objects: Insured[] = [];
  const seen = new Set<string>();
  for (const [index, request] of requests.entries()) {
    const field = `objects.${index}`;
    const resolved = await resolveObject(desk, request, findings.within(field));
    const { vin, plate } = resolved.vehicle;
    const identity = vehicleKey({ vin, plate });
    if ((vin || plate) && seen.has(identity)) findings.add(field, 'vehicle-repeated');
    seen.add(identity);
    objects.push({ ...resolved, id: orderedId(), position: index, field, request });
  }
  return objects;
}

interface Documents {
  stickers: (typeof stickers.$inferInsert)[];
  cards: Omit<typeof greenCards.$inferInsert, 'number'>[];
}

function checkDocuments(
  desk: Desk,
  stock: Awaited<ReturnType<typeof findStickers>>,
  objects: Insured[],
  cover: Span & { instalments: number },
  findings: Findings,
): Documents {
  const documents: Documents = { stickers: [], cards: [] };
  const { instalments } = cover;
  for (const {
    id: objectId,
    field,
    vehicle,
    request: { sticker, greenCard },
  } of objects) {
    if (!sticker) continue;
    const rangeId = checkSticker(sticker, stock, cover, findings.within(`${field}.sticker`));
    // Only the first instalment has been paid.
    if (instalments > 1 && sticker.validUntil >= lastDayOf(cover.endsAt))
      findings.add(`${field}.sticker.validUntil`, 'beyond-paid-period');
    documents.stickers.push({ ...sticker, rangeId, objectId, issuedAt: desk.now });
    if (greenCard === false || !vehicle.vin) continue;
    const limits = { cover, instalments, paidUntil: sticker.validUntil, defaultFrom: dayOf(cover.startsAt) };
    const dates = cardDates(greenCard, limits, findings.within(`${field}.greenCard`));
    documents.cards.push({ ...dates, objectId, vin: vehicle.vin, plate: vehicle.plate, issuedAt: desk.now });
  }
  return documents;
}

async function objectRow(
  desk: Desk,
  object: Insured,
  policy: Span & { id: string },
): Promise<typeof policyObjects.$inferInsert> {
  const { id, position, type, source, lookupId, vehicle, request } = object;
  return {
    ...{ id, policyId: policy.id, position, type, source, lookupId, ...vehicleColumns(vehicle) },
    isLiability: true,
    unverified: type === 'registered' && source !== 'mvr',
    cover: `[${policy.startsAt.toISOString()},${policy.endsAt.toISOString()})`,
    premium: request.premium.amount,
    currency: request.premium.currency ?? 'EUR',
    secondPremium: request.secondPremium?.amount,
    thirdPremium: request.thirdPremium?.amount,
    ...(await worstClass(desk, vehicle, object.parties.owner ?? [], policy.startsAt)),
  };
}

import { and, eq, getTableColumns, not, type SQL } from 'drizzle-orm';
import { greenCards } from '@/db/schema/green-cards';
import { insurers } from '@/db/schema/insurers';
import { policies, policyObjects, policyParties, premiumCorrections } from '@/db/schema/policies';
import { stickerRanges, stickers } from '@/db/schema/stickers';
import type { Actor } from '@/domain/permissions';
import { type PartyRole, policyStatus } from '@/domain/policies';
import { type ObjectAnswer, type PartyAnswer, type PolicyAnswer, policyAnswer } from '@/domain/policy-answer';
import { found } from '@/domain/refusal';
import { readCalendar, readSettings } from '../settings/read-settings';
import type { Context } from '../use-case';
import { vehicleOf } from './object-rows';
import { maySeeMvrPersons } from './parties';

/** An insurer sees only its own policies. Another's looks absent. */
export function policiesInScope({ insurerId }: Actor): SQL | undefined {
  return insurerId ? eq(policies.insurerId, insurerId) : undefined;
}

/** Art. 8(6). A past policy was concluded elsewhere, and has no such term. */
export async function correctableUntil(
  { tx }: Context,
  { origin, concludedAt }: typeof policies.$inferSelect,
): Promise<Date | null> {
  if (origin === 'past' || !concludedAt) return null;
  const [calendar, settings] = await Promise.all([readCalendar(tx), readSettings(tx)]);
  return calendar.afterHours(concludedAt, settings.correctionHours);
}

const iso = (instant: Date | null): string | null => instant?.toISOString() ?? null;

const money = (
  amount: string | null,
  currency: string | null,
): { amount: string; currency: string } | null => (amount && currency ? { amount, currency } : null);

function byObject<Row extends { objectId: string | null }>(rows: Row[]): (objectId: string | null) => Row[] {
  const groups = new Map<string | null, Row[]>();
  for (const row of rows) groups.set(row.objectId, [...(groups.get(row.objectId) ?? []), row]);
  return (objectId) => groups.get(objectId) ?? [];
}

function asParty({
  idType,
  identifier,
  name,
  address,
  isFromMvr,
}: typeof policyParties.$inferSelect): PartyAnswer {
  return {
    idType,
    id: identifier,
    personType: idType === 'eik' ? 'company' : 'person',
    name,
    address,
    notForDisplay: isFromMvr,
  };
}

/** A whole policy, with the parties that the caller may see. All that it gives is journalled. */
export async function answerFor(
  context: Context,
  id: string,
  { withPersons = true } = {},
): Promise<PolicyAnswer> {
  const { tx, actor, journal, now } = context;
  const [row] = await tx
    .select({ policy: policies, insurerCode: insurers.insurerCode, insurerName: insurers.name })
    .from(policies)
    .innerJoin(insurers, eq(insurers.id, policies.insurerId))
    .where(and(eq(policies.id, id), policiesInScope(actor)));
  const { policy, ...insurer } = found(row);
  const ofPolicy = eq(policyObjects.policyId, id);
  const visible = and(
    eq(policyParties.policyId, id),
    not(policyParties.isRemoved),
    maySeeMvrPersons(actor) ? undefined : not(policyParties.isFromMvr),
  );
  const [objects, parties, allStickers, cards, corrections, correctable] = await Promise.all([
    tx.select().from(policyObjects).where(ofPolicy).orderBy(policyObjects.position, policyObjects.vehicleKey),
    withPersons ? tx.select().from(policyParties).where(visible).orderBy(policyParties.name) : [],
    tx
      .select({ ...getTableColumns(stickers), handedOn: stickerRanges.handedOn })
      .from(stickers)
      .innerJoin(policyObjects, eq(policyObjects.id, stickers.objectId))
      .innerJoin(stickerRanges, eq(stickerRanges.id, stickers.rangeId))
      .where(ofPolicy)
      .orderBy(stickers.issuedAt, stickers.number),
    tx
      .select(getTableColumns(greenCards))
      .from(greenCards)
      .innerJoin(policyObjects, eq(policyObjects.id, greenCards.objectId))
      .where(ofPolicy)
      .orderBy(greenCards.issuedAt, greenCards.number),
    tx
      .select()
      .from(premiumCorrections)
      .where(eq(premiumCorrections.policyId, id))
      .orderBy(premiumCorrections.date, premiumCorrections.changeId),
    correctableUntil(context, policy),
  ]);
  journal.gave(policies, [policy]);
  journal.gave(policyObjects, objects);
  journal.gave(policyParties, parties);
  journal.gave(stickers, allStickers);
  journal.gave(greenCards, cards);
  journal.gave(premiumCorrections, corrections);
  for (const { idType, identifier } of parties) journal.concerns({ idType, id: identifier });

  const [partiesOf, stickersOf, cardsOf] = [byObject(parties), byObject(allStickers), byObject(cards)];
  const inRole = (objectId: string | null, role: PartyRole): PartyAnswer[] =>
    partiesOf(objectId)
      .filter((party) => party.role === role)
      .map(asParty);
  const asObject = (object: (typeof objects)[number]): ObjectAnswer => ({
    ...object,
    ...vehicleOf(object),
    unverified: object.isUnverified,
    class: object.bonusMalusClass,
    premium: money(object.premium, object.currency),
    secondPremium: money(object.secondPremium, object.currency),
    thirdPremium: money(object.thirdPremium, object.currency),
    terminatedAt: iso(object.terminatedAt),
    owners: inRole(object.id, 'owner'),
    users: inRole(object.id, 'user'),
    driver: inRole(object.id, 'driver')[0] ?? null,
    documentOwner: inRole(object.id, 'document-owner')[0] ?? null,
    comingOwner: inRole(object.id, 'coming-owner')[0] ?? null,
    stickers: stickersOf(object.id).map((sticker) => ({
      ...sticker,
      number: String(sticker.number),
      issuedAt: sticker.issuedAt.toISOString(),
      withdrawnAt: iso(sticker.withdrawnAt),
    })),
    greenCards: cardsOf(object.id),
  });
  const accidentPremium = money(policy.accidentPremium, policy.accidentCurrency);

  // Parsing drops the columns that are not part of the answer.
  return policyAnswer.parse({
    ...policy,
    ...insurer,
    kind: Number(policy.kind),
    status: policyStatus(policy, now),
    unverified: objects.some(({ isUnverified }) => isUnverified),
    concludedAt: iso(policy.concludedAt),
    startsAt: policy.startsAt.toISOString(),
    endsAt: policy.endsAt.toISOString(),
    correctableUntil: iso(correctable),
    changedAt: iso(policy.amendedAt),
    terminatedAt: iso(policy.terminatedAt),
    annulledAt: iso(policy.annulledAt),
    policyholder: inRole(null, 'policyholder')[0] ?? null,
    passengerAccident: accidentPremium && {
      ...policy,
      premium: accidentPremium,
      vehicles: policy.insuredVehicles,
      seats: policy.insuredSeats,
    },
    objects: objects.map(asObject),
    premiumCorrections: corrections.map((correction) => ({
      ...correction,
      late: correction.receivedOn > correction.dueOn,
    })),
  } satisfies PolicyAnswer);
}

import { greenCards } from '@/db/schema/green-cards';
import { policies, policyObjects, policyParties, premiumCorrections } from '@/db/schema/policies';
import { stickers } from '@/db/schema/stickers';
import { type PartyRole, policyStatus } from '@/domain/policies';
import { type ObjectAnswer, type PartyAnswer, type PolicyAnswer, policyAnswer } from '@/domain/policy-answer';
import type { Day } from '@/domain/time';
import type { Reference } from '../settings/read-reference';
import type { Context } from '../use-case';
import { vehicleOf } from './object-rows';
import { maySeeMvrPersons } from './parties';

type StoredPolicy = typeof policies.$inferSelect;

/** A policy's rows, each list in the order of the answer. */
interface PolicyRecords {
  policy: StoredPolicy;
  insurer: { insurerCode: string | null; insurerName: string };
  objects: (typeof policyObjects.$inferSelect)[];
  parties: (typeof policyParties.$inferSelect)[];
  stickers: (typeof stickers.$inferSelect & { handedOn: Day })[];
  cards: (typeof greenCards.$inferSelect)[];
  corrections: (typeof premiumCorrections.$inferSelect)[];
}

/** Art. 8(6). A past policy was concluded elsewhere, and has no such term. */
export function correctableUntil(
  { calendar, settings }: Reference,
  { origin, concludedAt }: StoredPolicy,
): Date | null {
  return origin === 'past' || !concludedAt
    ? null
    : calendar.afterHours(concludedAt, settings.correctionHours);
}

const alphabet = new Intl.Collator('bg');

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
export function presentPolicy(context: Context & Reference, records: PolicyRecords): PolicyAnswer {
  const { actor, journal, now } = context;
  const { policy, insurer, objects, stickers: allStickers, cards, corrections } = records;
  const parties = records.parties
    .filter(({ isRemoved, isFromMvr }) => !isRemoved && (!isFromMvr || maySeeMvrPersons(actor)))
    .sort((a, b) => alphabet.compare(a.name ?? '', b.name ?? ''));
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
    unverified: objects.some(({ unverified }) => unverified),
    concludedAt: iso(policy.concludedAt),
    startsAt: policy.startsAt.toISOString(),
    endsAt: policy.endsAt.toISOString(),
    correctableUntil: iso(correctableUntil(context, policy)),
    amendedAt: iso(policy.amendedAt),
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

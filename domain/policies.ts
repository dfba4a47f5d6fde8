import * as f from './fields';
import { currency } from './money';
import { record } from './record';
import type { FieldProblem } from './refusal';

/** Annex 1. Kinds 2 and 7 insure passengers only. */
export const policyKinds = ['1', '2', '3', '4', '5', '7'] as const;
export const liabilityKinds = ['1', '3', '4', '5'] as const;

/** A past policy came from a file, under its own number and without the checks of issuing. */
export const policyOrigins = ['past', 'issued'] as const;

/** The parties that a file of past policies has columns for. */
export const partyRoles = ['owner', 'policyholder', 'user', 'driver'] as const;

/** Art. 6(1), points 8 and 9, add the coming owner that MVR knows of, and the owner by a document shown to the insurer. */
export const allPartyRoles = [...partyRoles, 'coming-owner', 'document-owner'] as const;

export type PartyRole = (typeof allPartyRoles)[number];

/** Annex 1, part 1. A `foreign` vehicle is the object of a border policy. */
export const objectTypes = ['registered', 'unregistered', 'dealer-plate', 'foreign'] as const;

/** Where a vehicle's data came from: MVR, the Fund's own register during an outage, or the insurer. */
export const dataSources = ['mvr', 'fund', 'insurer'] as const;

/** Annex 1, parts 1 and 2: the type of the latest record. */
export const recordTypes = ['new', 'corrected', 'changed', 'annulled'] as const;

/** Annex 1, part 7: a premium by kind of vehicle, or by the carrier's turnover. */
export const premiumTypes = ['1', '2'] as const;
export const carrierTypes = ['company', 'sole-trader'] as const;

/** Annex 1, part 4: the next instalment, or a sticker that was declared invalid or annulled. */
export const stickerGrounds = ['1', '2', '3'] as const;
/** Annex 1, part 5: the next instalment, or a card that was lost, declared invalid or annulled. */
export const cardGrounds = ['4', '5', '6', '7'] as const;
/** Annex 1, part 6, which stickers follow too. */
export const withdrawals = ['invalid', 'annulled'] as const;

export interface Vehicle {
  vin: string;
  plate: string | null;
}

/** A party may be left out, but one that is given has an identifier and its type. */
function identified(role: PartyRole): (values: Record<string, unknown>) => FieldProblem | false {
  return (values) => {
    const needed = [`${role}IdType`, `${role}Id`];
    const isGiven = [...needed, `${role}Name`].some((name) => values[name]);
    const field = needed.find((name) => values[name] === null);
    return isGiven && !!field && { field, code: 'required' };
  };
}

/** One owner of one vehicle of a past policy. */
export const pastPolicyRowSchema = record(
  {
    number: f.reference(),
    insurerCode: f.numbered('insurer-code'),
    vin: f.vin,
    plate: f.plate.orEmpty(),
    startsAt: f.instant('start'),
    endsAt: f.instant('end'),
    concludedAt: f.instant('start').orEmpty(),
    kind: f.choice('policyKind', policyKinds).orEmpty(),
    ownerIdType: f.idType.orEmpty(),
    ownerId: f.personId('ownerIdType').orEmpty(),
    ownerName: f.text().orEmpty(),
    premium: f.amount('currency').orEmpty(),
    currency: currency.orEmpty(),
    annulledAt: f.instant('start').orEmpty(),
    terminatedAt: f.instant('end').orEmpty(),
    policyholderIdType: f.idType.orEmpty(),
    policyholderId: f.personId('policyholderIdType').orEmpty(),
    policyholderName: f.text().orEmpty(),
    userIdType: f.idType.orEmpty(),
    userId: f.personId('userIdType').orEmpty(),
    userName: f.text().orEmpty(),
    driverIdType: f.idType.orEmpty(),
    driverId: f.personId('driverIdType').orEmpty(),
    driverName: f.text().orEmpty(),
  },
  ...partyRoles.map(identified),
  ({ startsAt, endsAt }) =>
    startsAt && endsAt && endsAt <= startsAt && { field: 'endsAt', code: 'ends-before-start' },
  ({ premium }) => premium?.startsWith('-') && { field: 'premium', code: 'negative-amount' },
  // Annex 1, part 1: the usual driver is a natural person.
  ({ driverIdType }) => driverIdType === 'eik' && { field: 'driverIdType', code: 'driver-is-a-person' },
);

/** Kinds 2, 3 and 7 insure a carrier's passengers. */
export const passengerKinds = ['2', '3', '7'] as const;

export const policyStatuses = ['upcoming', 'in-force', 'expired', 'terminated', 'annulled'] as const;

export function policyStatus(
  policy: Record<'startsAt' | 'endsAt', Date> & Record<'annulledAt' | 'terminatedAt', Date | null>,
  at: Date,
): (typeof policyStatuses)[number] {
  if (policy.annulledAt) return 'annulled';
  if (policy.terminatedAt && (policy.terminatedAt <= at || policy.terminatedAt <= policy.startsAt))
    return 'terminated';
  return at < policy.startsAt ? 'upcoming' : at < policy.endsAt ? 'in-force' : 'expired';
}

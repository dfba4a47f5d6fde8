import * as f from './fields';
import { currency } from './money';
import { record } from './record';
import type { FieldProblem } from './refusal';

/** Annex 1. Kinds 2 and 7 insure passengers only. */
export const policyKinds = ['1', '2', '3', '4', '5', '7'] as const;
export const liabilityKinds = ['1', '3', '4', '5'] as const;

/** A past policy came from a file, under its own number and without the checks of issuing. */
export const policyOrigins = ['past', 'issued'] as const;

export const partyRoles = ['owner', 'policyholder', 'user', 'driver'] as const;

export type PartyRole = (typeof partyRoles)[number];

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

import { z } from 'zod';
import * as f from './fields';
import { changeReason } from './history';
import { currency } from './money';
import { partySchema, partyWithOptionalAddress } from './parties';
import {
  cardGrounds,
  carrierTypes,
  objectTypes,
  policyKinds,
  premiumTypes,
  stickerGrounds,
  withdrawals,
} from './policies';
import { inOrder, strictRecord } from './record';
import { stickerNumber } from './stickers';
import { descriptionFields, registrationFields } from './vehicles';

const difference = strictRecord({ amount: f.amount(), currency: currency.orEmpty() });

/** The whole premium for a period, with the Fund's contributions and without tax. In euro unless it says otherwise. */
const premium = strictRecord(
  difference.shape,
  ({ amount }) => !!amount && Number(amount) <= 0 && { field: 'amount', code: 'premium-not-positive' },
);

const cardDates = { validFrom: f.day.orEmpty(), validTo: f.day.orEmpty() };

const driver = partySchema.refine(({ idType }) => idType !== 'eik', {
  path: ['idType'],
  message: 'driver-is-a-person',
});

export const vehicleFields = {
  vin: f.vin.orEmpty(),
  plate: f.plate.orEmpty(),
  ...descriptionFields,
  ...registrationFields,
};

/** Null takes a party away, in a correction or a change. */
const parties = {
  owners: z.array(partySchema).max(20).nullish(),
  user: partySchema.nullish(),
  driver: driver.nullish(),
  documentOwner: partySchema.nullish(),
};

const objectRequest = strictRecord({
  type: f.choice('objectType', objectTypes),
  ...vehicleFields,
}).safeExtend({
  lookupId: f.recordId.nullish(),
  ...parties,
  premium,
  secondPremium: premium.nullish(),
  thirdPremium: premium.nullish(),
  sticker: strictRecord({ number: stickerNumber, validUntil: f.day }).nullish(),
  /** A card is made unless this is false. */
  greenCard: z.union([z.literal(false), strictRecord(cardDates, inOrder('validFrom', 'validTo'))]).nullish(),
});

export type ObjectRequest = z.output<typeof objectRequest>;

/** Annex 1, part 7. The carrier is the policyholder. */
const passengerAccident = strictRecord(
  {
    premiumType: f.choice('premiumType', premiumTypes),
    vehicles: f.integer(1, 100_000).orEmpty(),
    seats: f.integer(1, 10_000_000).orEmpty(),
    carrierType: f.choice('carrierType', carrierTypes).orEmpty(),
  },
  ({ premiumType, vehicles }) =>
    premiumType === '2' && vehicles === null && { field: 'vehicles', code: 'required' },
).safeExtend({ premium });

export type AccidentRequest = z.output<typeof passengerAccident>;

const term = { startsAt: f.instant('start').orEmpty(), endsAt: f.instant('end').orEmpty() };

export const policyRequest = strictRecord({
  kind: f.choice('policyKind', policyKinds),
  instalments: f.integer(1, 36),
  homeCountry: f.country.orEmpty(),
  ...term,
}).safeExtend({
  policyholder: partyWithOptionalAddress,
  objects: z.array(objectRequest).default([]),
  passengerAccident: passengerAccident.nullish(),
});

export type PolicyRequest = z.output<typeof policyRequest>;

/** Annex 1, parts 2, 3 and 5: under a group policy, a call names its vehicle by one of these. */
const target = z.strictObject({
  id: f.recordId,
  objectId: f.recordId.nullish(),
  plate: f.plate.orEmpty(),
  vin: f.vin.orEmpty(),
});

export type Target = Omit<z.output<typeof target>, 'id'>;

const amendment = target.extend({
  reason: changeReason,
  policyholder: partyWithOptionalAddress.nullish(),
  passengerAccident: passengerAccident.nullish(),
  /** Only the fields given change. */
  vehicle: strictRecord(vehicleFields).nullish(),
  ...parties,
});

export type Amendment = z.output<typeof amendment>;

export const correctionRequest = amendment.extend({
  ...term,
  instalments: f.integer(1, 36).orEmpty(),
  homeCountry: f.country.orEmpty(),
  premium: premium.nullish(),
  secondPremium: premium.nullish(),
  thirdPremium: premium.nullish(),
});

export const changeRequest = amendment.extend({
  amendedAt: f.instant('start').orEmpty(),
  lookupId: f.recordId.nullish(),
});

export const annulmentForm = strictRecord({ reason: changeReason.orEmpty() });

export const terminationForm = strictRecord({
  terminatedAt: f.instant('end').orEmpty(),
  reason: f.reference().orEmpty(),
});

export const terminationRequest = target.extend(terminationForm.shape);

export const premiumCorrectionRequest = target.extend({
  date: f.day,
  premium: difference.nullish(),
  secondPremium: difference.nullish(),
  thirdPremium: difference.nullish(),
  accidentPremium: difference.nullish(),
});

export const stickerRequest = target.extend({
  number: stickerNumber,
  validUntil: f.day,
  ground: f.choice('stickerGround', stickerGrounds),
  /** The sticker that this one replaces. By default, the vehicle's latest. */
  replaces: stickerNumber.orEmpty(),
  reason: f.reference().orEmpty(),
});

export const stickerWithdrawal = z.strictObject({
  id: f.recordId,
  number: stickerNumber,
  withdrawal: f.choice('withdrawal', withdrawals),
  reason: f.reference(),
});

export const cardRequest = target.extend({
  ground: f.choice('cardGround', cardGrounds),
  replaces: f.reference().orEmpty(),
  ...cardDates,
});

export const cardWithdrawal = z.strictObject({
  id: f.recordId,
  number: f.reference(),
  withdrawal: f.choice('withdrawal', withdrawals),
  date: f.day.orEmpty(),
});

export const purposeForm = strictRecord({ purpose: f.text(500) });

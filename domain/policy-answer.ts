import { z } from 'zod';
import { idTypes } from './identifiers';
import { storedAddress } from './parties';
import * as p from './policies';
import { registrationKinds } from './vehicles';

const text = z.string().nullable();
const count = z.int().nullable();
const time = z.iso.datetime();
const day = z.iso.date();
const money = z.object({ amount: z.string(), currency: z.string() });

const party = z.object({
  idType: z.enum(idTypes),
  id: z.string(),
  personType: z.enum(['person', 'company']),
  name: text,
  address: storedAddress.nullable(),
  notForDisplay: z
    .boolean()
    .describe('From MVR: for the insurer’s own system, never for a user or an intermediary (art. 9(9)).'),
});

const sticker = z.object({
  id: z.uuid(),
  number: z.string(),
  validUntil: day,
  handedOn: day,
  issuedAt: time,
  ground: z.enum(p.stickerGrounds).nullable(),
  issueReason: text,
  withdrawal: z.enum(p.withdrawals).nullable(),
  withdrawnAt: time.nullable(),
  reason: text,
});

const greenCard = z.object({
  id: z.uuid(),
  number: z.string(),
  plate: text,
  vin: z.string(),
  validFrom: day,
  validTo: day,
  ground: z.enum(p.cardGrounds).nullable(),
  withdrawal: z.enum(p.withdrawals).nullable(),
  withdrawnOn: day.nullable(),
});

const object = z.object({
  id: z.uuid(),
  type: z.enum(p.objectTypes).nullable(),
  source: z.enum(p.dataSources).nullable(),
  unverified: z.boolean(),
  ...{
    vin: text,
    plate: text,
    kind: text,
    make: text,
    model: text,
    makeDescription: text,
    modelDescription: text,
  },
  ...{
    fuel: text,
    colour: text,
    seats: count,
    engineCc: count,
    powerKw: count,
    massF1: count,
    massF3: count,
    massG: count,
  },
  registrationKind: z.enum(registrationKinds).nullable(),
  registrationValidTo: day.nullable(),
  firstRegisteredOn: day.nullable(),
  class: text,
  coefficient: text,
  premium: money.nullable(),
  secondPremium: money.nullable(),
  thirdPremium: money.nullable(),
  terminatedAt: time.nullable(),
  owners: z.array(party),
  users: z.array(party),
  driver: party.nullable(),
  documentOwner: party.nullable(),
  comingOwner: party.nullable(),
  stickers: z.array(sticker),
  greenCards: z.array(greenCard),
});

/** A policy, as the API and the screens get it. Parties that the caller may not see are left out. */
export const policyAnswer = z.object({
  id: z.uuid(),
  number: z.string(),
  kind: z.int(),
  insurerId: z.uuid(),
  insurerCode: text,
  insurerName: z.string(),
  origin: z.enum(p.policyOrigins),
  status: z.enum(p.policyStatuses),
  recordType: z.enum(p.recordTypes).nullable(),
  unverified: z.boolean(),
  concludedAt: time.nullable(),
  startsAt: time,
  endsAt: time,
  correctableUntil: time.nullable(),
  amendedAt: time.nullable().describe('From when the latest change holds.'),
  terminatedAt: time.nullable(),
  terminationReason: text,
  annulledAt: time.nullable(),
  instalments: count,
  homeCountry: text,
  policyholder: party.nullable(),
  passengerAccident: z
    .object({
      premium: money,
      premiumType: z.enum(p.premiumTypes).nullable(),
      vehicles: count,
      seats: count,
      carrierId: z.uuid().nullable(),
      carrierType: z.enum(p.carrierTypes).nullable(),
      carrierAddress: storedAddress.nullable(),
    })
    .nullable(),
  objects: z.array(object),
  premiumCorrections: z.array(
    money.extend({
      id: z.uuid(),
      objectId: z.uuid().nullable(),
      period: z.int(),
      date: day,
      dueOn: day,
      receivedOn: day,
      late: z.boolean(),
    }),
  ),
});

export type PolicyAnswer = z.output<typeof policyAnswer>;
export type ObjectAnswer = z.output<typeof object>;
export type PartyAnswer = z.output<typeof party>;

export const policySummary = policyAnswer
  .pick({
    id: true,
    number: true,
    kind: true,
    insurerName: true,
    status: true,
    startsAt: true,
    endsAt: true,
    terminatedAt: true,
  })
  .extend({ objectCount: z.int(), plate: text, vin: text, unverified: z.boolean() });

export type PolicySummary = z.output<typeof policySummary>;

import * as f from './fields';
import { currency } from './money';
import {
  allPartyRoles,
  cardGrounds,
  carrierTypes,
  dataSources,
  objectTypes,
  policyKinds,
  premiumTypes,
  recordTypes,
  stickerGrounds,
  withdrawals,
} from './policies';
import { vehicleFields } from './policy-requests';
import { record } from './record';

// The policy register of art. 6(1)-(3) as six flat tables. The insurer's code and the policy's number tie them together.

const ofPolicy = { insurerCode: f.numbered('insurer-code'), policyNumber: f.reference() };
const ofVehicle = { ...ofPolicy, vin: f.vin, plate: f.plate };
const count = f.integer(0, Number.MAX_SAFE_INTEGER);
const withdrawal = f.choice('withdrawal', withdrawals);

export const contractRow = record({
  ...ofPolicy,
  kind: f.choice('policyKind', policyKinds),
  recordType: f.choice('recordType', recordTypes),
  concludedAt: f.instant(),
  startsAt: f.instant(),
  endsAt: f.instant(),
  amendedAt: f.instant(),
  terminatedAt: f.instant(),
  annulledAt: f.instant(),
  instalments: count,
  homeCountry: f.country,
  carrierType: f.choice('carrierType', carrierTypes),
  carrierAddress: f.text(),
  premiumType: f.choice('premiumType', premiumTypes),
  insuredVehicles: count,
  insuredSeats: count,
  accidentPremium: f.amount('currency'),
  currency,
});

export const objectRow = record({
  ...ofPolicy,
  objectType: f.choice('objectType', objectTypes),
  ...vehicleFields,
  source: f.choice('dataSource', dataSources),
  unverified: f.flag,
  premium: f.amount('currency'),
  secondPremium: f.amount('currency'),
  thirdPremium: f.amount('currency'),
  currency,
  coefficient: f.reference(),
  terminatedAt: f.instant(),
});

export const partyRow = record({
  ...ofVehicle,
  role: f.choice('policyParty', allPartyRoles),
  idType: f.idType,
  identifier: f.personId('idType'),
  name: f.text(),
  country: f.country,
  settlement: f.settlement,
  city: f.text(),
  municipality: f.text(),
  province: f.text(),
  postcode: f.reference(),
  address: f.text(),
  addressNote: f.text(),
  since: f.instant(),
  until: f.instant(),
});

export const stickerRow = record({
  ...ofVehicle,
  number: count,
  handedOn: f.day,
  issuedAt: f.instant(),
  validUntil: f.day,
  ground: f.choice('stickerGround', stickerGrounds),
  issueReason: f.reference(),
  withdrawal,
  withdrawnAt: f.instant(),
  reason: f.reference(),
});

export const cardRow = record({
  ...ofVehicle,
  number: f.reference(),
  issuedAt: f.instant(),
  validFrom: f.day,
  validTo: f.day,
  ground: f.choice('cardGround', cardGrounds),
  withdrawal,
  withdrawnOn: f.day,
});

export const premiumCorrectionRow = record({
  ...ofVehicle,
  date: f.day,
  period: count,
  amount: f.amount('currency'),
  currency,
  dueOn: f.day,
  receivedOn: f.day,
});

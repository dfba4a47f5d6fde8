import * as f from './fields';
import { currency } from './money';
import { record } from './record';

export const claimTypes = ['liability', 'casco'] as const;

/** Annex 2, part 1: damage to property, and bodily injury or death. */
export const damageKinds = ['1', '2'] as const;

/** Stands in a file in place of an insurer's code, for the Guarantee Fund's own claims. */
export const FUND_CODE = 'GF';

const insurerOrFund = f.field(
  { type: 'identifier', numbering: (row) => (row.insurerCode === FUND_CODE ? undefined : 'insurer-code') },
  (value) => (/^(GF|ГФ)$/i.test(value) ? FUND_CODE : value),
);

/** Annex 2, part 1. `vin` and `plate` name the insured vehicle, not the damaged one. */
export const claimRowSchema = record(
  {
    insurerCode: insurerOrFund,
    number: f.reference(),
    policyNumber: f.reference().orEmpty(),
    eventDate: f.day,
    filedOn: f.day,
    reserve: f.amount('currency'),
    currency: currency.orEmpty(),
    claimType: f.choice('claimType', claimTypes, { liability: ['ГО', 'MTPL'] }).orEmpty(),
    damageKind: f.choice('damageKind', damageKinds).orEmpty(),
    vin: f.vin.orEmpty(),
    plate: f.plate.orEmpty(),
  },
  ({ reserve }) =>
    reserve && Number(reserve) <= 0 && { field: 'reserve', code: 'first-reserve-not-positive' },
  ({ eventDate, filedOn }) =>
    eventDate && filedOn && filedOn < eventDate && { field: 'filedOn', code: 'before-the-event' },
);

/** Annex 2, part 2. `reserveChange` is a difference, never the new total. */
export const movementRowSchema = record({
  insurerCode: insurerOrFund,
  claimNumber: f.reference(),
  reference: f.reference(),
  date: f.day,
  reserveChange: f.amount('currency').orEmpty(),
  payment: f.amount('currency').orEmpty(),
  currency: currency.orEmpty(),
});

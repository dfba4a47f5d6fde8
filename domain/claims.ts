import { z } from 'zod';
import * as f from './fields';
import { changeReason } from './history';
import { currency } from './money';
import { foldPlate } from './plates';
import { record, type Rule, strictRecord } from './record';

export const claimTypes = ['liability', 'casco'] as const;

/** Annex 2, part 1: damage to property, and bodily injury or death. */
export const damageKinds = ['1', '2'] as const;

/** The document that establishes the event. The first three are protocols, and have a number. */
export const claimBases = ['1', '2', '3', '4', '5', '6'] as const;

/** The annex leaves this list to be written. It is our own. */
export const eventTypes = [
  'collision',
  'parked',
  'pedestrian',
  'obstacle',
  'overturning',
  'animal',
  'fire',
  'theft',
  'vandalism',
  'nature',
  'other',
] as const;

/** Registered, partly paid, refused, closed. */
export const claimStatuses = ['0', '1', '2', '3'] as const;

/** What stands in place of a plate when the damaged object is no known Bulgarian vehicle. */
export const objectCodes = [
  'ZZZ100',
  'ZZZ200',
  'ZZZ300',
  'ZZZ400',
  'ZZZ500',
  'ZZZ800',
  'ZZZ900',
  'ZZZ901',
] as const;

export function isObjectCode(value: string): boolean {
  return objectCodes.some((code) => code === value);
}

/** A plate, or one of the annex's codes. */
export const damagedObject = f.field(
  { type: 'identifier', suggests: { list: 'damagedObject', values: objectCodes } },
  (value) => {
    const folded = foldPlate(value);
    if (folded.startsWith('ZZZ') && !isObjectCode(folded))
      return new f.Invalid('not-in-list', { values: objectCodes.join(', ') });
    return f.plate.safeParse(value).data ?? new f.Invalid('bad-plate');
  },
);

/** Stands in a file in place of an insurer's code, for the Guarantee Fund's own claims. */
export const FUND_CODE = 'GF';

const insurerOrFund = f.field(
  { type: 'identifier', numbering: (row) => (row.insurerCode === FUND_CODE ? undefined : 'insurer-code') },
  (value) => (/^(GF|ГФ)$/i.test(value) ? FUND_CODE : value),
);

/** Annex 2, part 1. `vin` and `plate` name the insured vehicle, not the damaged one. */
const claimFields = {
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
  recourse: f.flag.orEmpty(),
  totalLoss: f.flag.orEmpty(),
  damagedObject: damagedObject.orEmpty(),
  eventCountry: f.country.orEmpty(),
  eventSettlement: f.settlement.orEmpty(),
  eventType: f.choice('eventType', eventTypes).orEmpty(),
  courtAmount: f.amount('courtCurrency').orEmpty(),
  courtCurrency: currency.orEmpty(),
  basis: f.choice('claimBasis', claimBases, { 1: ['КП'], 2: ['ППТП'], 3: ['ДКП'] }).orEmpty(),
  protocolNumber: f.reference().orEmpty(),
  /** Art. 12(2): the member state in which the policy was written, if not Bulgaria. */
  hostCountry: f.memberState.orEmpty(),
};

const claimRules: Rule<typeof claimFields>[] = [
  ({ reserve }) =>
    reserve && Number(reserve) <= 0 && { field: 'reserve', code: 'first-reserve-not-positive' },
  ({ courtAmount }) =>
    courtAmount && Number(courtAmount) <= 0 && { field: 'courtAmount', code: 'court-amount-not-positive' },
  ({ eventDate, filedOn }) =>
    eventDate && filedOn && filedOn < eventDate && { field: 'filedOn', code: 'before-the-event' },
  ({ hostCountry }) => hostCountry === 'BG' && { field: 'hostCountry', code: 'only-abroad' },
];

/** Annex 2, part 2. Each amount is a difference, never a total. A part that has no date of its own is dated `date`. */
const movementFields = {
  reference: f.reference(),
  date: f.day,
  reserveChange: f.amount('currency').orEmpty(),
  payment: f.amount('currency').orEmpty(),
  currency: currency.orEmpty(),
  paidAt: f.instant().orEmpty(),
  expenseReserveChange: f.amount('expenseCurrency').orEmpty(),
  expenseReserveOn: f.day.orEmpty(),
  expensePayment: f.amount('expenseCurrency').orEmpty(),
  expensePaidOn: f.day.orEmpty(),
  expenseCurrency: currency.orEmpty(),
  refusedOn: f.day.orEmpty(),
  reopenedOn: f.day.orEmpty(),
};

type MovementField = keyof typeof movementFields;

function needs(given: MovementField, field: MovementField, code: string): Rule<typeof movementFields> {
  return (values) => !!values[given] && !values[field] && { field, code };
}

const movementRules: Rule<typeof movementFields>[] = [
  needs('payment', 'reserveChange', 'payment-needs-reserve-change'),
  needs('reopenedOn', 'reserveChange', 'reopening-needs-reserve-change'),
  needs('paidAt', 'payment', 'date-without-amount'),
  needs('expenseReserveOn', 'expenseReserveChange', 'date-without-amount'),
  needs('expensePaidOn', 'expensePayment', 'date-without-amount'),
  ({ expenseCurrency }) =>
    expenseCurrency &&
    !['BGN', 'EUR'].includes(expenseCurrency) && {
      field: 'expenseCurrency',
      code: 'expenses-in-leva-or-euro',
    },
  ({ refusedOn, reopenedOn }) =>
    refusedOn && refusedOn === reopenedOn && { field: 'reopenedOn', code: 'refused-and-reopened' },
];

export const claimRowSchema = record({ insurerCode: insurerOrFund, ...claimFields }, ...claimRules);

export const movementRowSchema = record(
  { insurerCode: insurerOrFund, claimNumber: f.reference(), ...movementFields },
  ...movementRules,
);

/** Art. 12(1), points 2 and 13: what the Fund adds to a claim, and no file can set. */
export const standingRow = record({
  insurerCode: insurerOrFund,
  number: f.reference(),
  registeredAt: f.instant(),
  dueOn: f.day,
  reportedOn: f.day,
  status: f.choice('claimStatus', claimStatuses),
  reserveLeft: f.amount('ledgerCurrency'),
  paid: f.amount('ledgerCurrency'),
  ledgerCurrency: currency,
  expenseReserve: f.amount('expenseCurrency'),
  expensesPaid: f.amount('expenseCurrency'),
  expenseCurrency: currency,
});

export const claimForm = record(claimFields, ...claimRules);

export const movementForm = record(movementFields, ...movementRules);

/** The insurer is the caller. A request may repeat a file's columns, but cannot name another. */
const sender = { insurerCode: insurerOrFund.orEmpty() };

export const claimRequest = strictRecord({ ...sender, ...claimFields }, ...claimRules);

export const batchMovement = strictRecord(
  { ...sender, claimNumber: f.reference(), ...movementFields },
  ...movementRules,
);

export const movementRequest = strictRecord(
  { ...sender, claimNumber: f.reference().orEmpty(), ...movementFields },
  ...movementRules,
).safeExtend({ id: f.recordId });

/** The whole claim, as it should have been. */
export const claimCorrection = claimRequest.safeExtend({
  id: f.recordId,
  version: z.int().optional().describe('The version that is corrected. A later one refuses the correction.'),
  reason: changeReason.orEmpty(),
});

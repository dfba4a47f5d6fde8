import { orMissing, values as v, type ValueType } from './values';

export const levels = ['contract', 'claim', 'subClaim'] as const;

export type Level = (typeof levels)[number];

/** III.1.2(a). Every constant is mandatory. */
export interface Constant {
  /** Its number in III.2.2. */
  field: string;
  type: ValueType;
}

/** III.1.2(b) and (c): values that each have a day. */
export interface Series extends Constant {
  kind: 'changing' | 'repeating';
  isMandatory?: true;
  /** An amount, which has a currency. */
  isMoney?: true;
  /** Whether a value with no day takes effect at the record's start. */
  hasDefaultDay?: true;
  /** The further member that travels with each value (III.1.5). */
  partner?: { name: 'days' | 'until'; type: ValueType };
}

function changing(field: string, type: ValueType): Series {
  return { field, type, kind: 'changing', isMandatory: true, hasDefaultDay: true };
}

function reserve(field: string): Series {
  return { field, type: v.amount, kind: 'changing', isMoney: true };
}

function payments(field: string): Series {
  return { field, type: v.signedAmount, kind: 'repeating', isMoney: true };
}

/** III.2.2. The names are those of the XML and of the stored records. */
export const described: Record<Level, Description> = {
  contract: {
    start: 'concludedOn',
    constants: {
      concludedOn: { field: '1.6', type: v.day },
      mass: { field: '1.13', type: orMissing(v.mass, '999999') },
      keeperBirthYear: { field: '1.17', type: orMissing(v.year, '1000') },
    },
    series: {
      identifier: changing('1.1', v.text),
      status: changing('1.4', v.contractStatus),
      anniversary: changing('1.7', orMissing(v.monthAndDay)),
      vehicleCategory: changing('1.9', orMissing(v.vehicleCategory)),
      modeOfUse: changing('1.14', orMissing(v.modeOfUse)),
      keeperPostcode: changing('1.18', orMissing(v.postcode, '9999')),
      grouping: changing('1.20', orMissing(v.grouping)),
      // The missing value ends it, when a vehicle leaves its fleet.
      fleetId: { field: '1.22', type: orMissing(v.text), kind: 'changing', hasDefaultDay: true },
      // A scale is data, so its classes cannot be listed here.
      bonusMalus: changing('1.24', orMissing(v.text)),
      premium: { ...changing('1.26', orMissing(v.amount)), isMoney: true },
      paymentFrequency: changing('1.29', orMissing(v.paymentFrequency)),
      premiumPaid: payments('1.31'),
      uncoveredPremium: { ...payments('1.34'), partner: { name: 'days', type: orMissing(v.days, '9999') } },
    },
  },
  claim: {
    start: 'eventDate',
    constants: {
      contractInsurer: { field: '2.1', type: v.insurerCode },
      contract: { field: '2.2', type: v.text },
      eventDate: { field: '2.5', type: v.day },
      country: { field: '2.6', type: orMissing(v.country) },
    },
    series: { identifier: changing('2.3', v.text) },
  },
  subClaim: {
    start: 'eventDate',
    constants: {
      kind: { field: '3', type: v.subClaimKind },
      vehicleCountry: { field: '3.28', type: orMissing(v.country) },
      vehicleCategory: { field: '3.29', type: orMissing(v.vehicleCategory) },
      citizenship: { field: '3.30', type: orMissing(v.country) },
    },
    series: {
      identifier: changing('3.1', v.text),
      status: changing('3.5', v.subClaimStatus),
      lawsuit: {
        field: '3.7',
        type: orMissing(v.lawsuitType),
        kind: 'repeating',
        partner: { name: 'until', type: v.lawsuitEnd },
      },
      payment: payments('3.10'),
      annuityPayment: payments('3.13'),
      recovery: payments('3.16'),
      reserve: { ...reserve('3.19'), type: orMissing(v.amount), isMandatory: true },
      annuityReserve: reserve('3.22'),
      recourseReserve: reserve('3.25'),
    },
  },
};

interface Description {
  /** The constant that holds the first day of the record, or of a sub-claim's claim. */
  start: string;
  constants: Record<string, Constant>;
  series: Record<string, Series>;
}

/** The names that a dated value's day and value have in the XML. */
export function membersOf({ kind, isMoney }: Series): { day: string; value: string } {
  return { day: kind === 'changing' ? 'from' : 'on', value: isMoney ? 'amount' : 'value' };
}

/** How a receipt cites a field. */
export function ruleOf({ field }: Pick<Constant, 'field'>): string {
  return `III.2.2/${field}`;
}

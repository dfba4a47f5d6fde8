import { z } from 'zod';
import { claimTypes, eventTypes } from './claims';

const text = z.string().nullable();
const day = z.iso.date();

export const claimFlags = ['late', 'outside-cover', 'incomplete'] as const;

export const claimSummary = z.object({
  id: z.uuid(),
  version: z.int(),
  insurerCode: z.string().describe('GF for the Fund’s own claims.'),
  insurerId: z.uuid().nullable(),
  insurerName: text,
  number: z.string(),
  status: z.int().describe('0: registered; 1: partly paid; 2: refused; 3: closed.'),
  reserve: z.string().describe('What the ledger leaves of the reserve.'),
  paid: z.string(),
  currency: z
    .string()
    .describe('Of the reserve and the sum paid. A claim in leva is in euro once it has moved in euro.'),
  expenseReserve: z.string(),
  expensesPaid: z.string(),
  expenseCurrency: text,
  flags: z.array(z.enum(claimFlags)).describe('`late` covers the claim and its reserve changes.'),
  registeredAt: z.iso.datetime(),
  claimType: z.enum(claimTypes),
  damageKind: z.int(),
  recourse: z.boolean(),
  totalLoss: z.boolean(),
  policyId: z.uuid().nullable(),
  policyNumber: text,
  vin: text,
  plate: text,
  hostCountry: text,
  damagedObject: z.string(),
  eventDate: day,
  eventCountry: z.string(),
  eventSettlement: text,
  eventType: z.enum(eventTypes).nullable(),
  filedOn: day,
  firstReserve: z.string(),
  firstCurrency: z.string(),
  courtAmount: text,
  courtCurrency: text,
  basis: z.int(),
  protocolNumber: text,
  dueOn: day.nullable(),
  reportedOn: day.nullable(),
});

const movement = z.object({
  id: z.uuid(),
  reference: z.string(),
  date: day,
  reserveChange: text,
  payment: text,
  currency: z.string(),
  paidAt: z.iso.datetime().nullable(),
  expenseReserveChange: text,
  expenseReserveOn: day.nullable(),
  expensePayment: text,
  expensePaidOn: day.nullable(),
  expenseCurrency: text,
  refusedOn: day.nullable(),
  reopenedOn: day.nullable(),
  dueOn: day.nullable(),
  reportedOn: day.nullable(),
});

export const claimAnswer = claimSummary.extend({ movements: z.array(movement) });

const warnings = z.array(z.object({ field: z.string(), code: z.string() }));

export const writtenClaim = claimAnswer.extend({ warnings });

const batchItem = z.object({ id: z.uuid(), outcome: z.enum(['added', 'unchanged']), warnings });

export const batchAnswer = z.object({ claims: z.array(batchItem), movements: z.array(batchItem) });

export type ClaimSummary = z.output<typeof claimSummary>;
export type ClaimAnswer = z.output<typeof claimAnswer>;
export type WrittenClaim = z.output<typeof writtenClaim>;
export type BatchItem = z.output<typeof batchItem>;

export function isLate({ dueOn, reportedOn }: Pick<ClaimSummary, 'dueOn' | 'reportedOn'>): boolean {
  return !!dueOn && !!reportedOn && reportedOn > dueOn;
}

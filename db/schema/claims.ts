import { type SQL, sql } from 'drizzle-orm';
import { bigint, boolean, check, date, index, pgTable, text, unique, uuid } from 'drizzle-orm/pg-core';
import { claimBases, claimTypes, damageKinds, eventTypes } from '../../domain/claims';
import { LEGAL_ZONE } from '../../domain/time';
import { moment, money, versioned } from '../columns';
import { insurers } from './insurers';
import { policyObjects } from './policies';

/** The last day for a report, and the day on which the insurer made it. What the Fund loads itself has no such day. */
const term = { dueOn: date(), reportedOn: date() };

/** Annex 2, part 1. */
export const claims = pgTable(
  'claims',
  {
    ...versioned,
    /** Null for the Fund's own claims. */
    insurerId: uuid().references(() => insurers.id),
    number: text().notNull(),
    registeredAt: moment()
      .notNull()
      .default(sql`current_change_time()`),
    claimType: text({ enum: claimTypes }).notNull(),
    damageKind: text({ enum: damageKinds }).notNull(),
    recourse: boolean().notNull(),
    totalLoss: boolean().notNull(),
    /** These three are as reported. A casco policy is in no register. */
    policyNumber: text(),
    vin: text(),
    plate: text(),
    /** The insured vehicle that they name, for a liability claim under a policy written in Bulgaria. */
    objectId: uuid().references(() => policyObjects.id),
    hostCountry: text(),
    damagedObject: text().notNull(),
    eventDate: date().notNull(),
    eventCountry: text().notNull(),
    /** Null marks the claim incomplete. */
    eventSettlement: text(),
    eventType: text({ enum: eventTypes }),
    filedOn: date().notNull(),
    /** The first reserve. The present one follows from the movements. */
    reserve: money().notNull(),
    currency: text().notNull(),
    courtAmount: money(),
    courtCurrency: text(),
    basis: text({ enum: claimBases }).notNull(),
    protocolNumber: text(),
    ...term,
  },
  (table) => [
    unique().on(table.number, table.insurerId).nullsNotDistinct(),
    index().on(table.objectId),
    index().on(table.filedOn, table.id),
    index().on(table.insurerId, table.filedOn, table.id),
    index('claims_of_fund')
      .on(table.filedOn, table.id)
      .where(sql`${table.insurerId} is null`),
    index('claims_of_fund_plate')
      .on(table.plate)
      .where(sql`${table.insurerId} is null`),
    index('claims_of_fund_vin')
      .on(table.vin)
      .where(sql`${table.insurerId} is null`),
    index().on(table.damagedObject, table.eventDate),
    index().on(table.eventDate),
    index().on(table.policyNumber),
    check('first_reserve_not_positive', sql`${table.reserve} > 0`),
    check('before_the_event', sql`${table.filedOn} >= ${table.eventDate}`),
    check(
      'claim_needs_policy',
      sql`(${table.objectId} is not null) = (${table.insurerId} is not null and ${table.claimType} = 'liability' and ${table.hostCountry} is null)`,
    ),
  ],
);

/** Over a movement's own columns. */
export const dayOfPayment: SQL = sql.raw(`coalesce((paid_at at time zone '${LEGAL_ZONE}')::date, date)`);

/** Annex 2, part 2. The ledger only grows: a mistake is put right by a further movement. */
export const claimMovements = pgTable(
  'claim_movements',
  {
    ...versioned,
    /** Orders a refusal and a reopening of one day. */
    serial: bigint({ mode: 'number' }).generatedAlwaysAsIdentity(),
    claimId: uuid()
      .notNull()
      .references(() => claims.id),
    reference: text().notNull(),
    date: date().notNull(),
    reserveChange: money(),
    payment: money(),
    currency: text().notNull(),
    paidAt: moment(),
    paidOn: date().notNull().generatedAlwaysAs(dayOfPayment),
    expenseReserveChange: money(),
    expenseReserveOn: date(),
    expensePayment: money(),
    expensePaidOn: date(),
    expenseCurrency: text(),
    refusedOn: date(),
    reopenedOn: date(),
    ...term,
  },
  (table) => [
    unique().on(table.claimId, table.reference),
    index('claim_movements_reported')
      .on(table.reportedOn)
      .where(sql`${table.reportedOn} is not null`),
    index('claim_movements_late')
      .on(table.claimId)
      .where(sql`${table.reportedOn} > ${table.dueOn}`),
    check(
      'payment_needs_reserve_change',
      sql`${table.payment} is null or ${table.reserveChange} is not null`,
    ),
    check(
      'reopening_needs_reserve_change',
      sql`${table.reopenedOn} is null or ${table.reserveChange} is not null`,
    ),
  ],
);

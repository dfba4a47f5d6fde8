import { sql } from 'drizzle-orm';
import { check, date, index, numeric, pgTable, text, unique, uuid } from 'drizzle-orm/pg-core';
import { claimTypes, damageKinds } from '../../domain/claims';
import { versioned } from '../columns';
import { insurers } from './insurers';
import { policyObjects } from './policies';

/** Annex 2, part 1. */
export const claims = pgTable(
  'claims',
  {
    ...versioned,
    /** Null for the Fund's own claims. */
    insurerId: uuid().references(() => insurers.id),
    number: text().notNull(),
    claimType: text({ enum: claimTypes }).notNull(),
    damageKind: text({ enum: damageKinds }).notNull(),
    /** These three are as reported. A casco policy is in no register. */
    policyNumber: text(),
    vin: text(),
    plate: text(),
    /** The insured vehicle that they name, for an insurer's liability claim. */
    objectId: uuid().references(() => policyObjects.id),
    eventDate: date().notNull(),
    filedOn: date().notNull(),
    /** The first reserve. The present one follows from the movements. */
    reserve: numeric({ precision: 14, scale: 2 }).notNull(),
    currency: text().notNull(),
  },
  (table) => [
    unique().on(table.number, table.insurerId).nullsNotDistinct(),
    index().on(table.objectId),
    check('first_reserve_not_positive', sql`${table.reserve} > 0`),
    check('before_the_event', sql`${table.filedOn} >= ${table.eventDate}`),
    check(
      'claim_needs_policy',
      sql`(${table.objectId} is not null) = (${table.insurerId} is not null and ${table.claimType} = 'liability')`,
    ),
  ],
);

/** Annex 2, part 2. The ledger only grows: a mistake is put right by a further movement. */
export const claimMovements = pgTable(
  'claim_movements',
  {
    ...versioned,
    claimId: uuid()
      .notNull()
      .references(() => claims.id),
    reference: text().notNull(),
    date: date().notNull(),
    reserveChange: numeric({ precision: 14, scale: 2 }),
    payment: numeric({ precision: 14, scale: 2 }),
    currency: text().notNull(),
  },
  (table) => [
    unique().on(table.claimId, table.reference),
    check(
      'payment_needs_reserve_change',
      sql`${table.payment} is null or ${table.reserveChange} is not null`,
    ),
  ],
);

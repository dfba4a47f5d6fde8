import { sql } from 'drizzle-orm';
import { check, date, index, jsonb, pgTable, text, unique, uuid } from 'drizzle-orm/pg-core';
import { hostRegimes, lines, regimes } from '../../domain/insurers';
import { licensingActions } from '../../domain/licensing';
import { endable, versioned, words } from '../columns';
import { imports } from './imports';

/** One record serves the registers of both art. 14 and art. 15. */
export const insurers = pgTable(
  'insurers',
  {
    ...versioned,
    country: text().notNull(),
    identificationCode: text().notNull(),
    name: words().notNull(),
    insurerCode: text().unique('insurer_code_taken'),
    regime: text({ enum: regimes }),
    lei: text(),
    settlement: text(),
    postcode: text(),
    address: words(),
    addressNote: text(),
    phone: text(),
    fax: text(),
    email: text(),
    website: text(),
    localName: words(),
    localSettlement: text(),
    localAddress: words(),
    localPhone: text(),
    localFax: text(),
    localEmail: text(),
    ...endable,
  },
  (table) => [
    unique('insurer_exists').on(table.country, table.identificationCode),
    check('wrong_regime', sql`(${table.country} = 'BG') = (${table.regime} = 'domestic')`),
  ],
);

/** The right to write one line in one state. `licences_overlap` keeps two of a kind apart. */
export const licences = pgTable(
  'licences',
  {
    ...versioned,
    insurerId: uuid()
      .notNull()
      .references(() => insurers.id),
    line: text({ enum: lines }).notNull(),
    hostCountry: text().notNull().default('BG'),
    hostRegime: text({ enum: hostRegimes }),
    validFrom: date().notNull(),
    validTo: date(),
    decisionNumber: text(),
    hostName: words(),
    hostAddress: words(),
    hostPhone: text(),
    hostFax: text(),
    hostEmail: text(),
  },
  (table) => [
    index().on(table.insurerId),
    // Business abroad that never began ends on the day before its first.
    check(
      'ends_before_start',
      sql`${table.validTo} >= ${table.validFrom} - (${table.hostCountry} <> 'BG')::int`,
    ),
    check('only_abroad', sql`(${table.hostCountry} = 'BG') = (${table.hostRegime} is null)`),
  ],
);

/** KFN's reports under art. 16, each with its term. */
export const licensingNotices = pgTable(
  'licensing_notices',
  {
    ...versioned,
    insurerId: uuid()
      .notNull()
      .references(() => insurers.id),
    action: text({ enum: licensingActions }).notNull(),
    line: text({ enum: lines }).notNull(),
    hostCountry: text().notNull(),
    hostRegime: text({ enum: hostRegimes }),
    decidedOn: date().notNull(),
    effectiveOn: date().notNull(),
    decisionNumber: text(),
    /** The row as KFN sent it, by column. */
    sent: jsonb().notNull(),
    dueOn: date().notNull(),
    receivedOn: date().notNull(),
    importId: uuid()
      .notNull()
      .references(() => imports.id),
  },
  (table) => [index().on(table.insurerId)],
);

import { sql } from 'drizzle-orm';
import { check, date, pgTable, text, uuid } from 'drizzle-orm/pg-core';
import { versioned, words } from '../columns';
import { insurers } from './insurers';

/** Art. 27. A record for the Fund's staff, which no request is checked against. */
export const certifications = pgTable(
  'certifications',
  {
    ...versioned,
    insurerId: uuid()
      .notNull()
      .references(() => insurers.id),
    systemName: words().notNull(),
    certifiedOn: date().notNull(),
    certificationReference: text().notNull(),
    withdrawnOn: date(),
    notes: text(),
  },
  (table) => [check('ends_before_start', sql`${table.withdrawnOn} >= ${table.certifiedOn}`)],
);

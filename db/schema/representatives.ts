import { sql } from 'drizzle-orm';
import { check, date, index, pgTable, text, uniqueIndex, uuid } from 'drizzle-orm/pg-core';
import { endable, versioned, words } from '../columns';
import { insurers } from './insurers';

/** Art. 18. Most foreign insurers do no business in Bulgaria, so they have a name here and no record. */
export const representatives = pgTable(
  'representatives',
  {
    ...versioned,
    insurerId: uuid().references(() => insurers.id),
    insurerCountry: text().notNull(),
    insurerName: words().notNull(),
    country: text().notNull(),
    name: words().notNull(),
    appointedOn: date().notNull(),
    code: text(),
    settlement: text(),
    postcode: text(),
    city: words(),
    address: words(),
    phone: text(),
    fax: text(),
    email: text(),
    /** Art. 18(2): when the latest appointment or ending was reported, and when it was due. */
    reportedOn: date(),
    dueOn: date(),
    ...endable,
  },
  (table) => [
    index().on(table.insurerId),
    uniqueIndex('representative_exists').on(
      table.insurerCountry,
      sql`lower(${table.insurerName})`,
      table.country,
      sql`lower(${table.name})`,
    ),
    check('representative_at_home', sql`${table.country} <> ${table.insurerCountry}`),
    check('ends_before_start', sql`${table.endedOn} >= ${table.appointedOn}`),
  ],
);

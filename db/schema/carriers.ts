import { sql } from 'drizzle-orm';
import { check, date, index, pgTable, text, unique } from 'drizzle-orm/pg-core';
import { licenceKinds } from '../../domain/carriers';
import { endable, versioned, words } from '../columns';

export const carriers = pgTable(
  'carriers',
  {
    ...versioned,
    eik: text().notNull(),
    name: words().notNull(),
    licenceNumber: text().notNull(),
    licenceKind: text({ enum: licenceKinds }),
    validFrom: date(),
    validTo: date(),
    settlement: text(),
    postcode: text(),
    address: words(),
    addressNote: text(),
    ...endable,
  },
  (table) => [
    unique('carrier_exists').on(table.eik, table.licenceNumber),
    index().on(table.name),
    check('ends_before_start', sql`${table.validTo} >= ${table.validFrom}`),
  ],
);

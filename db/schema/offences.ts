import { sql } from 'drizzle-orm';
import { check, date, index, pgTable, text } from 'drizzle-orm/pg-core';
import { idTypes } from '../../domain/identifiers';
import { versioned, words } from '../columns';

/** Final road offences, as MVR reports them (art. 11). */
export const offences = pgTable(
  'offences',
  {
    ...versioned,
    number: text().notNull().unique(),
    personIdType: text({ enum: idTypes }).notNull(),
    personId: text().notNull(),
    plate: text().notNull(),
    category: words().notNull(),
    committedOn: date().notNull(),
    finalOn: date().notNull(),
    revokedOn: date(),
  },
  (table) => [
    index().on(table.personId, table.plate),
    check('before_the_offence', sql`${table.finalOn} >= ${table.committedOn}`),
  ],
);

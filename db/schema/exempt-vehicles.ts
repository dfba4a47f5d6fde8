import { sql } from 'drizzle-orm';
import { date, pgTable, text, uniqueIndex } from 'drizzle-orm/pg-core';
import { endable, versioned, words } from '../columns';

export const exemptVehicles = pgTable(
  'exempt_vehicles',
  {
    ...versioned,
    country: text().notNull(),
    category: words().notNull(),
    notes: words(),
    informationCentre: words(),
    receivedOn: date(),
    ...endable,
  },
  (table) => [uniqueIndex('category_exists').on(table.country, sql`lower(${table.category})`)],
);

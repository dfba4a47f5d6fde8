import { sql } from 'drizzle-orm';
import { boolean, check, pgTable, text } from 'drizzle-orm/pg-core';

/** One row, which says whether this database holds real data, the demo's, or only what `generate` invented. */
export const installation = pgTable(
  'installation',
  {
    single: boolean().primaryKey().default(true),
    mode: text({ enum: ['demo', 'generated', 'live'] }).notNull(),
  },
  (table) => [check('installation_single', sql`${table.single}`)],
);

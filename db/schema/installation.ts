import { sql } from 'drizzle-orm';
import { boolean, check, date, integer, jsonb, pgTable, text, uuid } from 'drizzle-orm/pg-core';
import type { Settings } from '../../domain/settings';
import { moment, versioned } from '../columns';

/** One row, which says whether this database holds real data, the demo's, or only what `generate` invented. */
export const installation = pgTable(
  'installation',
  {
    single: boolean().primaryKey().default(true),
    mode: text({ enum: ['demo', 'generated', 'live'] }).notNull(),
  },
  (table) => [check('installation_single', sql`${table.single}`)],
);

export const settings = pgTable('settings', {
  ...versioned,
  name: text().$type<keyof Settings>().notNull().unique(),
  value: jsonb().notNull(),
});

/** Days off that the Council of Ministers declares for one year. */
export const daysOff = pgTable('days_off', {
  ...versioned,
  day: date().notNull().unique(),
  note: text().notNull(),
  withdrawn: boolean().notNull().default(false),
});

/** One row. A trigger gives it a new value whenever the settings, days off, codes or settlements change. */
export const referenceEdition = pgTable('reference_edition', {
  edition: uuid().primaryKey().defaultRandom(),
});

export const rateLimits = pgTable('rate_limits', {
  key: text().primaryKey(),
  used: integer().notNull(),
  resetsAt: moment().notNull(),
});

import { boolean, date, jsonb, pgTable, text, uuid } from 'drizzle-orm/pg-core';
import type { Settings } from '../../domain/settings';
import { versioned } from '../columns';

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

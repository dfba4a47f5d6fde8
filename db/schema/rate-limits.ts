import { integer, pgTable, text } from 'drizzle-orm/pg-core';
import { moment } from '../columns';

export const rateLimits = pgTable('rate_limits', {
  key: text().primaryKey(),
  used: integer().notNull(),
  resetsAt: moment().notNull(),
});

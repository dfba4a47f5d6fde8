import { bigint, jsonb, pgTable, text } from 'drizzle-orm/pg-core';

/**
 * How many rows of a table there are of each sort, for screens that would otherwise count millions. `keep_tally` adds
 * a row for each statement, so that writers share none; a count is the sum of its rows, and a job folds them into one.
 */
export const tallies = pgTable('tallies', {
  tableName: text().notNull(),
  /** The values of the columns by which the table is tallied. */
  sort: jsonb().notNull(),
  count: bigint({ mode: 'number' }).notNull(),
});

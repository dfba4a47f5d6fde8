import { numeric, pgTable, primaryKey, text, uuid } from 'drizzle-orm/pg-core';
import { measures } from '../../domain/market/figures';
import { insurers } from './insurers';
import { itemisedReports } from './itemised';

/** Each insurer's quarterly sums. They are worked out from the itemised records, and replaced when those change. */
export const marketShares = pgTable(
  'market_shares',
  {
    insurerId: uuid()
      .notNull()
      .references(() => insurers.id),
    quarter: text().notNull(),
    category: text().notNull(),
    measure: text({ enum: measures }).notNull(),
    currency: text().notNull(),
    amount: numeric({ mode: 'bigint' }).notNull(),
    leva: numeric({ mode: 'bigint' }).notNull(),
    base: numeric({ mode: 'bigint' }).notNull(),
  },
  ({ quarter, insurerId, category, measure, currency }) => [
    primaryKey({ name: 'market_shares_cell', columns: [quarter, insurerId, category, measure, currency] }),
  ],
);

/** The accepted reports that the sums take in. Any other one makes its insurer's sums stale. */
export const marketReports = pgTable('market_reports', {
  reportId: uuid()
    .primaryKey()
    .references(() => itemisedReports.id),
});

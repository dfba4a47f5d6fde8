import { integer, pgTable, text, unique, uuid } from 'drizzle-orm/pg-core';
import { annualTables } from '../../domain/annual-tables/rows';
import { money, versioned } from '../columns';
import { insurers } from './insurers';

/** A row of one of an insurer's annual tables. Their layout is in `domain/annual-tables/rows.ts`. */
export const annualFigures = pgTable(
  'annual_figures',
  {
    ...versioned,
    insurerId: uuid()
      .notNull()
      .references(() => insurers.id),
    year: integer().notNull(),
    tableCode: text({ enum: annualTables }).notNull(),
    rowCode: text().notNull(),
    /** In 43B, the gross amount. */
    amount: money(),
    netAmount: money(),
    currency: text().notNull(),
  },
  (table) => [unique('annual_row_once').on(table.insurerId, table.year, table.tableCode, table.rowCode)],
);

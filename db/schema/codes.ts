import { boolean, pgTable, text, unique } from 'drizzle-orm/pg-core';
import { codeLists } from '../../domain/vehicles';
import { versioned, words } from '../columns';

/** The lists that Annex 1 calls nomenclatures. A retired code stays readable, and cannot be used anew. */
export const codes = pgTable(
  'codes',
  {
    ...versioned,
    list: text({ enum: codeLists }).notNull(),
    /** A model's make. Empty in the other lists. */
    parent: text().notNull().default(''),
    code: text().notNull(),
    labelBg: words().notNull(),
    labelEn: words().notNull(),
    retired: boolean().notNull().default(false),
  },
  (table) => [unique('code_exists').on(table.list, table.parent, table.code)],
);

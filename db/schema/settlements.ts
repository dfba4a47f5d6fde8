import { pgTable, pgView, text } from 'drizzle-orm/pg-core';
import { settlementKinds } from '../../domain/settlements';
import { versioned, words } from '../columns';

const place = {
  code: text().notNull(),
  name: words().notNull(),
  kind: text({ enum: settlementKinds }),
  municipality: words(),
  province: words(),
  postcode: text(),
};

/** The settlement list, EKATTE, as imported. */
export const settlements = pgTable('settlements', {
  ...versioned,
  ...place,
  code: text().notNull().unique(),
  nameLatin: text(),
  municipalityCode: text(),
  provinceCode: text(),
});

/** The imported list over the built-in province centres, so that addresses work before any import. */
export const knownSettlements = pgView('known_settlements', { ...place, nameLatin: text() }).existing();

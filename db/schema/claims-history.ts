import { jsonb, pgTable, text, uuid } from 'drizzle-orm/pg-core';
import type { ClaimsHistory } from '../../domain/claims-history';
import { moment } from '../columns';
import { insurers } from './insurers';

/** Code, art. 502: the facts as they were certified. They never change, and the PDF is made from them each time. */
export const claimsHistories = pgTable('claims_histories', {
  id: uuid().primaryKey().defaultRandom(),
  code: text().notNull().unique(),
  issuedAt: moment().notNull(),
  /** The insurer that asked for it. Null when it was asked for on the public site. */
  insurerId: uuid().references(() => insurers.id),
  facts: jsonb().$type<ClaimsHistory>().notNull(),
});

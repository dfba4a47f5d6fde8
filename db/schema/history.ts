import { bigint, integer, jsonb, pgTable, primaryKey, text, uuid } from 'drizzle-orm/pg-core';
import { doors } from '../../domain/permissions';
import { moment } from '../columns';
import { imports } from './imports';

/** Who changed the registers, when, why and from which file. Every version of a record names one. */
export const changes = pgTable('changes', {
  id: bigint({ mode: 'number' }).primaryKey().generatedAlwaysAsIdentity(),
  at: moment().notNull(),
  event: text().notNull(),
  authorId: uuid(),
  author: text().notNull(),
  door: text({ enum: doors }).notNull(),
  reason: text(),
  importId: uuid().references(() => imports.id),
});

/** Superseded versions, written only by the `keep_history` trigger. */
export const recordVersions = pgTable(
  'record_versions',
  {
    tableName: text().notNull(),
    recordId: uuid().notNull(),
    version: integer().notNull(),
    changedAt: moment().notNull(),
    supersededAt: moment().notNull(),
    data: jsonb().notNull(),
  },
  (table) => [primaryKey({ columns: [table.tableName, table.recordId, table.version] })],
);

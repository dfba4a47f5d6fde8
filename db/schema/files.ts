import { bigint, integer, pgTable, primaryKey, text, uuid } from 'drizzle-orm/pg-core';
import { bytes, moment } from '../columns';

/** Files live in the database, so that every instance and every backup has them. */
export const files = pgTable('files', {
  id: uuid().primaryKey(),
  name: text().notNull(),
  size: bigint({ mode: 'number' }).notNull(),
  sha256: text().notNull(),
  storedAt: moment().notNull(),
});

export const fileChunks = pgTable(
  'file_chunks',
  {
    fileId: uuid().notNull(),
    position: integer().notNull(),
    content: bytes().notNull(),
    storedAt: moment().notNull(),
  },
  (table) => [primaryKey({ columns: [table.fileId, table.position] })],
);

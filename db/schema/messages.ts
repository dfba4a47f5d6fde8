import { sql } from 'drizzle-orm';
import { bigint, index, jsonb, pgTable, text, uuid } from 'drizzle-orm/pg-core';
import { roles } from '../../domain/permissions';
import { moment } from '../columns';
import { insurers } from './insurers';

/** A message to another body. It is written in the transaction that causes it, and offered until it is acknowledged. */
export const outgoingMessages = pgTable(
  'outgoing_messages',
  {
    id: uuid().primaryKey().defaultRandom(),
    /** Orders the messages of one instant. */
    serial: bigint({ mode: 'number' }).generatedAlwaysAsIdentity(),
    at: moment().notNull(),
    recipient: text({ enum: roles }).notNull(),
    insurerId: uuid().references(() => insurers.id),
    type: text().notNull(),
    body: jsonb().$type<Record<string, unknown>>().notNull(),
    acknowledgedAt: moment(),
  },
  (table) => [
    index('messages_waiting')
      .on(table.recipient, table.insurerId, table.serial)
      .where(sql`${table.acknowledgedAt} is null`),
  ],
);

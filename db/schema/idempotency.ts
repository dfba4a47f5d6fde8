import { index, jsonb, pgTable, primaryKey, text, uuid } from 'drizzle-orm/pg-core';
import { moment } from '../columns';
import { clients } from './clients';

/** The first answer to each request that came with an `Idempotency-Key`. */
export const firstAnswers = pgTable(
  'first_answers',
  {
    clientId: uuid()
      .notNull()
      .references(() => clients.id),
    /** A pseudonym, as is `request`: a client may build its keys from anything. */
    key: text().notNull(),
    request: text().notNull(),
    /** JSON as text, which keeps the order of its fields. */
    answer: text().notNull(),
    /** The records and persons that the first journal entry named. */
    disclosure: jsonb().notNull(),
    answeredAt: moment().notNull(),
  },
  (table) => [primaryKey({ columns: [table.clientId, table.key] }), index().on(table.answeredAt)],
);

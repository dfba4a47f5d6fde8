import { sql } from 'drizzle-orm';
import { bigint, index, pgTable, text, uuid } from 'drizzle-orm/pg-core';
import { type Actor, doors } from '../../domain/permissions';
import { bytes, moment } from '../columns';

/** Art. 9(3) and 26(6); Code, art. 571(3). Entries are only ever added. */
export const journalEntries = pgTable(
  'journal_entries',
  {
    id: bigint({ mode: 'number' }).primaryKey().generatedAlwaysAsIdentity(),
    at: moment().notNull(),
    event: text().notNull(),
    outcome: text({ enum: ['done', 'refused'] }).notNull(),
    refusal: text(),
    door: text({ enum: doors }).notNull(),
    role: text().$type<Actor['role']>().notNull(),
    actorId: uuid(),
    insurerId: uuid(),
    /** `table:id` of each record given or changed. */
    records: text().array().notNull(),
    /** JSON, kept as text so that it hashes the same for ever: the versions and fields given. */
    given: text().notNull(),

    // Personal values. They enter the chain only through `commitment`, so that they can be erased.
    actorName: text(),
    address: text(),
    purpose: text(),
    /** JSON, as text. */
    condition: text(),
    /** JSON, as text: a computed answer, which no record version holds. */
    answer: text(),
    persons: text().array(),
    salt: bytes(),
    commitment: bytes().notNull(),
    /** Set when the personal values were lawfully erased. Its key is outside the database. */
    erasureMark: bytes(),
  },
  (table) => [
    index().on(table.at, table.id),
    index().on(table.actorName, table.at),
    index().on(table.event, table.at),
    index().on(table.role, table.at),
    index()
      .on(table.insurerId, table.at)
      .where(sql`${table.insurerId} is not null`),
    index('journal_entries_refused_index')
      .on(table.at)
      .where(sql`${table.outcome} = 'refused'`),
    index().using('gin', table.persons),
    index().using('gin', table.records),
  ],
);

/** Committed entries that the sealer has yet to chain. Ids do not follow commit order, so it needs a queue. */
export const journalUnsealed = pgTable('journal_unsealed', {
  entryId: bigint({ mode: 'number' }).primaryKey(),
});

/** The chain. It has no foreign key on purpose: a seal outlives a removed entry, and names it. */
export const journalSeals = pgTable('journal_seals', {
  position: bigint({ mode: 'number' }).primaryKey(),
  entryId: bigint({ mode: 'number' }).notNull().unique(),
  hash: bytes().notNull(),
});

export const journalCheckpoints = pgTable('journal_checkpoints', {
  position: bigint({ mode: 'number' }).primaryKey(),
  hash: bytes().notNull(),
  at: moment().notNull(),
  /** The ids sealed since the checkpoint before, as in `1-40,42`, so that a removed entry can be named. */
  entries: text().notNull(),
  keyId: text().notNull(),
  signature: bytes().notNull(),
});

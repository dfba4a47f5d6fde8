import { sql } from 'drizzle-orm';
import { bigint, date, index, pgTable, primaryKey, text, uuid } from 'drizzle-orm/pg-core';
import { type Actor, doors } from '../../domain/permissions';
import { bytes, moment } from '../columns';

/**
 * Art. 9(3) and 26(6); Code, art. 571(3). Entries are only ever added.
 * `0002_invariants.sql` partitions the table by `at`, which drizzle cannot declare.
 */
export const journalEntries = pgTable(
  'journal_entries',
  {
    id: bigint({ mode: 'number' }).generatedAlwaysAsIdentity(),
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
  // Every call pays for these, so each leaves out the entries that it would never be asked for.
  (table) => [
    primaryKey({ columns: [table.id, table.at] }),
    index().on(table.at, table.id),
    index().on(table.event, table.at, table.id),
    index()
      .on(table.actorName, table.at, table.id)
      .where(sql`${table.actorName} <> ''`),
    index()
      .on(table.role, table.at, table.id)
      .where(sql`${table.role} <> 'public'`),
    index()
      .on(table.insurerId, table.at, table.id)
      .where(sql`${table.insurerId} is not null`),
    index('journal_entries_refused_index')
      .on(table.at, table.id)
      .where(sql`${table.outcome} = 'refused'`),
    // KFN's filters always come with the role, and refusals are so few that indexing them is nearly free.
    index('journal_entries_insurers_event_index')
      .on(table.event, table.at, table.id)
      .where(sql`${table.role} = 'insurer'`),
    ...(['event', 'role'] as const).map((filter) =>
      index(`journal_entries_refused_${filter}_index`)
        .on(table[filter], table.at, table.id)
        .where(sql`${table.outcome} = 'refused'`),
    ),
    ...[table.persons, table.records].map((names) =>
      index()
        .using('gin', names)
        // In kilobytes. Every search reads the whole pending list.
        .with({ gin_pending_list_limit: 256 })
        .where(sql`${names} <> '{}'`),
    ),
  ],
);

/** Committed entries that the sealer has yet to chain. Ids do not follow commit order, so it needs a queue. */
export const journalUnsealed = pgTable('journal_unsealed', {
  entryId: bigint({ mode: 'number' }).primaryKey(),
  /** The entry's time, which leads to its partition. */
  at: moment().notNull(),
});

/** Sealed entries by Sofia day. The sealer counts them, so that writers share no row. */
export const journalDays = pgTable('journal_days', {
  day: date().primaryKey(),
  /** Refusals included. */
  entries: bigint({ mode: 'number' }).notNull(),
  refusals: bigint({ mode: 'number' }).notNull(),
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

/** Code, art. 571(3). `at` and `authority` repeat what the response says. */
export const journalStamps = pgTable('journal_stamps', {
  /** That of the stamped checkpoint. */
  position: bigint({ mode: 'number' }).primaryKey(),
  at: moment().notNull(),
  authority: text().notNull(),
  /** An RFC 3161 `TimeStampResp`, in DER. */
  response: bytes().notNull(),
});

/** Positions that a restore left out, accepted by an operator and signed with the journal's key. */
export const journalLosses = pgTable('journal_losses', {
  first: bigint({ mode: 'number' }).notNull(),
  last: bigint({ mode: 'number' }).notNull(),
  /** The hash at `last`. */
  hash: bytes().notNull(),
  after: moment(),
  until: moment().notNull(),
  acceptedAt: moment().notNull(),
  keyId: text().notNull(),
  signature: bytes().primaryKey(),
});

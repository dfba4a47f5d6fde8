import { sql } from 'drizzle-orm';
import { bigint, boolean, check, date, index, jsonb, pgTable, text, uuid } from 'drizzle-orm/pg-core';
import { idTypes } from '../../domain/identifiers';
import { linkFailures } from '../../domain/mvr';
import type { FieldProblem } from '../../domain/refusal';
import { moment, versioned, words } from '../columns';

/** Final road offences, as MVR reports them (art. 11). */
export const offences = pgTable(
  'offences',
  {
    ...versioned,
    number: text().notNull().unique(),
    personIdType: text({ enum: idTypes }).notNull(),
    personId: text().notNull(),
    plate: text().notNull(),
    category: words().notNull(),
    committedOn: date().notNull(),
    finalOn: date().notNull(),
    revokedOn: date(),
  },
  (table) => [
    index().on(table.personId, table.plate),
    index().on(table.plate),
    index().on(table.finalOn, table.id),
    check('before_the_offence', sql`${table.finalOn} >= ${table.committedOn}`),
  ],
);

/** One row: how far MVR's log of offences has been read. */
export const offenceFeed = pgTable(
  'offence_feed',
  {
    single: boolean().primaryKey().default(true),
    position: bigint({ mode: 'number' }).notNull().default(0),
    /** When MVR last said that it had no more. */
    caughtUpAt: moment(),
    /** These two are of the last run, if it failed. */
    failedAt: moment(),
    failure: text({ enum: linkFailures }),
  },
  (table) => [check('offence_feed_single', sql`${table.single}`)],
);

/** An item of that log that could not be stored. It names no person: MVR finds it by its position. */
export const refusedOffences = pgTable('refused_offences', {
  id: uuid().primaryKey().defaultRandom(),
  position: bigint({ mode: 'number' }).notNull().unique(),
  at: moment().notNull(),
  number: text(),
  problems: jsonb().$type<FieldProblem[]>().notNull(),
});

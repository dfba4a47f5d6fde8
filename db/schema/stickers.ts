import { sql } from 'drizzle-orm';
import { check, date, index, integer, pgTable, text, uuid } from 'drizzle-orm/pg-core';
import { stickerGrounds, withdrawals } from '../../domain/policies';
import { moment, versioned } from '../columns';
import { insurers } from './insurers';
import { policyObjects } from './policies';

/** Stickers handed to an insurer under a three-party protocol (Annex 1, part 4). Ranges never overlap. */
export const stickerRanges = pgTable(
  'sticker_ranges',
  {
    ...versioned,
    insurerId: uuid()
      .notNull()
      .references(() => insurers.id),
    first: integer().notNull(),
    last: integer().notNull(),
    handedOn: date().notNull(),
  },
  (table) => [index().on(table.insurerId), check('ends_before_start', sql`${table.last} >= ${table.first}`)],
);

export const stickers = pgTable(
  'stickers',
  {
    ...versioned,
    number: integer().notNull().unique('sticker_used'),
    rangeId: uuid()
      .notNull()
      .references(() => stickerRanges.id),
    /** Null once the policy is erased. The number stays, since it is never used again. */
    objectId: uuid().references(() => policyObjects.id),
    validUntil: date().notNull(),
    issuedAt: moment().notNull(),
    /** Empty for the sticker that came with the policy. */
    ground: text({ enum: stickerGrounds }),
    /** A code of the list `sticker-reason`: why this further sticker was issued. */
    issueReason: text(),
    withdrawal: text({ enum: withdrawals }),
    withdrawnAt: moment(),
    /** From the same list: why it was replaced or annulled. */
    reason: text(),
  },
  (table) => [index().on(table.objectId), index().on(table.rangeId)],
);

import { sql } from 'drizzle-orm';
import { check, date, jsonb, pgTable, text, uniqueIndex, uuid } from 'drizzle-orm/pg-core';
import { type Scale, scaleStates } from '../../domain/scales';
import { moment, versioned, words } from '../columns';

export const scales = pgTable(
  'scales',
  {
    ...versioned,
    name: words().notNull(),
    validFrom: date().notNull(),
    rules: jsonb().$type<Omit<Scale, 'name' | 'validFrom'>>().notNull(),
    state: text({ enum: scaleStates }).notNull(),
    /** Null for the operator, whose import needs no approval. */
    authorId: uuid(),
    author: text().notNull(),
    createdAt: moment().notNull(),
    reviewerId: uuid(),
    reviewer: text(),
    reviewedAt: moment(),
    returnReason: text(),
  },
  (table) => [
    uniqueIndex('scale_day_taken')
      .on(table.validFrom)
      .where(sql`${table.state} = 'approved'`),
    check('own_scale', sql`${table.reviewerId} <> ${table.authorId}`),
    check(
      'scale_is_reviewed',
      sql`${table.state} = 'waiting' or ${table.authorId} is null or ${table.reviewer} is not null`,
    ),
  ],
);

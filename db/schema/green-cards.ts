import { sql } from 'drizzle-orm';
import { check, date, index, pgTable, text, uuid } from 'drizzle-orm/pg-core';
import { cardGrounds, withdrawals } from '../../domain/policies';
import { moment, versioned } from '../columns';
import { policyObjects } from './policies';

/** Annex 1, parts 5 and 6. */
export const greenCards = pgTable(
  'green_cards',
  {
    ...versioned,
    /** Not unique: a further card may belong to a past policy, whose number two insurers may share. */
    number: text().notNull(),
    objectId: uuid()
      .notNull()
      .references(() => policyObjects.id),
    /** As printed on the card. The vehicle may change its plate later. */
    plate: text(),
    vin: text().notNull(),
    validFrom: date().notNull(),
    validTo: date().notNull(),
    issuedAt: moment().notNull(),
    /** Empty for the card that came with the policy. */
    ground: text({ enum: cardGrounds }),
    withdrawal: text({ enum: withdrawals }),
    withdrawnOn: date(),
  },
  (table) => [
    index().on(table.objectId),
    index().on(table.number),
    check('ends_before_start', sql`${table.validTo} >= ${table.validFrom}`),
  ],
);

import { sql } from 'drizzle-orm';
import { boolean, check, date, index, pgTable, text, unique, uuid } from 'drizzle-orm/pg-core';
import { policyKinds } from '../../domain/policies';
import { money, versioned } from '../columns';
import { insurers } from './insurers';

/** Art. 6(4). A row is a policy or, with `correctedOn`, one day's correction of the premium of the policy of that number. */
export const policiesAbroad = pgTable(
  'policies_abroad',
  {
    ...versioned,
    insurerId: uuid()
      .notNull()
      .references(() => insurers.id),
    /** The month of the latest file that had the row. */
    month: text().notNull(),
    number: text().notNull(),
    kind: text({ enum: policyKinds }),
    hostCountry: text(),
    concludedOn: date(),
    startsOn: date(),
    endsOn: date(),
    premium: money(),
    currency: text().notNull(),
    correctedOn: date(),
    premiumCorrection: money(),
  },
  (table) => [
    unique('policy_abroad_once').on(table.insurerId, table.number, table.correctedOn).nullsNotDistinct(),
    index('policies_abroad_by_day').on(sql`coalesce(${table.correctedOn}, ${table.concludedOn})`),
    check('policy_or_correction', sql`(${table.concludedOn} is null) <> (${table.correctedOn} is null)`),
  ],
);

/** Art. 7(3): when an insurer first reported a month, by a file or by declaring it empty. */
export const abroadFilings = pgTable(
  'abroad_filings',
  {
    ...versioned,
    insurerId: uuid()
      .notNull()
      .references(() => insurers.id),
    month: text().notNull(),
    isEmpty: boolean().notNull(),
    dueOn: date().notNull(),
    receivedOn: date().notNull(),
  },
  (table) => [unique('month_already_filed').on(table.insurerId, table.month)],
);

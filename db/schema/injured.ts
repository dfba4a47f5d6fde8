import { sql } from 'drizzle-orm';
import {
  boolean,
  check,
  date,
  index,
  integer,
  jsonb,
  pgTable,
  text,
  unique,
  uuid,
} from 'drizzle-orm/pg-core';
import { authorities, interestDecisions, letterLanguages, requestStates } from '../../domain/injured';
import type { Answer } from '../../domain/injured-answer';
import { versioned, words } from '../columns';

/** Code, art. 572. */
export const injuredRequests = pgTable(
  'injured_requests',
  {
    ...versioned,
    /** Names the case on letters. It opens nothing. */
    number: integer().notNull().unique().generatedAlwaysAsIdentity(),
    trackingHash: text().notNull().unique(),
    state: text({ enum: requestStates }).notNull().default('new'),
    filedOn: date().notNull(),
    /** Art. 22(2): the last day for writing to a ministry. */
    askBy: date().notNull(),
    dueOn: date().notNull(),

    injuredOn: date().notNull(),
    plate: text().notNull(),
    injuryPlace: text().notNull(),
    wasPassenger: boolean().notNull(),
    particulars: text(),
    applicantName: words().notNull(),
    applicantAddress: text().notNull(),
    applicantCountry: text().notNull(),
    email: text(),
    phone: text(),
    letterLanguage: text({ enum: letterLanguages }).notNull(),
    claimedInterest: text(),

    legitimateInterest: text({ enum: interestDecisions }),
    interestGrounds: text(),
    /** Named by the registrar or the ministry, where the vehicle's policies lead to no carrier. */
    carrierEik: text(),
    /** Of the first answer, which is the one that the term is for. */
    answeredOn: date(),
    answerGiven: jsonb().$type<Answer>(),
    releasesRestricted: boolean().notNull().default(false),
  },
  (table) => [
    index().on(table.dueOn, table.number),
    index().on(table.plate),
    check(
      'owner_needs_interest',
      sql`coalesce(jsonb_array_length(${table.answerGiven} -> 'holders'), 0) = 0
        or ${table.legitimateInterest} is not distinct from 'recognised'`,
    ),
  ],
);

/** Art. 22: the Fund's written request to a ministry, and the reply. */
export const injuredInquiries = pgTable(
  'injured_inquiries',
  {
    ...versioned,
    requestId: uuid()
      .notNull()
      .references(() => injuredRequests.id),
    authority: text({ enum: authorities }).notNull(),
    askedOn: date().notNull(),
    /** The term that the letter states. */
    replyDays: integer().notNull(),
    deliveredOn: date(),
    /** Art. 22(3): counted from the delivery, and from the sending until that is known. */
    replyDueOn: date().notNull(),
    repliedOn: date(),
    replyNumber: text(),
    foundName: text(),
    foundAddress: text(),
    foundUserName: text(),
    foundUserAddress: text(),
  },
  (table) => [unique().on(table.requestId, table.authority)],
);

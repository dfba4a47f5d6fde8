import { sql } from 'drizzle-orm';
import {
  check,
  date,
  index,
  integer,
  jsonb,
  pgSequence,
  pgTable,
  primaryKey,
  text,
  unique,
  uniqueIndex,
  uuid,
} from 'drizzle-orm/pg-core';
import {
  batchKinds,
  caseReasons,
  caseStates,
  type ProvinceCount,
  sweepOutcomes,
} from '../../domain/uninsured';
import { moment, versioned, words } from '../columns';

export const noticeNumbers = pgSequence('uninsured_notice_numbers');

/** Art. 23-25. A sweep writes tens of thousands at once, so no foreign key is checked row by row. */
export const uninsuredCases = pgTable(
  'uninsured_cases',
  {
    ...versioned,
    vehicleId: uuid().notNull(),
    state: text({ enum: caseStates }).notNull(),
    ground: text({ enum: caseReasons }),
    /** Outlives a closing by a policy, so that an annulment brings the hold back. */
    hold: text({ enum: caseReasons }),
    /** What staff wrote when they last held or decided it. */
    note: text(),
    openedAt: moment().notNull(),
    /** The objects of policies that a person has found to be other vehicles. */
    dismissedMatches: uuid().array(),
    requestId: uuid(),
    noticeNumber: integer(),
    sentOn: date(),
    /** The last day of the owner's term. */
    dueOn: date(),
    deregisteredAt: moment(),
    /** The object of the policy that closed the case, or restored the registration. */
    objectId: uuid(),
    closedAt: moment(),
  },
  (table) => [
    uniqueIndex('one_live_case')
      .on(table.vehicleId)
      .where(sql`${table.closedAt} is null`),
    index('uninsured_cases_closed')
      .on(table.vehicleId)
      .where(sql`${table.closedAt} is not null`),
    index().on(table.state, table.openedAt, table.id),
    index().on(table.openedAt, table.id),
    index('uninsured_cases_object')
      .on(table.objectId)
      .where(sql`${table.objectId} is not null`),
    index('uninsured_cases_notice')
      .on(table.noticeNumber)
      .where(sql`${table.noticeNumber} is not null`),
    check(
      'closed_has_time',
      sql`(${table.state} in ('closed', 'restored')) = (${table.closedAt} is not null)`,
    ),
    check('deregistered_after_notice', sql`${table.state} <> 'deregistered' or ${table.dueOn} is not null`),
  ],
);

/** A file for MVR, or a batch of notices to owners. It is rendered from its entries whenever it is needed. */
export const uninsuredBatches = pgTable(
  'uninsured_batches',
  {
    id: uuid().primaryKey().defaultRandom(),
    kind: text({ enum: batchKinds }).notNull(),
    number: integer().notNull(),
    createdAt: moment().notNull(),
    author: text().notNull(),
    size: integer().notNull(),
    /** When it was put into the exchange folder. */
    writtenAt: moment(),
    /** When MVR confirmed that it has the file, or replied to it. */
    receivedAt: moment(),
    /** Of a request's reply, so that the same reply is known when it comes again. */
    replyDigest: text(),
    /** Of notices: the term that they state, and the day on which they were posted. */
    termDays: integer(),
    sentOn: date(),
  },
  (table) => [unique().on(table.number)],
);

/** What a batch says of one vehicle, as it stood then. */
export const uninsuredEntries = pgTable(
  'uninsured_entries',
  {
    batchId: uuid().notNull(),
    caseId: uuid().notNull(),
    plate: text().notNull(),
    vin: text().notNull(),
    region: text(),
    /** The request whose reply names the owners. */
    requestId: uuid(),
    noticeNumber: integer(),
    sentOn: date(),
    // The policy of a restoration notice (art. 25(2)).
    concludedAt: moment(),
    startsAt: moment(),
    endsAt: moment(),
  },
  (table) => [primaryKey({ columns: [table.batchId, table.caseId] }), index().on(table.caseId)],
);

/** Art. 23(4): the only table of the chain that names persons. It keeps no history. */
export const uninsuredOwners = pgTable(
  'uninsured_owners',
  {
    id: uuid().primaryKey().defaultRandom(),
    caseId: uuid().notNull(),
    requestId: uuid().notNull(),
    /** Of the registration. It goes into the notices to MVR where the register has none. */
    region: text(),
    ownerName: words().notNull(),
    settlementCode: text(),
    province: text(),
    municipality: text(),
    settlement: text().notNull(),
    address: text().notNull(),
  },
  (table) => [index().on(table.caseId)],
);

/** Every attempt to sweep, with the counts that the charts draw. It names no vehicle. */
export const uninsuredSweeps = pgTable('uninsured_sweeps', {
  id: integer().primaryKey().generatedAlwaysAsIdentity(),
  at: moment().notNull(),
  outcome: text({ enum: sweepOutcomes }).notNull(),
  /** When the vehicle register was last fed. */
  fedAt: moment(),
  registered: integer().notNull().default(0),
  uninsured: integer().notNull().default(0),
  /** Those that it opened, or after a jump would open. */
  newCases: integer().notNull().default(0),
  provinces: jsonb().$type<ProvinceCount[]>(),
  confirmedBy: text(),
});

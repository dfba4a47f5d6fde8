import { sql } from 'drizzle-orm';
import {
  boolean,
  check,
  date,
  index,
  integer,
  jsonb,
  pgTable,
  primaryKey,
  text,
  uniqueIndex,
  uuid,
} from 'drizzle-orm/pg-core';
import type { Facts } from '../../domain/itemised/facts';
import {
  callKinds,
  type Finding,
  type ReportCounts,
  reportKinds,
  reportStates,
} from '../../domain/itemised/reports';
import type { Actor } from '../../domain/permissions';
import { moment, versioned } from '../columns';
import { files } from './files';
import { insurers } from './insurers';

/** Each report that was sent, with its receipt. */
export const itemisedReports = pgTable(
  'itemised_reports',
  {
    id: uuid().primaryKey().defaultRandom(),
    number: integer().generatedAlwaysAsIdentity(),
    /** Null where a file from the command line names no known insurer. */
    insurerId: uuid().references(() => insurers.id),
    fileId: uuid()
      .notNull()
      .references(() => files.id),
    sender: jsonb().$type<Actor>().notNull(),
    receivedAt: moment().notNull(),
    state: text({ enum: reportStates }).notNull(),
    /** These two are known once the file has been read. */
    kind: text({ enum: reportKinds }),
    quarter: text(),
    checkedAt: moment(),
    counts: jsonb().$type<ReportCounts>(),
    errors: jsonb().$type<Finding[]>().notNull().default([]),
    errorCount: integer().notNull().default(0),
    /** The accepted report that was the same file. Nothing was applied again. */
    repeatOf: uuid(),
    /** I.2.3: the insurer's own word that the report is incomplete. */
    incompleteAt: moment(),
    incompleteReason: text(),
    /** The later report for the quarter that made up for it. */
    completedBy: uuid(),
    /** When a refused report's file, and what its receipt quoted, were dropped. */
    erasedAt: moment(),
  },
  (table) => [index().on(table.insurerId, table.number), index().on(table.state, table.number)],
);

/** I.2.3 and I.2.5. */
export const itemisedCalls = pgTable(
  'itemised_calls',
  {
    id: uuid().primaryKey().defaultRandom(),
    number: integer().generatedAlwaysAsIdentity().unique(),
    kind: text({ enum: callKinds }).notNull(),
    insurerId: uuid()
      .notNull()
      .references(() => insurers.id),
    quarter: text(),
    cedingInsurerId: uuid().references(() => insurers.id),
    transferOn: date(),
    reason: text().notNull(),
    dueOn: date().notNull(),
    issuer: jsonb().$type<Actor>().notNull(),
    issuedAt: moment().notNull(),
    withdrawnAt: moment(),
    answeredBy: uuid().references(() => itemisedReports.id),
  },
  ({ kind, quarter, insurerId, cedingInsurerId, transferOn, withdrawnAt, answeredBy }) => [
    uniqueIndex('call_already_open')
      .on(insurerId, sql`coalesce(${quarter}, ${cedingInsurerId}::text)`)
      .where(sql`${withdrawnAt} is null and ${answeredBy} is null`),
    check(
      'itemised_calls_subject',
      sql`case ${kind} when 'transfer' then ${transferOn} is not null and (${cedingInsurerId} <> ${insurerId}) is true
          else ${quarter} is not null end`,
    ),
  ],
);

/** Contracts, and claims with their sub-claims. A version is what one report left, so the history is what was reported when. */
export const itemisedRecords = pgTable(
  'itemised_records',
  {
    ...versioned,
    level: text({ enum: ['contract', 'claim'] }).notNull(),
    /** The present holder and its identifier, copied out of the facts. */
    insurerId: uuid().notNull(),
    identifier: text().notNull(),
    /** Of a claim: the contract that it points at. */
    contractId: uuid(),
    facts: jsonb().$type<Facts>().notNull(),
    /** A deleted record keeps its last facts, and frees its identifiers. */
    isDeleted: boolean().notNull(),
    reportId: uuid().notNull(),
  },
  (table) => [
    index().on(table.insurerId, table.level, table.identifier),
    index()
      .on(table.contractId)
      .where(sql`${table.contractId} is not null`),
    check('itemised_records_contract', sql`(${table.level} = 'claim') = (${table.contractId} is not null)`),
  ],
);

/** Every identifier that a record has had, with each of its holders. */
export const itemisedIdentifiers = pgTable(
  'itemised_identifiers',
  {
    insurerId: uuid().notNull(),
    level: text({ enum: ['contract', 'claim'] }).notNull(),
    identifier: text().notNull(),
    recordId: uuid().notNull(),
  },
  (table) => [primaryKey({ columns: [table.identifier, table.level, table.insurerId] })],
);

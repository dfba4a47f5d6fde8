import { sql } from 'drizzle-orm';
import {
  boolean,
  check,
  date,
  index,
  integer,
  pgTable,
  primaryKey,
  text,
  uniqueIndex,
  uuid,
} from 'drizzle-orm/pg-core';
import { idTypes } from '../../domain/identifiers';
import { holdSubjects, retentionCategories, runStates } from '../../domain/retention';
import { moment, money, versioned } from '../columns';
import { insurers } from './insurers';
import { scales } from './scales';

/** Keeps the records of a person, a vehicle or a policy past their term, until it is lifted. */
export const legalHolds = pgTable(
  'legal_holds',
  {
    ...versioned,
    subject: text({ enum: holdSubjects }).notNull(),
    idType: text({ enum: idTypes }),
    identifier: text(),
    vin: text(),
    plate: text(),
    /** No foreign key: a lifted hold is erased after its policy. */
    policyId: uuid(),
    policyNumber: text(),
    reason: text().notNull(),
    placedOn: date().notNull(),
    liftedOn: date(),
  },
  () => [
    check(
      'hold_has_subject',
      sql`case subject when 'person' then identifier when 'policy' then policy_id::text else coalesce(vin, plate) end is not null`,
    ),
  ],
);

/** A report of what is due and, once it is approved, the erasure of that. */
export const retentionRuns = pgTable(
  'retention_runs',
  {
    id: uuid().primaryKey().defaultRandom(),
    state: text({ enum: runStates }).notNull(),
    reportedAt: moment().notNull(),
    approver: text(),
    approvedAt: moment(),
    finishedAt: moment(),
  },
  (table) => [
    uniqueIndex('one_run_at_a_time')
      .on(sql`(true)`)
      .where(sql`${table.state} <> 'done'`),
    check('run_is_approved', sql`(${table.state} in ('approved', 'done')) = (${table.approver} is not null)`),
  ],
);

const ofRun = {
  runId: uuid()
    .notNull()
    .references(() => retentionRuns.id, { onDelete: 'cascade' }),
  category: text({ enum: retentionCategories }).notNull(),
};

/** A run's counts. The first three are of records past their term. */
export const retentionLines = pgTable(
  'retention_lines',
  {
    ...ofRun,
    due: integer().notNull(),
    held: integer().notNull(),
    open: integer().notNull(),
    erased: integer().notNull().default(0),
    /** Copies that went with the records that they repeated. */
    followed: integer().notNull().default(0),
  },
  (table) => [primaryKey({ columns: [table.runId, table.category] })],
);

/** What a run has yet to erase. */
export const retentionItems = pgTable(
  'retention_items',
  {
    ...ofRun,
    recordId: text().notNull(),
    /** A copy of something erased, whatever its own age. Only the erasure itself can add one. */
    follows: boolean().notNull().default(false),
  },
  (table) => [primaryKey({ columns: [table.runId, table.category, table.recordId] })],
);

/** What a run has erased so far, by which it finds the copies. Only the erasure writes here, and it empties the table. */
export const erasureTraces = pgTable(
  'erasure_traces',
  {
    /** `person` for an identifier or a name, `vehicle` for a plate or a chassis number; for an id, its table. */
    kind: text().notNull(),
    word: text().notNull(),
  },
  (table) => [primaryKey({ columns: [table.word, table.kind] })],
);

/** Where the count of a pair's class goes on from, once the facts behind it are erased. */
export const carriedClasses = pgTable(
  'carried_classes',
  {
    idType: text({ enum: idTypes }).notNull(),
    identifier: text().notNull(),
    vehicleKey: text().notNull(),
    scaleId: uuid()
      .notNull()
      .references(() => scales.id),
    countedFrom: moment().notNull(),
    periodStart: date().notNull(),
    class: text().notNull(),
    points: integer().notNull(),
  },
  (table) => [primaryKey({ columns: [table.identifier, table.idType, table.vehicleKey, table.scaleId] })],
);

/** Knows an erased policy again if a file brings it back. See `services/policies/erased-policies.ts`. */
export const erasedPolicies = pgTable('erased_policies', { digest: uuid().primaryKey() });

// The tables below are the anonymous totals of what was erased. Each batch adds rows, which readers sum.

export const erasedIncome = pgTable('erased_income', {
  insurerId: uuid()
    .notNull()
    .references(() => insurers.id),
  year: integer().notNull(),
  currency: text().notNull(),
  amount: money().notNull(),
  isExpense: boolean().notNull(),
});

/** How late claims and reserve changes were reported. */
export const erasedReports = pgTable(
  'erased_reports',
  {
    insurerId: uuid().references(() => insurers.id),
    reportedOn: date().notNull(),
    isClaim: boolean().notNull(),
    delay: integer(),
    reports: integer().notNull(),
  },
  (table) => [index().on(table.reportedOn)],
);

/** Claims filed and sums paid in `year`, for the accidents of `eventYear`. */
export const erasedClaims = pgTable('erased_claims', {
  insurerId: uuid().references(() => insurers.id),
  claimType: text().notNull(),
  damageKind: text().notNull(),
  eventYear: integer().notNull(),
  year: integer().notNull(),
  currency: text().notNull(),
  claims: integer().notNull(),
  reserveChange: money().notNull(),
  paid: money().notNull(),
});

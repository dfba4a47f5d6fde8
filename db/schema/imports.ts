import { sql } from 'drizzle-orm';
import {
  boolean,
  check,
  index,
  integer,
  jsonb,
  pgTable,
  primaryKey,
  real,
  text,
  uuid,
} from 'drizzle-orm/pg-core';
import {
  type ImportCounts,
  type ImportLayout,
  type ImportOptions,
  importStates,
  rowOutcomes,
  type Signature,
} from '../../domain/imports';
import type { Actor } from '../../domain/permissions';
import type { Problem, ProblemParams } from '../../domain/refusal';
import { bytes, moment, versioned } from '../columns';
import { files } from './files';

export const imports = pgTable(
  'imports',
  {
    id: uuid().primaryKey().defaultRandom(),
    kind: text().notNull(),
    state: text({ enum: importStates }).notNull(),
    options: jsonb().$type<ImportOptions>().notNull(),
    /** The table that is read. For a signed letter, the part that the signature covers. */
    fileId: uuid()
      .notNull()
      .references(() => files.id),
    letterId: uuid().references(() => files.id),
    signature: jsonb().$type<Signature>(),
    sender: jsonb().$type<Actor>().notNull(),
    createdAt: moment().notNull(),
    layout: jsonb().$type<ImportLayout>(),
    counts: jsonb().$type<ImportCounts>(),
    /** Identifies what the plan would do. Whoever submits or approves names the one that they saw. */
    planDigest: text(),
    /** Why the file could not be read, or why its plan was made again. */
    problem: jsonb().$type<Problem>(),
    submittedAt: moment(),
    reviewer: jsonb().$type<Actor>(),
    reviewedAt: moment(),
    returnReason: text(),
    appliedAt: moment(),
    /** When retention took the file, the plan and the problems. The counts stay. */
    erasedAt: moment(),
  },
  (table) => [
    index().on(table.state, table.createdAt),
    index().on(table.kind, table.state, table.appliedAt),
    check('own_upload', sql`${table.reviewer} ->> 'id' <> ${table.sender} ->> 'id'`),
  ],
);

/** Apart from `imports`, whose row the job holds locked while it works. */
export const importProgress = pgTable('import_progress', {
  importId: uuid().primaryKey(),
  share: real().notNull(),
});

/** The stored plan. A record that a snapshot would end has no row in the file, and a negative number here. */
export const importRows = pgTable(
  'import_rows',
  {
    importId: uuid().notNull(),
    row: integer().notNull(),
    outcome: text({ enum: rowOutcomes }).notNull(),
    recordId: uuid(),
    /** The row as it was read, from which the plan is checked again before it is applied. */
    staged: jsonb(),
    before: jsonb().$type<Record<string, unknown>>(),
    after: jsonb().$type<Record<string, unknown>>().notNull(),
  },
  (table) => [primaryKey({ columns: [table.importId, table.row] })],
);

export const importProblems = pgTable(
  'import_problems',
  {
    importId: uuid().notNull(),
    row: integer().notNull(),
    column: text(),
    severity: text({ enum: ['warning', 'error'] }).notNull(),
    code: text().notNull(),
    params: jsonb().$type<ProblemParams>(),
    /** Found in the file itself, as against by comparing it with the register. */
    inFile: boolean().notNull(),
  },
  (table) => [index().on(table.importId, table.row)],
);

/** The columns that a sender once mapped by hand. */
export const importMappings = pgTable(
  'import_mappings',
  {
    sender: text().notNull(),
    kind: text().notNull(),
    mapping: jsonb().$type<Record<string, string>>().notNull(),
  },
  (table) => [primaryKey({ columns: [table.sender, table.kind] })],
);

/** The certificates that the admin trusts for KFN's letters, and their revocation lists (art. 16(3)). */
export const trustItems = pgTable('trust_items', {
  ...versioned,
  kind: text({ enum: ['certificate', 'revocation-list'] }).notNull(),
  fingerprint: text().notNull().unique(),
  der: bytes().notNull(),
  withdrawn: boolean().notNull().default(false),
});

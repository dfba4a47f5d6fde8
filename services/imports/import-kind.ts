import { type SQL, sql, type Table } from 'drizzle-orm';
import type { Calendar } from '@/domain/calendar';
import type { Database } from '@/db/connection';
import type { ImportOptions } from '@/domain/imports';
import type { Actor, Permission } from '@/domain/permissions';
import type { RecordSchema } from '@/domain/record';
import type { Settings } from '@/domain/settings';
import type { Day } from '@/domain/time';

/**
 * How a register joins the one import and export path.
 *
 * An import works on three temporary tables. `staged` has the file's rows. `plan` has them merged with
 * the stored values, beside `row`, `outcome`, `record_id` and `before`. `problems` has the warnings and errors.
 * Their columns are the schema's fields in snake case, followed by `derived`.
 */
export interface ImportKind {
  name: string;
  schema: RecordSchema;
  /** Headers that mean a column, beside its name and its two labels. */
  synonyms?: Record<string, string[]>;
  upload: Permission;
  read: Permission;
  /** An upload in the browser takes effect only when a second person approves it. */
  needsApproval: boolean;
  /** A feed, which one bad row must not hold up: the good rows apply unasked, and the others are listed. */
  skipsRefused?: true;
  /** Its rows hold only together, so nobody may ask to skip the refused ones. */
  indivisible?: true;
  /** Companies' identifiers in it are journalled as persons concerned, like those of people. */
  personal?: true;

  /** The table that holds a record, then any others that `current` reads or `write` changes. */
  tables: readonly [Table, ...Table[]];
  /** The tables to lock, where all of `tables` would hold up the issuing of policies. */
  locks?: readonly Table[];
  /** In place of both, where senders cannot touch each other's records and need not wait for each other. */
  lock?(run: ImportRun): Promise<void>;
  /** The columns that identify a record. Text among them is compared without case. */
  key: string[];
  /** Further key columns, in which empty is a value like any other. */
  optionalKey?: string[];
  /** The register as rows of this file, with `id` and `version`. By default, the first table. */
  current?: SQL;
  /** In place of `current`, where some roles see less than others. */
  currentFor?(actor: Actor): SQL;
  /** A condition on the columns of `current` that keeps an insurer to its own records. */
  scope?(insurerId: string): SQL;
  /** The ids that a list's filters match, so that an export holds what the list shows. */
  matching?(filters: unknown, on: Day): SQL;

  /** The column of a record's first day. No snapshot ends it before that, and a later one undoes its ending. */
  firstDay?: string;

  /** Rewrites each row as it is read, from a list that fits in memory. `resolve` would write all of `staged` again. */
  translator?(run: ImportRun): Promise<Translate>;
  /** Working columns, by SQL type, that `derive`, `resolve` or `review` fill. */
  derived?: Record<string, string>;
  derive?(values: Record<string, unknown>, run: ImportRun): Record<string, string | null>;
  /** Completes `staged` from other registers, before rows are matched to records. */
  resolve?(run: ImportRun): Promise<unknown>;
  /** What a column gets when both the file and the record leave it empty. `s` is the staged row. */
  defaults?: Record<string, SQL>;
  rules?(run: ImportRun): ImportRule[];
  /** Checks that no single condition can express. Runs after `rules`. */
  review?(run: ImportRun): Promise<void>;
  /** Applies the plan's added and changed rows. By default they go to the first table's columns of the same names. */
  write?(run: ImportRun): Promise<void>;
}

/** Changes a row's values, given by field, in place. */
export type Translate = (values: Record<string, unknown>) => void;

/** A condition on a row of `plan` that would be added or changed, and that refuses it or warns about it. */
export interface ImportRule {
  column: string | null;
  code: string;
  when: SQL;
  params?: Record<string, SQL>;
  severity?: 'warning';
  /** No later rule relies on this one, so a row that breaks it is still checked, and its sender hears of all. */
  standsAlone?: true;
}

export interface ImportRun {
  tx: Database;
  kind: ImportKind;
  id: string;
  sender: Actor;
  options: ImportOptions;
  /** The columns that the file gives. The others keep their stored values. */
  present: string[];
  /** The day that legal terms count to: when the upload was submitted. */
  receivedOn: Day;
  now: Date;
  calendar: Calendar;
  settings: Settings;
}

/** For a kind that derives `due_on`: a late row is accepted, and marked late. */
export function lateRule(column: string, receivedOn: Day): ImportRule {
  const params = { dueOn: sql`to_char(plan.due_on, 'DD.MM.YYYY')` };
  return { column, code: 'late', severity: 'warning', when: sql`plan.due_on < ${receivedOn}`, params };
}

/** What it takes to export a register, or to page through it by API. */
export type Register = Pick<
  ImportKind,
  | 'name'
  | 'schema'
  | 'synonyms'
  | 'read'
  | 'personal'
  | 'tables'
  | 'key'
  | 'optionalKey'
  | 'current'
  | 'scope'
  | 'matching'
> & {
  /** As a kind of file has it, with the day for which a status is worked out. */
  currentFor?(actor: Actor, on: Day): SQL;
};

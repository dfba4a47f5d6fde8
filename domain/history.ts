import { z } from 'zod';
import { day, paragraph, recordId } from './fields';
import type { Door } from './permissions';
import { record } from './record';

export interface FieldChange {
  field: string;
  before: unknown;
  after: unknown;
}

/** One version of a record or of a part of it, with the change that wrote it. */
export interface TimelineEntry {
  table: string;
  recordId: string;
  version: number;
  at: Date;
  author: string;
  door: Door;
  reason: string | null;
  upload: { id: string | null; fileName: string; sender: string } | null;
  values: Record<string, unknown>;
  fields: FieldChange[];
}

/** The version that the author saw. Saving over a later one is refused. */
export const seenVersion = z.object({ id: recordId, version: z.number().int() });

export const changeReason = paragraph(500);

export const endingSchema = record({ endedOn: day, endReason: changeReason });

/** The input of a save. Without `replaces` it adds a record. */
export function saving<S extends z.ZodObject>(
  schema: S,
): z.ZodObject<{
  values: S;
  reason: ReturnType<typeof changeReason.orEmpty>;
  replaces: z.ZodOptional<typeof seenVersion>;
}> {
  return z.object({ values: schema, reason: changeReason.orEmpty(), replaces: seenVersion.optional() });
}

export const reopeningSchema = record({ reason: changeReason });

/** Ends a record, or takes its ending back. */
export const ending = z.union([
  z.object({ values: endingSchema, replaces: seenVersion }),
  z.object({ reopen: reopeningSchema, replaces: seenVersion }),
]);

export function differences(before: Record<string, unknown>, after: Record<string, unknown>): FieldChange[] {
  return Object.keys(after)
    .map((field) => ({ field, before: before[field] ?? null, after: after[field] ?? null }))
    .filter((change) => JSON.stringify(change.before) !== JSON.stringify(change.after));
}

export type Seen = z.output<typeof seenVersion>;

export interface Edited {
  seen: Seen;
  values: object;
  /** The past version that the values come from. */
  restoring?: number;
}

/** What a form starts from: the record, or one of its past versions. Saving that makes a new version like any other. */
export function editing(record: Seen, history: TimelineEntry[], version: string | undefined): Edited {
  const past = history.find((entry) => entry.recordId === record.id && String(entry.version) === version);
  const seen = { id: record.id, version: record.version };
  return { seen, values: { ...record, history: undefined, ...past?.values }, restoring: past?.version };
}

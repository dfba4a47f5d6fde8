import { z } from 'zod';
import { paragraph } from './fields';
import { record } from './record';
import type { Problem } from './refusal';

/**
 * checking → previewed → submitted → applying → applied. A kind that needs no approval skips `submitted`.
 * `unreadable` waits for the sender to map columns or to give up.
 */
export const importStates = [
  'checking',
  'unreadable',
  'previewed',
  'submitted',
  'applying',
  'applied',
  'returned',
  'discarded',
] as const;

export type ImportState = (typeof importStates)[number];

export const rowOutcomes = ['added', 'changed', 'unchanged', 'ended', 'refused', 'repeated'] as const;

export type RowOutcome = (typeof rowOutcomes)[number];

/** Of the plan's rows. `warnings` counts those that have any. */
export type ImportCounts = Record<RowOutcome | 'warnings', number> & {
  /** Live records in the sender's scope before the import. Counted for snapshots only. */
  registered: number;
};

/** Kept as typed, since it must match the file, but it has to be storable. */
const words = z
  .string()
  .refine((text) => text.trim() === '' || paragraph().safeParse(text).success, 'bad-value');

export const importOptions = z.object({
  snapshot: z.boolean().default(false),
  skipRefused: z.boolean().default(false),
  /** A program sent the file, so a plan that needs no decision goes on by itself. */
  unattended: z.boolean().default(false),
  sheet: words.optional(),
  /** A header's text, and the column that it holds; an empty name ignores it. */
  mapping: z.record(words, words).default({}),
  /** A column, and its one value for the whole file. */
  fixed: z.record(words, words).default({}),
});

export type ImportOptions = z.output<typeof importOptions>;

export const returnSchema = record({ reason: paragraph(1000) });

export interface ImportProblem extends Problem {
  /** As the spreadsheet shows it; 0 for the file as a whole. */
  row: number;
  column: string | null;
  severity: 'warning' | 'error';
}

/** What the reader made of a file's header. */
export interface ImportLayout {
  sheets: string[];
  sheet: string | null;
  headerRow: number;
  headers: { text: string; column: string | null; sample: string }[];
  present: string[];
}

/** Who signed a letter (art. 16(3)). */
export interface Signature {
  name: string;
  organisation: string | null;
  email: string | null;
  issuer: string;
  serialNumber: string;
  fingerprint: string;
  signedAt: string | null;
}

/** What a change that was typed into a form is kept as. */
export function entryFileName(kind: string): string {
  return `${kind}-form.csv`;
}

/** A snapshot that ends more than a tenth of a register is more often a wrong file than a true one. */
export function endsTooMany({ ended, registered }: ImportCounts): boolean {
  return ended * 10 > registered;
}

import type { Limits } from '@/domain/config';
import type { Problem } from '@/domain/refusal';

/** A file that can be streamed many times. */
export interface ByteSource {
  size: number;
  stream(): AsyncIterable<Uint8Array>;
}

export type ColumnType = 'text' | 'identifier' | 'date' | 'time' | 'amount' | 'integer' | 'flag' | 'choice';

export interface Column {
  name: string;
  type: ColumnType;
  required: boolean;
  /** Bulgarian and English labels and synonyms. The name always matches too. */
  labels: string[];
  /** Each code with its labels. The code itself matches too, and wins over another code's label. */
  choices?: Record<string, string[]>;
  /** For an amount: the column that a mark such as `лв.` or `€` fills, or must agree with. */
  currencyColumn?: string;
}

export interface ReadOptions {
  limits: Limits;
  sheet?: string;
  /** A header's text, as in `Layout.headers`, to a column name, or to '' to ignore it. */
  mapping?: Record<string, string>;
  /** A column name to one value, which stands in where the file lacks the column or the cell is empty. */
  fixed?: Record<string, string>;
}

export interface RowProblem extends Problem {
  row: number;
  column: string | null;
  severity: 'warning' | 'error';
}

export interface Layout {
  format: 'csv' | 'xlsx' | 'xls' | 'ods' | 'json';
  encoding: string | null;
  sheets: string[];
  sheet: string | null;
  headerRow: number;
  headers: { text: string; column: string | null; sample: string }[];
  /** The columns given by the file, by `fixed`, or by the currency marks of an amount. */
  present: string[];
  problems: RowProblem[];
}

export interface TableRecord {
  row: number;
  /** The canonical text of every present column; null when the cell is empty or unreadable. */
  values: Record<string, string | null>;
  problems: RowProblem[];
}

export interface RecordBatch {
  records: TableRecord[];
  skipped: RowProblem[];
  /** From 0 to 1. */
  progress: number;
}

import type { Limits } from '@/domain/config';
import { excerpt, Refusal } from '@/domain/refusal';
import type { Layout } from './types';

/** What a file stores as other than text. A number's text is a plain decimal, and a date's is ISO. */
interface TypedCell {
  kind: 'number' | 'date' | 'error' | 'uncalculated';
  text: string;
  /** The currency that a number's format shows. */
  currency?: string;
}

export type Cell = string | TypedCell;

/** A row that is not blank. Its last cell is filled. */
export interface Row {
  row: number;
  cells: Cell[];
  /** In a text file: how many cells its line had, the empty ones included. */
  written?: number;
}

export interface RowBatch {
  rows: Row[];
  progress: number;
}

export interface Sheet {
  name: string;
  hidden: boolean;
  /** The first rows, among which the header is sought. */
  head: Row[];
  rows(): AsyncIterable<RowBatch>;
}

/** A file of any format as sheets of cells. A text file has one sheet, without a name. */
export interface Grid extends Pick<Layout, 'format' | 'encoding'> {
  sheets(): AsyncIterable<Sheet> | Iterable<Sheet>;
}

export const HEAD_ROWS = 50;

export function cellText(cell: Cell | undefined): string {
  return typeof cell === 'object' ? cell.text : (cell ?? '');
}

export function isFilled(cell: Cell | undefined): boolean {
  return cellText(cell).trim() !== '';
}

export function tooManyColumns(row: number, limits: Limits): Refusal {
  return new Refusal('too-large', 'too-many-columns', { row, limit: limits.LIMIT_COLUMNS });
}

export function cellTooLong(row: number, limits: Limits): Refusal {
  return new Refusal('too-large', 'cell-too-long', { row, limit: limits.LIMIT_CELL_CHARACTERS });
}

/** Drops the empty cells at the end and checks the limits. A blank row gives nothing. */
export function toRow(row: number, cells: Cell[], limits: Limits): Row | undefined {
  while (cells.length > 0 && !isFilled(cells.at(-1))) cells.pop();
  if (cells.length > limits.LIMIT_COLUMNS) throw tooManyColumns(row, limits);
  for (const cell of cells) {
    if (cellText(cell).length > limits.LIMIT_CELL_CHARACTERS) throw cellTooLong(row, limits);
  }
  return cells.length > 0 ? { row, cells } : undefined;
}

export function characters({ cells }: Row): number {
  return cells.reduce((sum: number, cell) => sum + cellText(cell).length, 0);
}

const HEAD_CHARACTERS = 1_000_000;

/** Adds rows to a sheet's head while there is room, and tells whether it is full. */
export function fillHead(head: Row[], rows: Row[]): boolean {
  let size = head.reduce((sum, row) => sum + characters(row), 0);
  const isFull = (): boolean => head.length >= HEAD_ROWS || size >= HEAD_CHARACTERS;
  for (const row of rows) {
    if (isFull()) break;
    head.push(row);
    size += characters(row);
  }
  return isFull();
}

export async function openSheet(rows: Sheet['rows'], name = '', hidden = false): Promise<Sheet> {
  const head: Row[] = [];
  for await (const batch of rows()) if (fillHead(head, batch.rows)) break;
  return { name: excerpt(name), hidden, head, rows };
}

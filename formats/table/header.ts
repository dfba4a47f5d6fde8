import { indexLabels } from './cells/fold';
import { cellText, isFilled, type Cell, type Row } from './grid';
import type { Column } from './types';

/** Gives a header's column name, '' if it is to be ignored, or nothing if it is unknown. */
export type Recogniser = (text: string) => string | undefined;

export interface Header extends Row {
  /** How many different columns it names. */
  known: number;
}

/** The download of refused rows adds this column. */
const findErrorColumn = indexLabels([['error', ['грешка', 'errors', 'грешки']]]);

/** Title rows fill fewer cells than this share of the fullest row. */
const HEADER_FULLNESS = 0.6;

export function headerText(cell: Cell | undefined): string {
  return cellText(cell)
    .replace(/[\s\0]+/g, ' ')
    .trim()
    .toWellFormed();
}

export function recogniser(columns: Column[], mapping: Record<string, string> = {}): Recogniser {
  const find = indexLabels(columns.map(({ name, labels }) => [name, labels]));
  const mapped = new Map(Object.entries(mapping));
  return (text) => mapped.get(text) ?? find(text) ?? (findErrorColumn(text) ? '' : undefined);
}

/** The first of the rows that name the most columns. When none does, the first that is not a title. */
export function findHeader(rows: Row[], recognise: Recogniser): Header | undefined {
  const fullness = rows.map(({ cells }) => cells.filter(isFilled).length);
  const enough = Math.max(...fullness) * HEADER_FULLNESS;
  const candidates = rows.flatMap((row, index) => {
    const known = countKnown(row, recognise);
    return known > 1 || (fullness[index] ?? 0) >= enough ? { ...row, known } : [];
  });
  const most = Math.max(...candidates.map(({ known }) => known));
  const best = candidates.find(({ known }) => known === most);
  if (most > 0) return best;
  // A header of one column looks like a title when stray delimiters widen the rows under it.
  const lone = rows.find((row) => countKnown(row, recognise) > 0);
  const isAboveData = lone && lone === rows[0] && rows.length > 1 && best && !isAllWords(best);
  return isAboveData ? { ...lone, known: 1 } : best;
}

function isAllWords({ cells }: Row): boolean {
  return cells.every((cell) => !isFilled(cell) || /\p{L}/u.test(cellText(cell)));
}

function countKnown({ cells }: Row, recognise: Recogniser): number {
  return new Set(cells.map((cell) => recognise(headerText(cell))).filter(Boolean)).size;
}

import type { Limits } from '@/domain/config';
import { Refusal } from '@/domain/refusal';
import { type Cell, cellText, characters, openSheet, type Row, type RowBatch, type Sheet } from '../grid';

const MAX_SHEETS = 1000;
/** The fewest bytes in which a workbook spells out one cell. */
const CELL_BYTES = 15;

export function damaged(): Refusal {
  return new Refusal('invalid', 'workbook-damaged');
}

/** A binary reader that runs past its data has met a damaged file. */
export function asRefusal(error: unknown): Refusal {
  return error instanceof Refusal ? error : damaged();
}

export function unpacksTooLarge(limits: Limits): Refusal {
  return new Refusal('too-large', 'workbook-unpacks-too-large', {
    limit: limits.LIMIT_WORKBOOK_UNPACKED_BYTES,
  });
}

export function checkSheetCount(count: number): void {
  if (count > MAX_SHEETS) throw new Refusal('too-large', 'too-many-sheets', { limit: MAX_SHEETS });
}

/** Repeat counts and shared strings are packing too, so what they expand to is held to the same limit. */
export function expansionMeter(limits: Limits): (row: Row, times?: number) => void {
  let size = 0;
  return (row, times = 1) => {
    const filled = row.cells.reduce((count: number, cell) => count + (cell === '' ? 0 : 1), 0);
    size += times * (characters(row) + row.cells.length + filled * CELL_BYTES);
    if (size > limits.LIMIT_WORKBOOK_UNPACKED_BYTES) throw unpacksTooLarge(limits);
  };
}

export type CellMeter = (cell: Cell) => Cell;

/** Reading a cell costs its length, even if it is then dropped as blank or overwritten and is in no row. */
export function cellMeter(limits: Limits): CellMeter {
  let size = 0;
  return (cell) => {
    size += cellText(cell).length;
    if (size > limits.LIMIT_WORKBOOK_UNPACKED_BYTES) throw unpacksTooLarge(limits);
    return cell;
  };
}

/** Opens the sheets of one workbook. Their heads share a meter, and each whole reading has its own. */
export function sheetOpener(
  limits: Limits,
): (read: (meter: CellMeter) => AsyncIterable<RowBatch>, name: string, hidden: boolean) => Promise<Sheet> {
  const heads = cellMeter(limits);
  return async (read, name, hidden) => ({
    ...(await openSheet(() => read(heads), name, hidden)),
    rows: () => read(cellMeter(limits)),
  });
}

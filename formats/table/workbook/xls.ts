import { read, type CellObject, type WorkBook } from '@e965/xlsx';
import type { Limits } from '@/domain/config';
import { Refusal } from '@/domain/refusal';
import { openSheet, toRow, type Cell, type Grid, type Row, type RowBatch } from '../grid';
import { checkSheetCount, damaged, expansionMeter } from './faults';
import { numericCell, parseFormat } from './number-format';

const BATCH_ROWS = 2000;
const ERRORS: Record<number, string> = {
  0x00: '#NULL!',
  0x07: '#DIV/0!',
  0x0f: '#VALUE!',
  0x17: '#REF!',
  0x1d: '#NAME?',
  0x24: '#NUM!',
};

export function openXls(file: Buffer, limits: Limits): Grid {
  const book = parse(file);
  checkSheetCount(book.SheetNames.length);
  const date1904 = Boolean(book.Workbook?.WBProps?.date1904);
  return {
    format: 'xls',
    encoding: null,
    async *sheets() {
      for (const [index, name] of book.SheetNames.entries()) {
        const data = book.Sheets[name]?.['!data'] ?? [];
        const hidden = Boolean(book.Workbook?.Sheets?.[index]?.Hidden);
        yield await openSheet(() => readRows(data, date1904, limits), name, hidden);
      }
    },
  };
}

function parse(file: Buffer): WorkBook {
  try {
    return read(file, { dense: true, cellNF: true, cellText: false, cellFormula: false });
  } catch (error) {
    throw /password|encrypt/i.test(String(error)) ? new Refusal('invalid', 'workbook-encrypted') : damaged();
  }
}

async function* readRows(
  data: (CellObject[] | undefined)[],
  date1904: boolean,
  limits: Limits,
): AsyncGenerator<RowBatch> {
  const meter = expansionMeter(limits);
  const rows: Row[] = [];
  for (const [index, stored = []] of data.entries()) {
    const cells = Array.from(stored, (cell: CellObject | undefined) => cellOf(cell, date1904));
    const row = toRow(index + 1, cells, limits);
    if (!row) continue;
    meter(row);
    if (rows.push(row) === BATCH_ROWS) yield { rows: rows.splice(0), progress: index / data.length };
  }
  yield { rows, progress: 1 };
}

function cellOf(cell: CellObject | undefined, date1904: boolean): Cell {
  if (cell?.t === 'e') return { kind: 'error', text: ERRORS[Number(cell.v)] ?? '#N/A' };
  if (cell?.t === 'n') return numericCell(Number(cell.v), parseFormat(String(cell.z ?? '')), date1904);
  return String(cell?.v ?? '');
}

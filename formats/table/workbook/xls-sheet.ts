import type { Limits } from '@/domain/config';
import { toRow, tooManyColumns, type Cell, type Row, type RowBatch } from '../grid';
import { RECORD, recordAt, section, StringCursor, type BiffRecord } from './biff';
import { asRefusal, type CellMeter, damaged, expansionMeter } from './faults';
import { GENERAL, numericCell, type NumberFormat } from './number-format';

export interface Book {
  stream: Buffer;
  codePage: string | undefined;
  date1904: boolean;
  formats: NumberFormat[];
  strings: string[];
}

const BATCH_ROWS = 500;
const CELL_RECORDS = new Set([
  RECORD.formula,
  RECORD.packedNumbers,
  RECORD.richLabel,
  RECORD.sharedLabel,
  RECORD.number,
  RECORD.label,
  RECORD.flagOrError,
  RECORD.packedNumber,
]);
const ERRORS: Record<number, string> = {
  0x00: '#NULL!',
  0x07: '#DIV/0!',
  0x0f: '#VALUE!',
  0x17: '#REF!',
  0x1d: '#NAME?',
  0x24: '#NUM!',
};

export async function* readSheet(
  book: Book,
  start: number,
  end: number,
  limits: Limits,
  count: CellMeter,
): AsyncGenerator<RowBatch> {
  const meter = expansionMeter(limits);
  const rows: Row[] = [];
  try {
    const index = indexRows(book.stream.subarray(0, end), start);
    for (const [number, places] of index.entries()) {
      const row = places && readRow(book, number + 1, places, limits, count);
      if (!row) continue;
      meter(row);
      if (rows.push(row) === BATCH_ROWS) yield { rows: rows.splice(0), progress: number / index.length };
    }
  } catch (error) {
    throw asRefusal(error);
  }
  yield { rows, progress: 1 };
}

/** Where each row's cells are, since some programs write them column by column. */
function indexRows(stream: Buffer, start: number): (number[] | undefined)[] {
  const index: (number[] | undefined)[] = [];
  for (const { type, at } of section(stream, start)) {
    if (CELL_RECORDS.has(type)) (index[stream.readUInt16LE(at + 4)] ??= []).push(at);
  }
  return index;
}

function readRow(
  book: Book,
  row: number,
  places: number[],
  limits: Limits,
  count: CellMeter,
): Row | undefined {
  const cells: Cell[] = [];
  for (const at of places) {
    let column = book.stream.readUInt16LE(at + 6);
    for (const cell of readCells(book, recordAt(book.stream, at))) {
      if (column >= limits.LIMIT_COLUMNS) throw tooManyColumns(row, limits);
      while (cells.length < column) cells.push('');
      cells[column++] = count(cell);
    }
  }
  return toRow(row, cells, limits);
}

/** Each record has a row, a column and a style, and then its value. */
function readCells(book: Book, record: BiffRecord): Cell[] {
  const { stream } = book;
  const value = record.at + 10;
  switch (record.type) {
    case RECORD.sharedLabel: {
      const text = book.strings[stream.readUInt32LE(value)];
      if (text === undefined) throw damaged();
      return [text];
    }
    case RECORD.number:
      return [styled(book, value, stream.readDoubleLE(value))];
    case RECORD.packedNumber:
    case RECORD.packedNumbers:
      return Array.from({ length: Math.floor((record.next - value + 2) / 6) }, (_, index) =>
        styled(book, value + 6 * index, unpack(stream.readInt32LE(value + 6 * index))),
      );
    case RECORD.flagOrError:
      return [flagOrError(stream.readUInt8(value), stream.readUInt8(value + 1) === 1)];
    case RECORD.formula:
      return [formulaResult(book, record, value)];
    default:
      return [new StringCursor(stream, book.codePage, record, 6).string(2)];
  }
}

function styled({ stream, formats, date1904 }: Book, at: number, value: number): Cell {
  return numericCell(value, formats[stream.readUInt16LE(at - 2)] ?? GENERAL, date1904);
}

const double = Buffer.alloc(8);

/** Thirty bits of an integer or of a double's top, and two that say which, and whether it counts hundredths. */
function unpack(bits: number): number {
  double.writeInt32LE(bits & ~3, 4);
  const value = bits & 2 ? bits >> 2 : double.readDoubleLE();
  return bits & 1 ? value / 100 : value;
}

function flagOrError(code: number, isError: boolean): Cell {
  return isError ? { kind: 'error', text: ERRORS[code] ?? '#N/A' } : String(code !== 0);
}

function formulaResult(book: Book, record: BiffRecord, value: number): Cell {
  const { stream } = book;
  if (stream.readUInt16LE(value + 6) !== 0xffff) return styled(book, value, stream.readDoubleLE(value));
  const kind = ['text', 'flag', 'error'][stream.readUInt8(value)];
  if (kind !== 'text') return kind ? flagOrError(stream.readUInt8(value + 2), kind === 'error') : '';
  // The text comes next, or after the body of a shared formula.
  const next = recordAt(stream, record.next);
  const text = next.type === RECORD.formulaText ? next : recordAt(stream, next.next);
  if (text.type !== RECORD.formulaText) return { kind: 'uncalculated', text: '#N/A' };
  return new StringCursor(stream, book.codePage, text, 0).string(2);
}

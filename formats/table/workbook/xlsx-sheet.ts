import type { Limits } from '@/domain/config';
import { isFilled, toRow, tooManyColumns, type Cell, type Row, type RowBatch } from '../grid';
import type { ByteSource } from '../types';
import { type CellMeter, damaged, expansionMeter } from './faults';
import { dateCell, GENERAL, numericCell, type NumberFormat } from './number-format';
import { TextCollector } from './xlsx-strings';
import { walkXml, type Attributes, type XmlHandler } from './xml';

interface Book {
  date1904: boolean;
  formats: NumberFormat[];
  sharedString(index: number): string;
}

export async function* readSheet(
  part: ByteSource,
  book: Book,
  limits: Limits,
  count: CellMeter,
): AsyncGenerator<RowBatch> {
  const reader = new SheetReader(book, limits, count);
  for await (const progress of walkXml(part, reader, limits)) yield { rows: reader.rows.splice(0), progress };
}

/** `A1` is column 0, and `AA7` is column 26. */
function columnOf(reference: string): number {
  let column = 0;
  for (let at = 0; reference.charCodeAt(at) >= 65; at += 1) {
    column = column * 26 + (reference.charCodeAt(at) & 31);
  }
  return column - 1;
}

class SheetReader implements XmlHandler {
  readonly rows: Row[] = [];
  private readonly collector: TextCollector;
  private readonly meter: (row: Row) => void;
  private row = 0;
  private column = -1;
  private cells: Cell[] = [];
  private cell: Attributes = {};
  private hasFormula = false;
  private hasValue = false;

  constructor(
    private readonly book: Book,
    private readonly limits: Limits,
    private readonly count: CellMeter,
  ) {
    this.collector = new TextCollector(limits);
    this.meter = expansionMeter(limits);
  }

  open(element: string, attributes: Attributes): void {
    this.collector.open(element);
    if (element === 'c') {
      this.column = attributes.r ? columnOf(attributes.r) : this.column + 1;
      this.cell = attributes;
      this.hasFormula = this.hasValue = false;
    } else if (element === 'v') this.hasValue = true;
    else if (element === 'f') this.hasFormula = true;
    else if (element === 'row') {
      const row = attributes.r ? Number(attributes.r) : this.row + 1;
      if (!Number.isInteger(row) || row <= this.row || row >= 2 ** 31) throw damaged();
      this.row = row;
      this.column = -1;
    }
  }

  text(text: string): void {
    this.collector.text(text);
  }

  close(element: string): void {
    this.collector.close(element);
    if (element === 'c') this.place(this.count(this.value(this.collector.take())));
    if (element !== 'row') return;
    const row = toRow(this.row, this.cells, this.limits);
    this.cells = [];
    if (!row) return;
    this.meter(row);
    this.rows.push(row);
  }

  private value(text: string): Cell {
    const { t: type, s: style } = this.cell;
    if (text === '') {
      const isEmptyResult = type === 'str' && this.hasValue;
      return this.hasFormula && !isEmptyResult ? { kind: 'uncalculated', text: '#N/A' } : '';
    }
    if (type === 'str' || type === 'inlineStr' || text.trim() === '') return text;
    if (type === 's') return this.book.sharedString(Number(text));
    if (type === 'b') return String(text === '1' || text === 'true');
    if (type === 'e') return { kind: 'error', text };
    const format = this.book.formats[Number(style ?? 0)] ?? GENERAL;
    if (type === 'd') return dateCell(text.replace(/Z$/, ''), format.shows === 'time');
    return numericCell(Number(text), format, this.book.date1904);
  }

  private place(cell: Cell): void {
    if (!isFilled(cell)) return;
    if (this.column >= this.limits.LIMIT_COLUMNS) throw tooManyColumns(this.row, this.limits);
    if (this.column < 0) throw damaged();
    while (this.cells.length < this.column) this.cells.push('');
    this.cells[this.column] = cell;
  }
}

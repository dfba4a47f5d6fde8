import type { Limits } from '@/domain/config';
import { excerpt } from '@/domain/refusal';
import { numberCell } from '../cells/numbers';
import { cellTooLong, isFilled, toRow, tooManyColumns, type Cell, type Row } from '../grid';
import { cellMeter, type CellMeter, checkSheetCount, damaged, expansionMeter } from './faults';
import { dateCell } from './number-format';
import type { Attributes, XmlHandler } from './xml';

export interface OdsSheet {
  index: number;
  name: string;
  hidden: boolean;
}

/** A row, and how many times it stands in a row. */
export interface Run extends Row {
  times: number;
}

interface Stretch {
  sheet: OdsSheet;
  runs: Run[];
  closed: boolean;
}

const CELLS = new Set(['table-cell', 'covered-table-cell']);
/** Comments and drawings have paragraphs and even tables of their own. */
const ASIDES = new Set([
  'annotation',
  'frame',
  'custom-shape',
  'shapes',
  'tracked-changes',
  'dde-links',
  'text',
]);
const SPACES: Record<string, string> = { s: ' ', tab: '\t', 'line-break': '\n' };

function repeats(count = '1'): number {
  if (!/^[1-9]\d{0,14}$/.test(count)) throw damaged();
  return Number(count);
}

function cellOf(attributes: Attributes, shown: string): Cell {
  if (attributes['calcext:value-type'] === 'error') return { kind: 'error', text: shown || '#N/A' };
  const date = attributes['office:date-value'];
  const number = attributes['office:value'];
  const type = attributes['office:value-type'];
  if (type === 'date' && date) {
    const showsTime = /\d:\d\d/.test(shown);
    return dateCell(showsTime && !date.includes('T') ? `${date}T00:00:00` : date, showsTime);
  }
  if (type === 'boolean') return attributes['office:boolean-value'] ?? shown;
  if (type !== 'string' && number?.trim()) return numberCell(Number(number), attributes['office:currency']);
  return attributes['office:string-value'] || shown;
}

/** Turns the content of an .ods into runs of rows. Repeated blanks are only counted. */
export class OdsReader implements XmlHandler {
  private stretches: Stretch[] = [];
  private readonly hiddenStyles = new Set<string>();
  private readonly meter: (row: Row, times: number) => void;
  private readonly count: CellMeter;
  private style = '';
  private sheetCount = 0;
  private asideDepth = 0;
  private row = 1;
  private rowTimes = 1;
  private column = 0;
  private cells: Cell[] = [];
  private cell: Attributes = {};
  private shown: string | undefined;
  private inParagraph = false;

  constructor(private readonly limits: Limits) {
    this.meter = expansionMeter(limits);
    this.count = cellMeter(limits);
  }

  /** What has been read since the last call. */
  take(): Stretch[] {
    const taken = this.stretches;
    const last = taken.at(-1);
    this.stretches = last && !last.closed ? [{ ...last, runs: [] }] : [];
    return taken;
  }

  open(element: string, attributes: Attributes): void {
    if (this.asideDepth > 0 || ASIDES.has(element)) this.asideDepth += 1;
    else if (CELLS.has(element)) {
      this.cell = attributes;
      this.shown = undefined;
    } else if (element === 'p') {
      this.inParagraph = true;
      this.shown = this.shown === undefined ? '' : `${this.shown}\n`;
      this.text('');
    } else if (element === 'table-row') {
      this.rowTimes = repeats(attributes['table:number-rows-repeated']);
      this.column = 0;
    } else if (Object.hasOwn(SPACES, element)) {
      const count = Math.min(repeats(attributes['text:c']), this.limits.LIMIT_CELL_CHARACTERS + 1);
      this.text((SPACES[element] ?? '').repeat(count));
    } else if (element === 'table') this.openSheet(attributes);
    else if (element === 'style') this.style = attributes['style:name'] ?? '';
    else if (element === 'table-properties' && attributes['table:display'] === 'false') {
      checkSheetCount(this.hiddenStyles.add(this.style).size);
    }
  }

  text(text: string): void {
    if (!this.inParagraph || this.asideDepth > 0) return;
    this.shown = (this.shown ?? '') + text;
    if (this.shown.length > this.limits.LIMIT_CELL_CHARACTERS) throw cellTooLong(this.row, this.limits);
  }

  close(element: string): void {
    if (this.asideDepth > 0) this.asideDepth -= 1;
    else if (element === 'p') this.inParagraph = false;
    else if (CELLS.has(element)) this.closeCell();
    else if (element === 'table-row') this.closeRow();
    else if (element === 'table') this.current().closed = true;
  }

  private current(): Stretch {
    const stretch = this.stretches.at(-1);
    if (!stretch || stretch.closed) throw damaged();
    return stretch;
  }

  private openSheet(attributes: Attributes): void {
    checkSheetCount(++this.sheetCount);
    const hidden = this.hiddenStyles.has(attributes['table:style-name'] ?? '');
    const sheet = { index: this.sheetCount, name: excerpt(attributes['table:name'] ?? ''), hidden };
    this.stretches.push({ sheet, runs: [], closed: false });
    this.row = 1;
  }

  private closeCell(): void {
    const uncalculated =
      this.cell['table:formula'] && !this.cell['office:value-type'] && this.shown === undefined;
    const cell: Cell = uncalculated
      ? { kind: 'uncalculated', text: '#N/A' }
      : cellOf(this.cell, this.shown ?? '');
    const start = this.column;
    this.column += repeats(this.cell['table:number-columns-repeated']);
    if (!isFilled(this.count(cell))) return;
    if (this.column > this.limits.LIMIT_COLUMNS) throw tooManyColumns(this.row, this.limits);
    while (this.cells.length < this.column) this.cells.push(this.cells.length < start ? '' : cell);
  }

  private closeRow(): void {
    const row = toRow(this.row, this.cells, this.limits);
    this.cells = [];
    this.row += this.rowTimes;
    if (!row) return;
    this.meter(row, this.rowTimes);
    if (this.row > 2 ** 31) throw damaged();
    this.current().runs.push({ ...row, times: this.rowTimes });
  }
}

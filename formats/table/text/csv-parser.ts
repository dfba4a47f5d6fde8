import type { Limits } from '@/domain/config';
import { Refusal } from '@/domain/refusal';
import { cellTooLong, toRow, tooManyColumns, type Row } from '../grid';
import { unguard } from './formula-guard';

/** Excel pads a row with delimiters at most up to its last column. */
const MAX_PADDED_COLUMNS = 16_384;
const SPACE = 0x20;
const QUOTE = 0x22;

function find(text: string, sign: string, from: number): number {
  const at = text.indexOf(sign, from);
  return at < 0 ? text.length : at;
}

/**
 * Unlike the general parsers, it stops at the limits while a row is still open, takes mixed line ends, and reads
 * the common unquoted `"Име" ООД` as it stands, where they run on into the next rows.
 */
export class CsvParser {
  /** The number of the row being read. */
  row = 1;
  private cells: string[] = [];
  private pending = '';
  private afterCarriageReturn = false;
  /** Places found ahead in the current text, so that no stretch of it is searched twice. */
  private nextLineEnd = -1;
  private nextDelimiter = -1;

  constructor(
    private readonly delimiter: string,
    private readonly limits: Limits,
  ) {}

  /** Adds the rows that this text completes. */
  write(chunk: string, rows: Row[]): void {
    const fresh = this.afterCarriageReturn && chunk[0] === '\n' ? chunk.slice(1) : chunk;
    this.afterCarriageReturn = chunk.endsWith('\r');
    const text = this.pending + fresh.replace(/\r\n?/g, '\n');
    this.nextLineEnd = this.nextDelimiter = -1;
    let at = 0;
    for (let end = this.readCell(text, at); end >= 0; end = this.readCell(text, at)) {
      if (end === this.nextLineEnd) this.endRow(rows);
      else if (this.cells.length > MAX_PADDED_COLUMNS) throw tooManyColumns(this.row, this.limits);
      at = end + 1;
    }
    this.pending = text.slice(at);
    // Doubled quotes can make a cell twice as long in the file.
    if (this.pending.length > 2 * this.limits.LIMIT_CELL_CHARACTERS + 3) throw this.overrun(this.pending);
  }

  end(rows: Row[]): void {
    // Old programs close a file with Ctrl+Z.
    if (this.pending.endsWith('\x1a')) this.pending = this.pending.slice(0, -1);
    this.afterCarriageReturn = false;
    this.write('\n', rows);
    if (this.pending !== '') throw this.unclosedQuote();
  }

  /** Takes the cell that starts here, and gives the place of what ends it, or -1 if the text ends first. */
  private readCell(text: string, start: number): number {
    let open = start;
    while (text.charCodeAt(open) === SPACE) open += 1;
    if (text.charCodeAt(open) !== QUOTE) return this.readPlain(text, start);

    let close = text.indexOf('"', open + 1);
    while (close >= 0 && text.charCodeAt(close + 1) === QUOTE) close = text.indexOf('"', close + 2);
    const end = close < 0 ? -1 : this.cellEnd(text, close + 1);
    if (end < 0) return -1;

    const inside = text.slice(open + 1, close);
    if (end === close + 1 || text.slice(close + 1, end).trim() === '') {
      this.add(inside.includes('"') ? inside.replaceAll('""', '"') : inside);
      return end;
    }
    if (inside.includes('\n') || inside.includes(this.delimiter)) throw this.unclosedQuote();
    this.add(text.slice(start, end));
    return end;
  }

  private readPlain(text: string, start: number): number {
    const end = this.cellEnd(text, start);
    if (end >= 0) this.add(text.slice(start, end));
    return end;
  }

  private cellEnd(text: string, from: number): number {
    if (this.nextLineEnd < from) this.nextLineEnd = find(text, '\n', from);
    if (this.nextDelimiter < from) this.nextDelimiter = find(text, this.delimiter, from);
    const end = Math.min(this.nextLineEnd, this.nextDelimiter);
    return end < text.length ? end : -1;
  }

  private add(text: string): void {
    const cell = unguard(text);
    if (cell.length > this.limits.LIMIT_CELL_CHARACTERS) throw cellTooLong(this.row, this.limits);
    if (this.cells.length >= this.limits.LIMIT_COLUMNS && cell !== '') {
      throw tooManyColumns(this.row, this.limits);
    }
    this.cells.push(cell);
  }

  private endRow(rows: Row[]): void {
    const written = this.cells.length;
    const row = toRow(this.row, this.cells, this.limits);
    if (row) row.written = written;
    if (row) rows.push(row);
    this.cells = [];
    this.row += 1;
  }

  private overrun(cell: string): Refusal {
    return cell.trimStart()[0] === '"' ? this.unclosedQuote() : cellTooLong(this.row, this.limits);
  }

  private unclosedQuote(): Refusal {
    return new Refusal('invalid', 'unclosed-quote', {
      row: this.row,
      column: this.cells.length + 1,
      limit: this.limits.LIMIT_CELL_CHARACTERS,
    });
  }
}

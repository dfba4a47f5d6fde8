import iconv from 'iconv-lite';
import { damaged } from './faults';

/** The record types of [MS-XLS] that hold sheets, formats and values. */
export const RECORD = {
  formula: 0x0006,
  end: 0x000a,
  date1904: 0x0022,
  password: 0x002f,
  continuation: 0x003c,
  codePage: 0x0042,
  sheet: 0x0085,
  packedNumbers: 0x00bd,
  richLabel: 0x00d6,
  style: 0x00e0,
  sharedStrings: 0x00fc,
  sharedLabel: 0x00fd,
  number: 0x0203,
  label: 0x0204,
  flagOrError: 0x0205,
  formulaText: 0x0207,
  packedNumber: 0x027e,
  format: 0x041e,
  start: 0x0809,
};

export interface BiffRecord {
  type: number;
  /** Where the record starts, and where the next one does. */
  at: number;
  next: number;
}

export function recordAt(stream: Buffer, at: number): BiffRecord {
  return { type: stream.readUInt16LE(at), at, next: at + 4 + stream.readUInt16LE(at + 2) };
}

/** The records of the workbook's or a sheet's own section, without those of the charts inside it. */
export function* section(stream: Buffer, start: number): Generator<BiffRecord> {
  if (recordAt(stream, start).type !== RECORD.start) throw damaged();
  let depth = 0;
  for (let record = recordAt(stream, start); ; record = recordAt(stream, record.next)) {
    if (record.type === RECORD.start) depth += 1;
    if (record.type === RECORD.end && --depth === 0) return;
    if (depth === 1) yield record;
  }
}

const WIDE = 0x01;
const HAS_PHONETICS = 0x04;
const HAS_RUNS = 0x08;

/** Reads strings, which may run on through continuation records. */
export class StringCursor {
  private at: number;
  private end: number;

  /** Excel 95 keeps its strings in a code page. Later versions have none. */
  constructor(
    private readonly stream: Buffer,
    private readonly codePage: string | undefined,
    record: BiffRecord,
    offset: number,
  ) {
    this.at = record.at + 4 + offset;
    this.end = record.next;
  }

  get done(): boolean {
    return this.at >= this.end && recordAt(this.stream, this.end).type !== RECORD.continuation;
  }

  string(lengthBytes: 1 | 2): string {
    let left = this.number(lengthBytes);
    if (this.codePage) {
      if (left > this.end - this.at) throw damaged();
      return iconv.decode(this.stream.subarray(this.at, (this.at += left)), this.codePage);
    }
    let flags = this.at === this.end && left === 0 ? 0 : this.number(1);
    const extra = (flags & HAS_RUNS ? 4 * this.number(2) : 0) + (flags & HAS_PHONETICS ? this.number(4) : 0);
    let text = '';
    while (left > 0) {
      // Each continuation says anew how wide its characters are.
      if (this.at >= this.end) flags = this.number(1);
      const width = flags & WIDE ? 2 : 1;
      const bytes = Math.min(left * width, this.end - this.at);
      text += this.stream.toString(width === 2 ? 'utf16le' : 'latin1', this.at, (this.at += bytes));
      left -= bytes / width;
    }
    this.skip(extra);
    return text;
  }

  private number(bytes: number): number {
    if (this.at >= this.end) this.enterContinuation();
    return this.stream.readUIntLE((this.at += bytes) - bytes, bytes);
  }

  private skip(bytes: number): void {
    let left = bytes;
    while (left > this.end - this.at) {
      left -= this.end - this.at;
      this.enterContinuation();
    }
    this.at += left;
  }

  private enterContinuation(): void {
    const { type, at, next } = recordAt(this.stream, this.end);
    if (type !== RECORD.continuation) throw damaged();
    this.at = at + 4;
    this.end = next;
  }
}

import type { Sql } from 'postgres';

/** The signature, the flags and the length of an extension that PostgreSQL never writes. */
const HEADER_BYTES = 19;
const TRAILER = -1;
const NULL = -1;
const POSTGRES_EPOCH_MS = Date.UTC(2000, 0, 1);

/** Big-endian, without the checks of `readInt32BE`. */
export function int32At(bytes: Uint8Array, at: number): number {
  return (
    ((bytes[at] ?? 0) << 24) |
    ((bytes[at + 1] ?? 0) << 16) |
    ((bytes[at + 2] ?? 0) << 8) |
    (bytes[at + 3] ?? 0)
  );
}

/** One row of a binary `COPY`, left in the bytes that it came in. Columns go by number. */
export class BinaryRow {
  constructor(
    public bytes: Buffer,
    /** Where each column's value starts. Its length stands just before. */
    readonly starts: number[],
  ) {}

  start(column: number): number {
    return this.starts[column] ?? 0;
  }

  length(column: number): number {
    return int32At(this.bytes, this.start(column) - 4);
  }

  isNull(column: number): boolean {
    return this.length(column) === NULL;
  }

  bigint(column: number): number {
    const at = this.start(column);
    return int32At(this.bytes, at) * 2 ** 32 + (int32At(this.bytes, at + 4) >>> 0);
  }

  /** A `timestamptz(3)` in Unix milliseconds. */
  time(column: number): number {
    return Math.round(this.bigint(column) / 1000) + POSTGRES_EPOCH_MS;
  }

  text(column: number, encoding: 'utf8' | 'hex' = 'utf8'): string {
    const start = this.start(column);
    return this.bytes.toString(encoding, start, start + this.length(column));
  }

  /** A copy that stays as it is when the reader moves on. */
  detached(): BinaryRow {
    const last = this.starts.length - 1;
    const from = this.start(0) - 4;
    const bytes = Buffer.from(this.bytes.subarray(from, this.start(last) + Math.max(0, this.length(last))));
    return new BinaryRow(
      bytes,
      this.starts.map((start) => start - from),
    );
  }
}

/**
 * Reads a query without making a value of each column, or a promise of each row:
 * `while (rows.next() || (await rows.refill())) use(rows.row)`.
 */
export class BinaryRows {
  readonly row = new BinaryRow(Buffer.alloc(0), []);
  private offset = HEADER_BYTES;

  private constructor(private readonly chunks: AsyncIterator<Buffer, void>) {}

  /** `COPY` takes no parameters, so the statement must hold no outside text. */
  static async open(client: Sql, statement: string): Promise<BinaryRows> {
    const stream = await client.unsafe(`copy (${statement}) to stdout (format binary)`).readable();
    // What is left unread when the connection closes is of no interest. A reader is told through the iterator.
    stream.on('error', () => undefined);
    return new BinaryRows(stream[Symbol.asyncIterator]() as AsyncIterator<Buffer, void>);
  }

  /** Moves to the next row, if the whole of it has arrived. */
  next(): boolean {
    const { bytes, starts } = this.row;
    let at = this.offset + 2;
    if (at > bytes.length) return false;
    const columns = int32At(bytes, this.offset) >> 16;
    if (columns === TRAILER) return false;
    for (let column = 0; column < columns; column++) {
      if (at + 4 > bytes.length) return false;
      starts[column] = at + 4;
      at += 4 + Math.max(0, int32At(bytes, at));
    }
    if (at > bytes.length) return false;
    this.offset = at;
    return true;
  }

  /** Waits for the next row and moves to it. False at the end. */
  async refill(): Promise<boolean> {
    do {
      const { done, value: chunk } = await this.chunks.next();
      if (done) return false;
      const { bytes } = this.row;
      const read = Math.min(this.offset, bytes.length);
      this.row.bytes = read === bytes.length ? chunk : Buffer.concat([bytes.subarray(read), chunk]);
      this.offset -= read;
    } while (!this.next());
    return true;
  }
}

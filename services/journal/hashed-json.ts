import { hash } from 'node:crypto';
import { type BinaryRow, int32At } from '@/db/binary-rows';

const code = (character: string): number => character.charCodeAt(0);
const [QUOTE, BACKSLASH, COMMA, DASH, OPEN, CLOSE] = [
  code('"'),
  code('\\'),
  code(','),
  code('-'),
  code('['),
  code(']'),
];
const FIRST_PRINTABLE = 0x20;
const DIGITS = Buffer.from('0123456789abcdef');

/** `\u001f` for one byte. */
const LONGEST_ESCAPE = 6;

/**
 * Hashes a prefix and a JSON array, which it writes straight from a row's bytes as `JSON.stringify` would.
 * Making strings of the columns first costs several times what the hashing does.
 */
export class HashedJson {
  private out = Buffer.allocUnsafe(64 * 1024);
  private length = 0;

  /** The prefix is in hex. */
  begin(prefix: string): this {
    this.length = 0;
    this.reserve(prefix.length);
    this.length = this.out.write(prefix, 'hex');
    return this.put(OPEN);
  }

  /** SHA-256, in hex. */
  digest(): string {
    this.close();
    return hash('sha256', new Uint8Array(this.out.buffer, this.out.byteOffset, this.length), 'hex');
  }

  number(value: number): this {
    return this.ascii(String(value)).put(COMMA);
  }

  time(row: BinaryRow, column: number): this {
    return row.isNull(column) ? this.null() : this.number(row.time(column));
  }

  text(row: BinaryRow, column: number): this {
    return this.string(row.bytes, row.start(column), row.length(column));
  }

  hex(row: BinaryRow, column: number): this {
    if (row.isNull(column)) return this.null();
    return this.put(QUOTE).digits(row.bytes, row.start(column), row.length(column)).put(QUOTE).put(COMMA);
  }

  uuid(row: BinaryRow, column: number): this {
    if (row.length(column) !== 16) return this.hex(row, column);
    const [bytes, at] = [row.bytes, row.start(column)];
    this.put(QUOTE).digits(bytes, at, 4);
    for (let group = 4; group < 10; group += 2) this.put(DASH).digits(bytes, at + group, 2);
    return this.put(DASH)
      .digits(bytes, at + 10, 6)
      .put(QUOTE)
      .put(COMMA);
  }

  /** A `text[]`: its dimensions, flags and type, then its size and lower bound, then each element with its length. */
  texts(row: BinaryRow, column: number): this {
    const [bytes, start] = [row.bytes, row.start(column)];
    // The portal writes no array of more dimensions, so it is enough that one matches no true hash.
    if (row.isNull(column) || int32At(bytes, start) > 1) return this.hex(row, column);
    this.put(OPEN);
    for (let at = start + 20, end = start + row.length(column); at < end;) {
      const length = int32At(bytes, at);
      this.string(bytes, at + 4, length);
      at += 4 + Math.max(0, length);
    }
    return this.close().put(COMMA);
  }

  private string(bytes: Buffer, start: number, size: number): this {
    if (size < 0) return this.null();
    this.reserve(size * LONGEST_ESCAPE);
    const { out } = this;
    let { length } = this;
    out[length++] = QUOTE;
    for (let at = start, end = start + size; at < end; at++) {
      const byte = bytes[at] ?? 0;
      if (byte < FIRST_PRINTABLE) {
        length += out.write(JSON.stringify(String.fromCharCode(byte)).slice(1, -1), length);
        continue;
      }
      if (byte === QUOTE || byte === BACKSLASH) out[length++] = BACKSLASH;
      out[length++] = byte;
    }
    out[length++] = QUOTE;
    out[length++] = COMMA;
    this.length = length;
    return this;
  }

  private digits(bytes: Buffer, start: number, size: number): this {
    this.reserve(size * 2);
    const { out } = this;
    let { length } = this;
    for (let at = start; at < start + size; at++) {
      const byte = bytes[at] ?? 0;
      out[length++] = DIGITS[byte >> 4] ?? 0;
      out[length++] = DIGITS[byte & 15] ?? 0;
    }
    this.length = length;
    return this;
  }

  private null(): this {
    return this.ascii('null,');
  }

  private ascii(text: string): this {
    this.reserve(text.length);
    for (let index = 0; index < text.length; index++) this.put(text.charCodeAt(index));
    return this;
  }

  /** Every value ends in a comma, which the last one gives back. */
  private close(): this {
    if (this.out[this.length - 1] === COMMA) this.length--;
    return this.put(CLOSE);
  }

  private put(byte: number): this {
    this.out[this.length++] = byte;
    return this;
  }

  /** With room for the punctuation around a value. */
  private reserve(size: number): void {
    const needed = this.length + size + 64;
    if (needed > this.out.length) this.out = Buffer.concat([this.out], needed * 2);
  }
}

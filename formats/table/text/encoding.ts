import { isAscii } from 'node:buffer';
import iconv from 'iconv-lite';
import { Refusal } from '@/domain/refusal';
import { chunks } from '../bytes';
import type { ByteSource } from '../types';

type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'windows-1251';

export interface TextFile {
  source: ByteSource;
  encoding: Encoding;
}

/** Bytes that the file's encoding cannot explain. Whoever counts the rows turns this into a refusal. */
export class Undecodable extends Error {
  at(row: number, encoding: Encoding): Refusal {
    return new Refusal('invalid', 'mixed-encoding', { row, encoding });
  }
}

const SAMPLE_BYTES = 16 * 1024;
const MARKS: [string, Encoding][] = [
  ['efbbbf', 'utf-8'],
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be'],
];

/** Two Cyrillic letters of UTF-8, as windows-1251 shows them. */
const UTF8_AS_1251 = new RegExp(
  `(?:[РС][${iconv.decode(Buffer.from(Array.from({ length: 64 }, (_, index) => 0x80 + index)), 'windows-1251')}]){2}`,
);

function count(text: string, pattern: RegExp): number {
  return text.match(pattern)?.length ?? 0;
}

export async function detectEncoding(source: ByteSource, start: Buffer): Promise<Encoding> {
  const first = start.toString('hex', 0, 4);
  if (first === 'fffe0000' || first === '0000feff') throw new Refusal('invalid', 'unknown-encoding');
  const marked = evidentEncoding(start);
  if (marked) return marked;
  const controls = start.filter((byte) => byte < 9 || (byte > 13 && byte < 26)).length;
  if (controls > 2 && controls > start.length / 50) throw new Refusal('invalid', 'not-a-table');

  const sample = await firstNonAscii(source);
  const asUtf8 = new TextDecoder().decode(sample, { stream: true });
  if (count(asUtf8, /\uFFFD/g) <= count(asUtf8, /[\u0080-\uFFFC]/g)) return 'utf-8';
  if (isOtherCodePage(iconv.decode(sample, 'windows-1251'))) throw new Refusal('invalid', 'unknown-encoding');
  return 'windows-1251';
}

/** What a file's first bytes prove: by a byte-order mark, or by the shape of UTF-16. */
export function evidentEncoding(start: Buffer): Encoding | undefined {
  const first = start.toString('hex', 0, 3);
  return MARKS.find(([mark]) => first.startsWith(mark))?.[1] ?? unmarkedUtf16(start);
}

/** In UTF-16, every Latin letter has 0 as its high byte, and every Cyrillic one has 4. */
function unmarkedUtf16(start: Buffer): Encoding | undefined {
  const isHigh = (side: number): boolean =>
    start.filter((byte, at) => at % 2 === side && (byte === 0 || byte === 4)).length > start.length * 0.4;
  if (isHigh(0) === isHigh(1)) return undefined;
  return isHigh(1) ? 'utf-16le' : 'utf-16be';
}

async function firstNonAscii(source: ByteSource): Promise<Buffer> {
  let sample = Buffer.alloc(0);
  for await (const chunk of chunks(source)) {
    if (sample.length > 0) sample = Buffer.concat([sample, chunk]);
    else if (!isAscii(chunk)) {
      const first = chunk.findIndex((byte) => byte > 0x7f);
      sample = Buffer.from(chunk.subarray(Math.max(0, first - 1)));
    }
    if (sample.length >= SAMPLE_BYTES) break;
  }
  return sample.subarray(0, SAMPLE_BYTES);
}

/** Any bytes decode as windows-1251, so only the shape of the words shows that they were something else. */
function isOtherCodePage(text: string): boolean {
  const western = count(text, /[a-z][А-я]|[А-я][a-z]/g) > count(text, /[А-я]{2}/g);
  const koi8 = count(text, /[а-я][А-Я]{2}/g) > count(text, /[А-Я][а-я]{2}/g) + 1;
  const dos = count(text, /[Ђ-Џђ-џҐґ¤¦¬®]/g) > count(text, /[А-я]/g) / 4;
  return western || koi8 || dos;
}

/** The start of a file, for a look at its shape only: bad bytes are let through. */
export function decodeStart(start: Buffer, encoding: Encoding): string {
  return iconv.decode(start, encoding).replace(/^\uFEFF+/, '');
}

/** Gives a chunk's text up to its first bad byte, and whether that was all of it. No chunk means the end. */
type Decoder = (chunk?: Buffer) => { text: string; whole: boolean };

function decoderOf(encoding: Encoding): Decoder {
  if (encoding === 'windows-1251') {
    return (chunk) => {
      const text = chunk ? iconv.decode(chunk, encoding) : '';
      const fault = text.search(UTF8_AS_1251);
      return { text: fault < 0 ? text : text.slice(0, fault), whole: fault < 0 };
    };
  }
  const decoder = new TextDecoder(encoding, { fatal: true });
  return (chunk) => {
    try {
      return { text: decoder.decode(chunk, { stream: chunk !== undefined }), whole: true };
    } catch {
      const lossy = new TextDecoder(encoding).decode(chunk).replace(/^\uFFFD+/, '');
      return { text: lossy.split('\uFFFD', 1).join(''), whole: false };
    }
  };
}

export async function* decode({
  source,
  encoding,
}: TextFile): AsyncGenerator<{ text: string; progress: number }> {
  const decoder = decoderOf(encoding);
  let read = 0;
  for await (const chunk of chunks(source)) {
    const { text, whole } = decoder(chunk);
    const unmarked = read === 0 ? text.replace(/^\uFEFF+/, '') : text;
    read += chunk.length;
    yield { text: unmarked, progress: Math.min(1, read / source.size) };
    if (!whole) throw new Undecodable();
  }
  if (!decoder().whole) throw new Undecodable();
}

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

/** The one byte that windows-1251 lacks, for which iconv-lite throws nothing, or two Cyrillic letters of UTF-8. */
const NOT_1251 = new RegExp(
  `\uFFFD|(?:[РС][${iconv.decode(Buffer.from(Array.from({ length: 64 }, (_, index) => 0x80 + index)), 'windows-1251')}]){2}`,
);

/** Letters, and those signs of windows-1251 that do not stand between words. */
const WORD = /(?:[A-Za-z]|[^\0-\x7f\s–—’…№])+/g;
const SIGNS_AROUND = /^[«„“‘€°§]{1,2}|[»“”€°®™]{1,2}$/g;
/** Capitals and then small letters, or several such words run together. */
const SOUND_WORD = /^(?:[A-ZА-Я]*[a-zа-я]*|(?:[А-Я][а-я]{2,})+)$/;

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
  const words = (text.match(WORD) ?? []).map((word) => word.replace(SIGNS_AROUND, ''));
  const telling = [...new Set(words)].filter((word) => word.length > 1 && /[^\0-\x7f]/.test(word));
  const garbled = telling.filter((word) => !SOUND_WORD.test(word)).length > telling.length / 2;
  return western || koi8 || dos || garbled;
}

/** The start of a file, for a look at its shape only: bad bytes are let through. */
export function decodeStart(start: Buffer, encoding: Encoding): string {
  return iconv.decode(start, encoding).replace(/^\uFEFF+/, '');
}

/** Gives a chunk's text up to its first bad byte, and whether that was all of it. No chunk means the end. */
type Decoder = (chunk?: Buffer) => { text: string; whole: boolean };

function windows1251Decoder(): Decoder {
  let before = '';
  return (chunk) => {
    const text = chunk ? iconv.decode(chunk, 'windows-1251') : '';
    const fault = (before + text).search(NOT_1251);
    if (fault >= 0) return { text: text.slice(0, Math.max(0, fault - before.length)), whole: false };
    before = text.slice(-3);
    return { text, whole: true };
  };
}

/** For any encoding that `TextDecoder` knows. That says only that a chunk is bad, so a second one finds where. */
export function strictDecoder(encoding: string): Decoder {
  const decoder = new TextDecoder(encoding, { fatal: true });
  let before: Buffer | undefined;
  return (chunk) => {
    try {
      const text = decoder.decode(chunk, { stream: chunk !== undefined });
      before = chunk;
      return { text, whole: true };
    } catch {
      const lenient = new TextDecoder(encoding);
      lenient.decode(before, { stream: true });
      return { text: lenient.decode(chunk).split('\uFFFD', 1).join(''), whole: false };
    }
  };
}

export async function* decode({
  source,
  encoding,
}: TextFile): AsyncGenerator<{ text: string; progress: number }> {
  const decoder = encoding === 'windows-1251' ? windows1251Decoder() : strictDecoder(encoding);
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

import fc from 'fast-check';
import { expect } from 'vitest';
import { type Problem, Refusal } from '@/domain/refusal';
import type { ByteSource } from '@/formats/table/types';
import { describeProblem, isProblemCode } from '@/messages';
import { locales } from '@/messages/catalogue';
import { seeded } from './seed';

/** `FUZZ_TIMES` multiplies the runs, and `FUZZ_SEED` gives them other inputs. */
export function fuzzed(runs: number): { seed: number; numRuns: number } {
  const { FUZZ_SEED, FUZZ_TIMES } = process.env;
  return { seed: Number(FUZZ_SEED || seeded.seed), numRuns: runs * Number(FUZZ_TIMES || 1) };
}

/** Texts that have a meaning to some parser, to JavaScript or to PostgreSQL. */
export const awkward = fc.constantFrom(
  ...'\0\t\n\r "\'\\,;.:-+=/@#%&<>~()[]{}0я€😀\u00a0\u0301\u202e\ufeff\ufffd',
  ...['\ud800', '\udc00', '\r\n', '""', '__proto__', 'constructor', 'NaN', '1e999', '-0', '24:00', '9999'],
  ...['4294967296', '9'.repeat(30), '_x0000_', '_xD800_', '\\u0000', '\\ud800', '&#0;', ']]>'],
);

const place = fc.noBias(fc.nat());

/** One of the texts, with a few pieces cut out or put in. */
export function mistyped(texts: fc.Arbitrary<string>): fc.Arbitrary<string> {
  const put = fc.oneof(awkward, fc.string({ unit: 'binary', maxLength: 1 }), fc.nat(99).map(String));
  const edits = fc.array(fc.tuple(place, fc.nat(3), put), { maxLength: 3 });
  return fc.tuple(texts, edits).map(([original, changes]) =>
    changes.reduce((text, [at, cut, piece]) => {
      const start = at % (text.length + 1);
      return text.slice(0, start) + piece + text.slice(start + cut);
    }, original),
  );
}

/** One of the files, with a few bytes overwritten, put in or cut out, or with its end lost. */
export function damaged(files: fc.Arbitrary<Uint8Array>): fc.Arbitrary<Buffer> {
  const edges = ['00', '01', '80', 'ff', 'ffff', '00000000', '01000000', 'ffffff7f', 'feffffff', 'ffffffff'];
  const put = fc.oneof(
    fc.uint8Array({ maxLength: 2 }),
    fc.constantFrom(...edges).map((hex) => Buffer.from(hex, 'hex')),
  );
  const cut = fc.oneof(
    { weight: 12, arbitrary: fc.constant(undefined) },
    { weight: 3, arbitrary: fc.nat(4) },
    { weight: 1, arbitrary: fc.constant(Infinity) },
  );
  const edits = fc.array(fc.tuple(place, put, cut), { minLength: 1, maxLength: 3 });
  return fc.tuple(files, edits).map(([original, changes]) =>
    changes.reduce((file: Buffer, [at, bytes, lost = bytes.length]) => {
      const start = at % (file.length + 1);
      return Buffer.concat([file.subarray(0, start), bytes, file.subarray(start + lost)]);
    }, Buffer.from(original)),
  );
}

/** The lengths of the pieces in which something arrives, taken round and round. */
export const cuts = fc.array(fc.integer({ min: 1, max: 60 }), { minLength: 1, maxLength: 4 });

export function* inPieces<T extends string | Uint8Array>(whole: T, lengths: number[]): Generator<T> {
  for (let at = 0, turn = 0; at < whole.length; turn += 1)
    yield whole.slice(at, (at += lengths[turn % lengths.length]!)) as T;
}

export function arriving(file: Uint8Array, lengths = [file.length]): ByteSource {
  return {
    size: file.length,
    async *stream() {
      yield* inPieces(new Uint8Array(file), lengths);
    },
  };
}

/** PostgreSQL takes no null character, half of a surrogate pair or invalid date, and JSON no endless number. */
export function expectStorable(value: unknown): void {
  if (value instanceof Date) expectStorable(value.getTime());
  else if (value instanceof Uint8Array) return;
  else if (typeof value === 'object' && value) Object.entries(value).flat().forEach(expectStorable);
  else if (typeof value === 'number' && !Number.isFinite(value)) expect.fail(`${value} cannot be stored`);
  else if (typeof value === 'string' && (value.includes('\0') || !value.isWellFormed()))
    expect.fail(`${JSON.stringify(value)} cannot be stored`);
}

export function expectWorded({ code, params }: Problem): void {
  if (!isProblemCode(code)) expect.fail(`${code} has no text`);
  expectStorable(params);
  for (const locale of locales) {
    // The translator gives the code back when a value that the text names is absent.
    if (describeProblem({ code, params }, locale) === code) expect.fail(`${code} lacks a value`);
  }
}

/** What a parser gives, or its worded refusal. Any other error fails the test. */
export async function outcomeOf<T>(parse: () => T | Promise<T>): Promise<{ value?: T; refusal?: Problem }> {
  try {
    return { value: await parse() };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    [error, ...error.fields].forEach(expectWorded);
    return { refusal: { code: error.code, params: error.params } };
  }
}

/** Counts the processor's time, so that a busy machine fails no test. */
export async function expectQuick(work: () => unknown): Promise<void> {
  const start = process.cpuUsage();
  await work();
  expect(process.cpuUsage(start).user / 1000, 'milliseconds').toBeLessThan(2000);
}

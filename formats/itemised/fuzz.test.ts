import fc from 'fast-check';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import type { Level } from '@/domain/itemised/attributes';
import { Receipt, type ReportKind, reportKinds } from '@/domain/itemised/reports';
import * as fuzz from '@/testing/fuzz';
import { CHUNK_BYTES } from '../table/bytes';
import { collect, limits } from '../table/fixtures/read';
import { element } from '../xml/write';
import { entryMembers, type Members, recordMembers, rootMembers, rootNames, seriesOf } from './layout';
import { openReport } from './read-report';

const { cuts, damaged, fuzzed, mistyped } = fuzz;

/** A report is never refused by an error: its faults are on the receipt. */
async function readAll(file: Uint8Array, lengths?: number[]) {
  const receipt = new Receipt();
  const report = await openReport(fuzz.arriving(file, lengths), limits, receipt);
  const records = report ? (await collect(report.batches)).flatMap((batch) => batch.records) : [];
  if (!report) expect(receipt.errors).not.toEqual([]);
  receipt.errors.forEach(fuzz.expectWorded);
  const outcome = { header: report?.header, records, errors: receipt.errors };
  fuzz.expectStorable(outcome);
  return outcome;
}

function attributes(members: Members): fc.Arbitrary<Record<string, string | undefined>> {
  const values = Object.entries(members).map(([name, { type }]) => {
    const sound = fc.constantFrom(...(type.codes ?? type.example.split(', ')));
    const value = fc.oneof({ weight: 30, arbitrary: sound }, mistyped(sound), fc.constant(type.missing));
    return [name, name === 'delete' ? fc.option(value, { freq: 2, nil: undefined }) : value] as const;
  });
  return fc.record(Object.fromEntries(values));
}

function tree(name: string, members: Members, children: fc.Arbitrary<string[]>[]): fc.Arbitrary<string[]> {
  const inside = children.length > 0 ? fc.array(fc.oneof(...children), { maxLength: 3 }) : fc.constant([]);
  return fc.tuple(attributes(members), inside).map(([own, lines]) => element(name, own, ...lines));
}

function record(kind: ReportKind, level: Level): fc.Arbitrary<string[]> {
  const entries = seriesOf(kind, level).map(([name, series]) => tree(name, entryMembers(kind, series), []));
  const subClaims = level === 'claim' ? [record(kind, 'subClaim')] : [];
  return tree(level, recordMembers(kind, level), [...entries, ...subClaims]);
}

const report = fc
  .oneof(
    ...reportKinds.map((kind) =>
      tree(rootNames[kind], rootMembers[kind], [record(kind, 'contract'), record(kind, 'claim')]),
    ),
  )
  .map((lines) => lines.join('\n'));

const file = fc
  .tuple(fc.oneof(report, mistyped(report)), fc.constantFrom('utf-8', 'utf-16le', 'utf-16be', 'windows-1251'))
  .map(([text, name]) => iconv.encode(`<?xml version="1.0" encoding="${name}"?>\n${text}`, name));

test('a report gives records or worded faults, and alike however its bytes arrive', async () => {
  const property = fc.asyncProperty(fc.oneof(file, damaged(file)), cuts, async (bytes, lengths) => {
    expect(await readAll(bytes, lengths)).toEqual(await readAll(bytes));
  });
  await fc.assert(property, fuzzed(150));
});

test('a fault is on the same line wherever a chunk of the file ends', async () => {
  const head = '<transferReport insurer="91" call="1" from="92" on="2026-01-01">';
  const rest = `${'<contract id="Полица" newId="Нова"/>\r\n'.repeat(3)}</transferReport>`;
  const readAfter = (bytes: number, end: Buffer) =>
    readAll(Buffer.concat([Buffer.from(head.padEnd(bytes)), end]));
  const property = fc.asyncProperty(
    damaged(fc.constant(Buffer.from(rest))),
    fc.nat(60),
    async (end, shift) => {
      expect(await readAfter(CHUNK_BYTES - shift, end)).toEqual(await readAfter(CHUNK_BYTES / 2, end));
    },
  );
  await fc.assert(property, fuzzed(60));
});

test('stray text in the root is reported once', async () => {
  const { errors } = await readAll(Buffer.from('<correctiveReport insurer="91">x</correctiveReport>'));
  expect(errors).toMatchObject([{ code: 'stray-text' }]);
});

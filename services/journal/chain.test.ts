import { createHash } from 'node:crypto';
import fc from 'fast-check';
import { beforeEach, expect, it } from 'vitest';
import { database, transaction } from '@/db/connection';
import { journalEntries, journalSeals } from '@/db/schema/journal';
import { withDatabase } from '@/testing/database';
import { expectStorable, fuzzed, mistyped } from '@/testing/fuzz';
import { emptyJournal, verify, writeEntries } from '@/testing/journal';
import { lineOf } from './checkpoint';
import { parseLine } from './checkpoint-file';
import { sealJournal } from './seal-journal';

withDatabase();
beforeEach(emptyJournal);

const sha256 = (prefix: Buffer, values: unknown[]) =>
  createHash('sha256').update(prefix).update(JSON.stringify(values)).digest();

const text = fc
  .oneof(
    fc.string({ unit: 'binary' }),
    fc.string({ unit: 'binary-ascii' }),
    fc.constantFrom('NULL', ',', '"\\'.repeat(40_000)),
  )
  .map((value) => value.replaceAll('\0', ''));
const texts = fc.array(text, { maxLength: 3 });
const anyEntry = fc.record({
  chained: fc.record({
    at: fc.date({ min: new Date('1970'), max: new Date('2200'), noInvalidDate: true }),
    event: text,
    outcome: fc.constantFrom('done', 'refused'),
    refusal: fc.option(text),
    door: fc.constant('api'),
    role: fc.constant('mvr'),
    actorId: fc.option(fc.uuid()),
    insurerId: fc.option(fc.uuid()),
    records: texts,
    given: text,
  }),
  personal: fc.record({
    actorName: fc.option(text),
    address: fc.option(text),
    purpose: fc.option(text),
    condition: fc.option(text),
    answer: fc.option(text),
    persons: fc.option(texts),
  }),
});

it('hashes any values as JSON.stringify writes them', async () => {
  const salt = Buffer.from('0123456789abcdef');
  const entries = fc.sample(anyEntry, { numRuns: 60, seed: 571 }).map(({ chained, personal }) => ({
    chained,
    personal,
    commitment: sha256(salt, Object.values(personal)),
  }));
  await database()
    .insert(journalEntries)
    .values(
      entries.map(({ chained, personal, commitment }) => ({ ...chained, ...personal, salt, commitment })),
    );
  expect(await verify()).toMatchObject({ checked: 60, fault: null });

  let hash: Buffer = Buffer.alloc(32);
  const expected = entries.map(({ chained: { at, ...rest }, commitment }, index) => {
    return (hash = sha256(hash, [
      index + 1,
      index + 1,
      at.getTime(),
      ...Object.values(rest),
      commitment.toString('hex'),
    ]));
  });
  const seals = await database().select().from(journalSeals).orderBy(journalSeals.position);
  expect(seals.map((seal) => seal.hash)).toEqual(expected);
});

it('follows the chain back to more late entries than it keeps in memory', async () => {
  await transaction(async (slow) => {
    await writeEntries(1, slow);
    const columns =
      'at, event, outcome, door, role, records, actor_name, address, purpose, condition, persons, salt, commitment';
    await slow.$client.unsafe(`
      insert into journal_entries (given, ${columns})
      select repeat('x', 1000000), ${columns} from journal_entries, generate_series(1, 20)`);
    await writeEntries(2);
    await sealJournal();
  });
  await writeEntries(1);
  expect(await verify()).toMatchObject({ checked: 24, fault: null });
});

it('a damaged line of the checkpoint file is no checkpoint, or one that can be stored and written again', () => {
  const line = (position: string, at: string) =>
    `journal-v1 ${position} ${'a'.repeat(64)} ${at} 1-5,7 0f ${'b'.repeat(128)}`;
  const [position, at] = [fc.constant('6'), fc.constant('2026-12-14T10:00:00.000Z')];
  const lines = fc.oneof(
    mistyped(fc.tuple(position, at).map((parts) => line(...parts))),
    fc.tuple(mistyped(position), mistyped(at)).map((parts) => line(...parts)),
  );
  const property = fc.property(lines, (written) => {
    const checkpoint = parseLine(written);
    expectStorable(checkpoint);
    if (checkpoint) expect(parseLine(lineOf(checkpoint).trimEnd())).toEqual(checkpoint);
  });
  fc.assert(property, { ...fuzzed(200), examples: [[line('6', 'x')], [line('9'.repeat(30), '2026')]] });
});

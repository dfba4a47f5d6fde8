import { buffer } from 'node:stream/consumers';
import { beforeEach, expect, it } from 'vitest';
import { z } from 'zod';
import { database } from '@/db/connection';
import { journalEntries } from '@/db/schema/journal';
import { Refusal } from '@/domain/refusal';
import { person } from '@/testing/callers';
import { withDatabase } from '@/testing/database';
import { emptyJournal, tamper, writeEntries } from '@/testing/journal';
import { listCarriers } from '../carriers/read-carriers';
import { defineUseCase } from '../use-case';
import { exportJournal } from './export-journal';

withDatabase();
beforeEach(emptyJournal);

it('fails a read, and a download under way, when the journal cannot be written', async () => {
  await writeEntries(1);
  const { content } = await exportJournal(person('auditor'), { format: 'json' });
  const sent: Uint8Array[] = [];
  async function* watched() {
    for await (const chunk of content) yield (sent[sent.length] = chunk);
  }

  await tamper('alter table journal_entries add constraint out_of_order check (false) not valid');
  try {
    await expect(listCarriers(person('mvr'), {})).rejects.toThrow('out_of_order');
    await expect(buffer(watched())).rejects.toThrow();
    expect(String(Buffer.concat(sent))).toBe('[');
  } finally {
    await tamper('alter table journal_entries drop constraint out_of_order');
  }
});

it('keeps a refusal’s entry when everything else of the call is rolled back', async () => {
  const refusesLate = defineUseCase({
    event: 'save-carrier',
    permission: 'keep-registers',
    input: z.object({ name: z.string() }),
    async run({ tx }) {
      await writeEntries(1, tx);
      throw new Refusal('conflict', 'carrier-exists');
    },
  });
  await expect(refusesLate(person('registrar'), { name: 'Пример' })).rejects.toThrow('carrier-exists');
  expect(await database().select().from(journalEntries)).toMatchObject([
    { event: 'save-carrier', outcome: 'refused', refusal: 'carrier-exists', condition: '{"name":"Пример"}' },
  ]);
});

it.each([
  ['journal_entries', 'event'],
  ['journal_seals', 'hash'],
  ['journal_checkpoints', 'hash'],
])('refuses to update, delete or truncate %s', async (table, column) => {
  for (const statement of [
    `update ${table} set ${column} = ''`,
    `delete from ${table}`,
    `truncate ${table}`,
  ]) {
    await expect(database().$client.unsafe(statement)).rejects.toThrow(`on ${table} is not allowed`);
  }
});

it('answers each of many lookups only once its own entry has committed, and fails only the one whose entry is refused', async () => {
  const lookUp = defineUseCase({
    event: 'check-cover',
    permission: 'public',
    input: z.object({ purpose: z.string() }),
    readsOnly: true,
    run: async (_, { purpose }) => purpose,
  });
  const isStored = async (purpose: string) =>
    (await database().select().from(journalEntries)).some((entry) => entry.purpose === purpose);
  const calls = ['a', 'b', 'no\0text', 'c'].map((purpose) =>
    lookUp(person('auditor'), { purpose }).then(isStored, () => 'failed'),
  );
  expect(await Promise.all(calls)).toEqual([true, true, 'failed', true]);
  expect(await database().$count(journalEntries)).toBe(3);
});

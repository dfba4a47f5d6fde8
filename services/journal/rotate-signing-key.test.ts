import { readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { eq } from 'drizzle-orm';
import { beforeEach, expect, it, onTestFinished } from 'vitest';
import { database } from '@/db/connection';
import { journalEntries } from '@/db/schema/journal';
import { withDatabase } from '@/testing/database';
import { emptyJournal, restoreTo, sealEntries, tamper, verify } from '@/testing/journal';
import { knownDevice, newDeviceProof } from '../accounts/known-device';
import { keyFile } from '../keys';
import { operator } from '../use-case';
import { acceptLoss } from './accept-loss';
import { checkpointFile } from './checkpoint-file';
import { erasureMarks } from './erasure-mark';
import { rotateSigningKey } from './rotate-signing-key';

withDatabase();

beforeEach(async () => {
  await emptyJournal();
  await sealEntries(3);
});

const rotate = (name: string) => rotateSigningKey(operator('command'), { name });
const accept = (positions: string) => acceptLoss(operator('command'), { positions, purpose: 'Restored' });

/** Rotates the journal's key, and then works with a copy of the old one. */
async function withRetiredKey(work: () => Promise<unknown>) {
  const old = readFileSync(keyFile('journal'));
  await rotate('journal');
  const rotated = readFileSync(keyFile('journal'));
  writeFileSync(keyFile('journal'), old);
  await work();
  writeFileSync(keyFile('journal'), rotated);
}

it('keeps old checkpoints good, forgets the old secret, and journals both keys’ ids', async () => {
  const seed = readFileSync(keyFile('journal'), 'utf8').slice(0, 64);
  const first = await rotate('journal');
  await sealEntries(1);
  const second = await rotate('journal');
  expect(await verify()).toMatchObject({ checked: 6, fault: null });

  const signers = readFileSync(checkpointFile(), 'utf8')
    .trim()
    .split('\n')
    .map((line) => line.split(' ')[5]);
  expect(signers).toEqual([first.retiredKeyId, first.keyId, second.keyId]);
  expect(new Set(signers).size).toBe(3);
  expect(readFileSync(keyFile('journal'), 'utf8')).not.toContain(seed);
  expect(statSync(keyFile('journal')).mode & 0o777).toBe(0o600);
  const [entry] = await database().select().from(journalEntries).where(eq(journalEntries.id, 4));
  expect(entry).toMatchObject({ event: 'rotate-signing-key', condition: '{"name":"journal"}' });
  expect(JSON.parse(entry!.answer!)).toEqual({ retiredKeyId: signers[0], keyId: signers[1], position: 3 });
});

it('lets a retired key sign no later checkpoint', async () => {
  await withRetiredKey(() => sealEntries(1));
  expect((await verify()).fault).toMatchObject({ kind: 'checkpoint-forged', position: 4 });
});

it('keeps the losses that a key had accepted, and lets it accept no more', async () => {
  await sealEntries(2);
  await restoreTo(3);
  await accept('4-5');
  await sealEntries(1);
  await sealEntries(1);
  await restoreTo(7);
  await withRetiredKey(async () => {
    await tamper('delete from journal_entries where id > 5; delete from journal_unsealed');
    await accept('8-8');
  });
  expect(await verify()).toMatchObject({ losses: [{ first: 4 }], fault: { kind: 'chain-cut', position: 8 } });
});

it('keeps old erasure marks good, and lets the retired key mark no later entry', async () => {
  const [early, late] = erasureMarks([2, 5]);
  const blank = (id: number, mark?: string) =>
    tamper(`update journal_entries set actor_name = null, address = null, purpose = null, condition = null,
            persons = null, salt = null, erasure_mark = '\\x${mark}' where id = ${id}`);
  await blank(2, early);
  await rotate('journal-erasure');
  await sealEntries(1);
  await blank(5, late);
  expect((await verify()).fault).toMatchObject({ kind: 'personal-values-altered', entryId: 5 });
  await blank(5, erasureMarks([5])[0]);
  expect((await verify()).fault).toBeNull();
});

it('leaves the key as it was when the entry cannot be written', async () => {
  const keys = () => [readdirSync(dirname(keyFile('journal'))), readFileSync(keyFile('journal'), 'utf8')];
  const before = keys();
  await tamper(
    "alter table journal_entries add constraint no_rotation check (event <> 'rotate-signing-key' or refusal is not null)",
  );
  onTestFinished(async () => void (await tamper('alter table journal_entries drop constraint no_rotation')));
  await expect(rotate('journal')).rejects.toThrow('no_rotation');
  expect(keys()).toEqual(before);
});

it('makes known devices strangers', async () => {
  const proof = newDeviceProof('hash');
  expect(knownDevice(proof, 'hash')).toBeDefined();
  await rotate('known-device');
  expect(knownDevice(proof, 'hash')).toBeUndefined();
});

it('refuses a key that stored data needs, and the journal’s key away from the checkpoint file', async () => {
  const before = readFileSync(keyFile('journal'), 'utf8');
  await expect(rotate('second-factor')).rejects.toMatchObject({ code: 'unknown-signing-key' });
  rmSync(checkpointFile());
  await expect(rotate('journal')).rejects.toMatchObject({ code: 'checkpoint-file-missing' });
  expect(readFileSync(keyFile('journal'), 'utf8')).toBe(before);
});

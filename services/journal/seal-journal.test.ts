import { createHash, verify as verifySignature } from 'node:crypto';
import { readFileSync, rmSync, truncateSync } from 'node:fs';
import { beforeEach, expect, it } from 'vitest';
import { database, transaction } from '@/db/connection';
import { journalEntries, journalSeals } from '@/db/schema/journal';
import { anyone } from '@/testing/callers';
import { withDatabase } from '@/testing/database';
import { emptyJournal, tamper, verify, writeEntries } from '@/testing/journal';
import { recordBackup } from '../backup/record-backup';
import { atTime } from '../clock';
import { runJob } from '../jobs/run-job';
import { operator } from '../use-case';
import { checkpointFile } from './checkpoint-file';
import { EntryDraft } from './entry-draft';
import { Keyring } from './keyring';
import { sealJournal } from './seal-journal';

withDatabase();
beforeEach(emptyJournal);

const seals = () => database().select().from(journalSeals).orderBy(journalSeals.position);
const filed = () => readFileSync(checkpointFile(), 'utf8');

it('hashes and signs in the published format', async () => {
  await atTime('2026-03-01T10:00:00.120Z', async () => {
    await new EntryDraft(anyone, 'list-carriers', { q: 'Иван' }).write(database());
    await sealJournal();
  });
  const [entry] = await database().select().from(journalEntries);
  const sha256 = (first: Buffer, text: string) =>
    createHash('sha256').update(first).update(text).digest('hex');
  const commitment = sha256(entry!.salt!, '["","192.0.2.1",null,"{\\"q\\":\\"Иван\\"}",null,[]]');
  const hash = sha256(
    Buffer.alloc(32),
    `[1,1,1772359200120,"list-carriers","done",null,"screen","public",null,null,[],"[]","${commitment}"]`,
  );
  const { id, publicKey } = new Keyring().current;
  const signed = `journal-v1 1 ${hash} 2026-03-01T10:00:00.120Z 1 ${id}`;
  expect(filed().slice(0, signed.length + 1)).toBe(`${signed} `);
  const signature = Buffer.from(filed().slice(signed.length).trim(), 'hex');
  expect(verifySignature(null, Buffer.from(signed), publicKey, signature)).toBe(true);
});

it('seals an entry that commits late with a lower id, and holds up no writer meanwhile', async () => {
  await transaction(async (slow) => {
    await writeEntries(1, slow);
    await writeEntries(2);
    expect(await sealJournal()).toEqual({ sealed: 2 });
  });
  expect(await sealJournal()).toEqual({ sealed: 1 });
  expect((await seals()).map(({ entryId }) => entryId)).toEqual([2, 3, 1]);
  expect(await verify()).toMatchObject({ checked: 3, fault: null });

  await tamper('delete from journal_entries where id = 1; delete from journal_seals where entry_id = 1');
  expect((await verify()).fault).toEqual({ kind: 'chain-cut', entryId: 1, position: 3 });
});

it('signs nothing when nothing is pending', async () => {
  await writeEntries(2);
  await sealJournal();
  const before = filed();
  expect(await sealJournal()).toEqual({ sealed: 0 });
  expect(filed()).toBe(before);
});

it('raises no false alarm while writers, sealers and verifiers run together', async () => {
  const work = async () => {
    for (let round = 0; round < 4; round++) {
      await writeEntries(5);
      await sealJournal();
      expect((await verify()).fault).toBeNull();
    }
  };
  await Promise.all([work(), work(), work()]);
  expect(await verify()).toMatchObject({ checked: 3 * 4 * (5 + 1), fault: null });
});

it('seals a backlog larger than one batch in one run', async () => {
  await writeEntries(1);
  const columns = `at, event, outcome, door, role, records, given,
    actor_name, address, purpose, condition, persons, salt, commitment`;
  await database().$client.unsafe(
    `insert into journal_entries (${columns}) select ${columns} from journal_entries, generate_series(1, 5100)`,
  );
  expect(await sealJournal()).toEqual({ sealed: 5101 });
  expect(await verify()).toMatchObject({ checked: 5101, fault: null });
});

it.each([
  ['before its first append', () => 0],
  ['before a later append', (text: string) => text.indexOf('\n') + 1],
  ['in the middle of a line', (text: string) => text.length - 40],
])('completes the file after a kill %s', async (_, keptBytes) => {
  for (let round = 0; round < 2; round++) {
    await writeEntries(2);
    await sealJournal();
  }
  const whole = filed();
  truncateSync(checkpointFile(), keptBytes(whole));
  await sealJournal();
  expect(filed()).toBe(whole);
});

it('keeps awkward text exactly as it was committed to', async () => {
  const awkward = ['NULL', '', 'a,b', '{"x"}', 'back\\slash', ' т🚗\n'];
  const entry = new EntryDraft(anyone, 'list-carriers', { purpose: awkward.join(), q: '\0\ud800' });
  awkward.forEach((id) => entry.concerns({ idType: 'egn', id }));
  await entry.write(database());
  expect(await verify()).toMatchObject({ checked: 1, fault: null });
});

it('runs as a scheduled job by hand, and refuses a job that needs a record', async () => {
  await writeEntries(2);
  await runJob(operator('command'), { name: 'seal-journal' });
  expect(await seals()).toHaveLength(2);
  await expect(runJob(operator('command'), { name: 'run-import' })).rejects.toMatchObject({
    code: 'unknown-job',
  });
});

it('lets no backup be taken away from the checkpoint file, once anything is sealed', async () => {
  const backUp = () => recordBackup(operator('command'), { path: '/backups' });
  await backUp();
  await sealJournal();
  await backUp();
  rmSync(checkpointFile());
  await expect(backUp()).rejects.toMatchObject({ code: 'checkpoint-file-missing' });
});

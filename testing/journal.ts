import { rmSync } from 'node:fs';
import { database, transaction } from '@/db/connection';
import { checkpointFile } from '@/services/journal/checkpoint-file';
import { EntryDraft } from '@/services/journal/entry-draft';
import { sealJournal } from '@/services/journal/seal-journal';
import { verifyJournal } from '@/services/journal/verify-journal';
import { person } from './callers';

/** Runs SQL as the database's superuser, with every trigger off. */
export function tamper(statements: string) {
  return transaction((tx) =>
    tx.$client.unsafe(`set local session_replication_role = replica; ${statements}`),
  );
}

export async function emptyJournal() {
  await tamper(
    'truncate journal_entries, journal_unsealed, journal_days, journal_seals, journal_checkpoints, journal_stamps, journal_losses restart identity',
  );
  rmSync(checkpointFile(), { force: true });
}

export async function writeEntries(count: number, db = database()) {
  for (let index = 0; index < count; index++) {
    const condition = { idType: 'egn', id: '7501020018', purpose: `Проверка ${index}` };
    const entry = new EntryDraft(person('mvr'), 'list-carriers', condition);
    entry.gave('carriers', [{ id: `record-${index}`, version: 1 }], ['name']);
    await entry.write(db);
  }
}

export function verify() {
  return verifyJournal(person('auditor'), {});
}

/** Seals so many new entries under one checkpoint. */
export async function sealEntries(count: number) {
  await writeEntries(count);
  await sealJournal();
}

/** Leaves the database as a backup taken at this position would, and the data folder as it is. */
export function restoreTo(position: number) {
  return tamper(`
    delete from journal_entries where id > (select entry_id from journal_seals where position = ${position});
    select setval('journal_entries_id_seq', max(id)) from journal_entries;
    delete from journal_unsealed;
    delete from journal_losses where first > ${position};
    ${['seals', 'checkpoints', 'stamps'].map((name) => `delete from journal_${name} where position > ${position}`).join(';')}`);
}

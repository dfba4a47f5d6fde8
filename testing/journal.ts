import { rmSync } from 'node:fs';
import { database, transaction } from '@/db/connection';
import { checkpointFile } from '@/services/journal/checkpoint-file';
import { EntryDraft } from '@/services/journal/entry-draft';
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
    'truncate journal_entries, journal_unsealed, journal_days, journal_seals, journal_checkpoints restart identity',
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

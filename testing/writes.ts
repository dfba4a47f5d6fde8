import { type Database, transaction } from '@/db/connection';
import { now } from '@/services/clock';
import { beginChange } from '@/services/history/begin-change';
import { operator } from '@/services/use-case';

/** Writes to the registers directly, for a test that needs stored rows and not the rules that make them. */
export function writeDirectly(write: (tx: Database) => Promise<unknown>): Promise<void> {
  return transaction(async (tx) => {
    await beginChange({ ...operator('command'), tx, event: 'import-file', now: now() });
    await write(tx);
  });
}

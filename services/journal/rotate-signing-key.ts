import { max } from 'drizzle-orm';
import { z } from 'zod';
import { type Database, only } from '@/db/connection';
import { journalEntries } from '@/db/schema/journal';
import { text } from '@/domain/fields';
import { rangeOf, type SigningKey, signingKeys } from '@/domain/journal';
import { Refusal } from '@/domain/refusal';
import { replaceKey } from '../keys';
import { defineUseCase } from '../use-case';
import { retireErasureKey } from './erasure-mark';
import { Keyring, retireJournalKey } from './keyring';
import { acceptedLosses } from './loss';
import { fileCheckpoints, holdSealer } from './seal-journal';

/** What the journal keeps of a rotation. None of it is secret. */
interface Rotation {
  retiredKeyId?: string;
  keyId?: string;
  /** The last position that the retired key signed. */
  position?: number;
  /** The last entry whose erasure the retired key may vouch for. */
  entryId?: number;
}

async function rotateJournalKey(tx: Database): Promise<Rotation> {
  const old = new Keyring();
  // The file says how far the key has signed, since the database could claim more.
  const position = (await fileCheckpoints(tx, old))?.position ?? 0;
  const losses = (await acceptedLosses(tx, old)).filter(({ keyId }) => keyId === old.current.id);
  retireJournalKey(position, losses.map(rangeOf));
  return { retiredKeyId: old.current.id, keyId: new Keyring().current.id, position };
}

async function rotateErasureKey(tx: Database): Promise<Rotation> {
  const entryId = only(await tx.select({ id: max(journalEntries.id) }).from(journalEntries)).id ?? 0;
  retireErasureKey(entryId);
  return { entryId };
}

async function rotate(tx: Database, name: SigningKey): Promise<Rotation> {
  if (name === 'journal') return rotateJournalKey(tx);
  if (name === 'journal-erasure') return rotateErasureKey(tx);
  replaceKey(name);
  return {};
}

export const rotateSigningKey = defineUseCase({
  event: 'rotate-signing-key',
  permission: 'keep-signing-keys',
  input: z.object({ name: z.string(), purpose: text(500).orEmpty() }),
  async run({ tx, journal }, { name }) {
    const key = signingKeys.find((each) => each === name);
    if (!key) throw new Refusal('not-found', 'unknown-signing-key', { name, keys: signingKeys.join(', ') });
    await holdSealer(tx);
    const rotation = await rotate(tx, key);
    journal.answered(rotation);
    return { name: key, ...rotation };
  },
});

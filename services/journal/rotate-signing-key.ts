import { max } from 'drizzle-orm';
import { z } from 'zod';
import { type Database, only, transaction } from '@/db/connection';
import { journalEntries } from '@/db/schema/journal';
import { text } from '@/domain/fields';
import { rangeOf, type SigningKey, signingKeys } from '@/domain/journal';
import type { Caller } from '@/domain/permissions';
import { Refusal } from '@/domain/refusal';
import { discardReplacement, draftReplacement, type Replacement } from '../keys';
import { defineUseCase } from '../use-case';
import { retireErasureKey } from './erasure-mark';
import { keyIdOf, Keyring, retireJournalKey } from './keyring';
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

type Draft = [Rotation, Replacement];

async function draftJournalKey(tx: Database): Promise<Draft> {
  const old = new Keyring();
  // The file says how far the key has signed, since the database could claim more.
  const position = (await fileCheckpoints(tx, old))?.position ?? 0;
  const losses = (await acceptedLosses(tx, old)).filter(({ keyId }) => keyId === old.current.id);
  const replacement = retireJournalKey(position, losses.map(rangeOf));
  return [{ retiredKeyId: old.current.id, keyId: keyIdOf(replacement.key), position }, replacement];
}

async function draftErasureKey(tx: Database): Promise<Draft> {
  const entryId = only(await tx.select({ id: max(journalEntries.id) }).from(journalEntries)).id ?? 0;
  return [{ entryId }, retireErasureKey(entryId)];
}

async function draft(tx: Database, name: SigningKey): Promise<Draft> {
  if (name === 'journal') return draftJournalKey(tx);
  if (name === 'journal-erasure') return draftErasureKey(tx);
  return [{}, draftReplacement(name)];
}

const input = z.object({ name: z.string(), purpose: text(500).orEmpty() });

export const recordRotation = defineUseCase({
  event: 'rotate-signing-key',
  permission: 'keep-signing-keys',
  input,
  async run({ tx, journal }, { name }) {
    const key = signingKeys.find((each) => each === name);
    if (!key) throw new Refusal('not-found', 'unknown-signing-key', { name, keys: signingKeys.join(', ') });
    const [rotation, replacement] = await draft(tx, key);
    journal.answered(rotation);
    return { rotation: { name: key, ...rotation }, replacement };
  },
});

/** The key changes only once its entry has committed. Nothing is sealed in between, or the old key would sign past its end. */
export function rotateSigningKey(
  caller: Caller,
  asked: z.input<typeof input>,
): Promise<Rotation & { name: SigningKey }> {
  return transaction(async (turn) => {
    await holdSealer(turn);
    try {
      const { rotation, replacement } = await recordRotation(caller, asked);
      replacement.install();
      return rotation;
    } finally {
      signingKeys.forEach(discardReplacement);
    }
  });
}

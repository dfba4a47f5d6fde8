import type { SigningKey } from '@/domain/journal';
import { rotateSigningKey } from '@/services/journal/rotate-signing-key';
import { sealJournal } from '@/services/journal/seal-journal';
import { keyFile } from '@/services/keys';
import { operator } from '@/services/use-case';
import { defineCommand } from '../command';
import { openDatabase } from '../database';

const EFFECTS: Record<SigningKey, string> = {
  journal: 'The old key still verifies its checkpoints, and can sign no later one.',
  'journal-erasure': 'The old key still verifies its marks, and can mark no later entry.',
  session: 'Then restart every server. Everyone will have to sign in again.',
  'known-device': 'Then restart every server. Every browser will count as new at its next sign-in.',
};

export const command = defineCommand({
  args: ['name'],
  options: { purpose: { help: 'Why the key is replaced, for the journal', value: 'TEXT' } },
  async run({ args: { name }, options: { purpose } }) {
    await openDatabase();
    const rotation = await rotateSigningKey(operator('command'), { name, purpose });
    // The new key's first checkpoint covers the rotation's entry, and pins all that the old key signed.
    if (rotation.name === 'journal') await sealJournal();
    const file = keyFile(rotation.name);
    const text = `Replaced ${file}. Back it up, and copy it now to any machine that has a data folder of its own.\n${EFFECTS[rotation.name]}`;
    return { text, json: { ...rotation, file } };
  },
});

import { z } from 'zod';
import { journalLosses } from '@/db/schema/journal';
import { text } from '@/domain/fields';
import { rangeOf } from '@/domain/journal';
import { found, Refusal } from '@/domain/refusal';
import { defineUseCase } from '../use-case';
import { firstFiledFrom } from './checkpoint-file';
import { Keyring } from './keyring';
import { signLoss } from './loss';
import { holdSealer } from './seal-journal';
import { verifyChain } from './verify-journal';

/** Signs that the entries which a restore left out are gone, so that verification goes on past them. */
export const acceptLoss = defineUseCase({
  event: 'accept-journal-loss',
  permission: 'keep-signing-keys',
  input: z.object({ positions: z.string(), purpose: text(500) }),
  async prepare(_, { positions }) {
    const { missing, fault } = await verifyChain();
    if (!missing) throw new Refusal('conflict', fault ? 'journal-fault-not-a-loss' : 'journal-nothing-lost');
    if (positions !== rangeOf(missing))
      throw new Refusal('conflict', 'journal-other-loss', { positions: rangeOf(missing) });
    return missing;
  },
  async run({ tx, journal }, _, gap) {
    await holdSealer(tx);
    const { hash } = found(await firstFiledFrom(gap.last));
    await tx.insert(journalLosses).values(signLoss(new Keyring(), gap, hash));
    journal.answered({ missing: gap });
    return gap;
  },
});

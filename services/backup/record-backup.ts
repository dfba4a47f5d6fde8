import { existsSync } from 'node:fs';
import { z } from 'zod';
import { Refusal } from '@/domain/refusal';
import { checkpointFile } from '../journal/checkpoint-file';
import { lastSeal } from '../journal/seal-journal';
import { defineUseCase } from '../use-case';

const input = z.object({ path: z.string() });

/** A backup reads all the personal data there is, so the journal has it before it begins. */
export const recordBackup = defineUseCase({
  event: 'take-backup',
  permission: 'run-jobs',
  input,
  async run({ tx }) {
    // Restored without the checkpoints, the journal could be neither sealed nor verified.
    if ((await lastSeal(tx)).position > 0 && !existsSync(checkpointFile()))
      throw new Refusal('conflict', 'checkpoint-file-missing', { path: checkpointFile() });
  },
});

export const recordRestore = defineUseCase({
  event: 'restore-backup',
  permission: 'run-jobs',
  input,
  run: () => Promise.resolve(),
});

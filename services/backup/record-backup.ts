import { z } from 'zod';
import { defineUseCase, type UseCase } from '../use-case';

function recording(event: 'take-backup' | 'restore-backup'): UseCase<{ path: string }, void> {
  return defineUseCase({
    event,
    permission: 'run-jobs',
    input: z.object({ path: z.string() }),
    run: () => Promise.resolve(),
  });
}

/** A backup reads all the personal data there is, so the journal has it before it begins. */
export const recordBackup = recording('take-backup');

export const recordRestore = recording('restore-backup');

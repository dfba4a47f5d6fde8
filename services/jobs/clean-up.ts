import { forgetDeadSessions } from '../accounts/sessions';
import { removeOrphanChunks } from '../files/store-file';
import { forgetOldAnswers } from '../idempotency/answer-once';
import { forgetRefusedFiles } from '../itemised/forget-refused';
import { forgetSpentLimits } from '../rate-limits/rate-counter';
import { clearExchange } from '../retention/clear-exchange';

/** Forgets what was only passing through, and so needs nobody's approval. */
export async function cleanUp(): Promise<void> {
  await Promise.all([
    forgetSpentLimits(),
    forgetDeadSessions(),
    forgetOldAnswers(),
    removeOrphanChunks(),
    clearExchange(),
    forgetRefusedFiles(),
  ]);
}

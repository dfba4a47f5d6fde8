import type { Database } from '@/db/connection';
import { holdLock } from '@/db/locks';

/** Reports, approvals, batches and new holds take turns, so no batch can miss a hold that is being placed. */
export async function takeTurn(tx: Database): Promise<void> {
  await holdLock(tx, 'retention');
}

import { subscribe } from 'node:diagnostics_channel';
import { Refusal } from '@/domain/refusal';

let cancelledWaits = 0;

subscribe('postgres:notice', (message) => {
  if ((message as { notice: { routine?: string } }).notice.routine === 'SyncRepWaitForLSN') cancelledWaits++;
});

/**
 * When a commit's wait for the standby is cancelled, PostgreSQL warns and reports success, though a failover would
 * lose it. The warning names no query, so all the work that was under way is in doubt, and its callers must ask again.
 */
export async function ifReplicated<T>(work: () => Promise<T>): Promise<T> {
  const before = cancelledWaits;
  const result = await work();
  if (cancelledWaits !== before) throw new Refusal('unavailable', 'commit-unconfirmed', { retryAfter: 1 });
  return result;
}

import { and, eq } from 'drizzle-orm';
import type { Database } from '@/db/connection';
import { credentials } from '@/db/schema/accounts';
import { now } from '../clock';
import { stepOf } from './second-factor';
import { hashToken } from './tokens';

export type Credentials = typeof credentials.$inferSelect;

/** What using a code changes, or nothing if the code is wrong or was used before. */
export function afterUsing(code: string | null, stored: Credentials): Partial<Credentials> | undefined {
  if (!code || !stored.totpSecret) return undefined;
  const step = stepOf(stored.totpSecret, code, now());
  if (step !== undefined) return step > stored.lastTotpStep ? { lastTotpStep: step } : undefined;
  const recoveryHashes = stored.recoveryHashes.filter((hash) => hash !== hashToken(code));
  return recoveryHashes.length < stored.recoveryHashes.length ? { recoveryHashes } : undefined;
}

/** Checks again under a lock: the same code may have come twice at once, or the password may have changed. */
export async function useUpCode(tx: Database, proven: Credentials, code: string | null): Promise<boolean> {
  const unchanged = and(
    eq(credentials.userId, proven.userId),
    eq(credentials.passwordHash, proven.passwordHash),
  );
  const [stored] = await tx.select().from(credentials).where(unchanged).for('update');
  if (!stored?.totpSecret) return !!stored;
  const changes = afterUsing(code, stored);
  if (changes) await tx.update(credentials).set(changes).where(unchanged);
  return !!changes;
}

import { eq, lte, sql } from 'drizzle-orm';
import { type Database, database, only } from '@/db/connection';
import { rateLimits } from '@/db/schema/installation';
import { Refusal } from '@/domain/refusal';
import { now } from './clock';
import { pseudonym } from './keys';

export interface RateLimit {
  /** What is counted. It is stored only as a pseudonym. */
  key: string;
  limit: number;
  seconds: number;
}

/** Counts one attempt, or refuses it. Call it from `prepare`, so that a rollback cannot undo the count. */
export async function spend({ key, limit, seconds }: RateLimit): Promise<void> {
  const at = now();
  const hasReset = lte(rateLimits.resetsAt, at);
  const { used, resetsAt } = only(
    await database()
      .insert(rateLimits)
      .values({ key: pseudonym(key), used: 1, resetsAt: new Date(at.getTime() + seconds * 1000) })
      .onConflictDoUpdate({
        target: rateLimits.key,
        set: {
          used: sql`case when ${hasReset} then 1 else ${rateLimits.used} + 1 end`,
          resetsAt: sql`case when ${hasReset} then excluded.resets_at else ${rateLimits.resetsAt} end`,
        },
      })
      .returning(),
  );
  if (used <= limit) return;
  const retryAfter = Math.ceil((resetsAt.getTime() - at.getTime()) / 1000);
  throw new Refusal('rate-limited', 'rate-limited', {
    limit,
    retryAfter,
    minutes: Math.ceil(retryAfter / 60),
  });
}

/** Gives an attempt back. Where only failures count, spending first keeps parallel guesses within the limit. */
export async function refund(db: Database, { key }: RateLimit): Promise<void> {
  await db
    .update(rateLimits)
    .set({ used: sql`greatest(${rateLimits.used} - 1, 0)` })
    .where(eq(rateLimits.key, pseudonym(key)));
}

export async function forgetSpentLimits(): Promise<void> {
  await database().delete(rateLimits).where(lte(rateLimits.resetsAt, now()));
}

/** What counts as one address. An IPv6 subscriber holds a whole /64, and may pick any address in it. */
export function networkOf(address: string | null): string {
  const spelled = address?.includes(':') && URL.parse(`http://[${address.replace(/%.*/, '')}]`)?.hostname;
  if (!spelled) return address ?? 'unknown';
  const [head = [], tail = []] = spelled
    .slice(1, -1)
    .split('::')
    .map((part) => part.split(':').filter(Boolean));
  const zeros = Array<string>(8 - head.length - tail.length).fill('0');
  return `${[...head, ...zeros, ...tail].slice(0, 4).join(':')}::/64`;
}

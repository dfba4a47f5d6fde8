import { database } from '@/db/connection';
import type { Caller } from '@/domain/permissions';
import { config } from './config';
import { networkOf, type RateLimit, refund, spend } from './rate-limit';

/**
 * Counts a public lookup, and counts it as a miss for each subject before it is made,
 * so that parallel guesses cannot outrun the limit.
 * Returns the misses, which a hit gives back.
 */
export async function limitLookups({ address }: Caller, subjects: string[]): Promise<RateLimit[]> {
  const { LIMIT_LOOKUPS_PER_MINUTE, LIMIT_MISSES_PER_HOUR } = config();
  await spend({ key: `lookups:${networkOf(address)}`, limit: LIMIT_LOOKUPS_PER_MINUTE, seconds: 60 });

  const misses: RateLimit[] = [];
  try {
    for (const subject of subjects) {
      const miss = { key: `misses:${subject}`, limit: LIMIT_MISSES_PER_HOUR, seconds: 3600 };
      misses.push(miss);
      await spend(miss);
    }
  } catch (error) {
    // A lookup that was not made is no miss, or one closed plate would close its owner's other vehicles too.
    for (const miss of misses) await refund(database(), miss);
    throw error;
  }
  return misses;
}

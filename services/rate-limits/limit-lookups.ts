import type { Caller } from '@/domain/permissions';
import { Refusal } from '@/domain/refusal';
import { config } from '../config';
import { networkOf, type RateLimit, refund, spend } from './rate-limit';

/**
 * Counts a public lookup, and counts it as a miss for each subject before it is made,
 * so that parallel guesses cannot outrun the limit.
 * Returns the misses, which a hit gives back.
 */
export async function limitLookups({ address }: Caller, subjects: string[]): Promise<RateLimit[]> {
  const { LIMIT_LOOKUPS_PER_MINUTE, LIMIT_MISSES_PER_HOUR: limit } = config();
  await spend({ key: `lookups:${networkOf(address)}`, limit: LIMIT_LOOKUPS_PER_MINUTE, seconds: 60 });

  const misses = subjects.map((subject) => ({ key: `misses:${subject}`, limit, seconds: 3600 }));
  try {
    await Promise.all(misses.map(spend));
  } catch (error) {
    // A lookup that was not made is no miss, or one closed plate would close its owner's other vehicles too.
    if (error instanceof Refusal) await refund(misses);
    throw error;
  }
  return misses;
}

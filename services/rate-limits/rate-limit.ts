import { Refusal } from '@/domain/refusal';
import { now } from '../clock';
import { pseudonym } from '../keys';
import { type Count, moveCounter } from './rate-counter';

export interface RateLimit {
  /** What is counted. It is stored only as a pseudonym. */
  key: string;
  limit: number;
  seconds: number;
}

/**
 * A busy key is counted ahead, by a 32nd of what it has used, and the process hands those attempts out itself.
 * No limit is ever passed, and one row is not rewritten thousands of times while a long import keeps its old versions.
 */
const BUSY_FROM = 64;
const AHEAD_SHARE = 32;
const busy = new Map<string, Count & { left: number; isRenewing: boolean }>();

function busyNow(key: string): ReturnType<typeof busy.get> {
  const held = busy.get(key);
  return held && held.resetsAt > now().getTime() ? held : undefined;
}

async function countAttempt({ key, seconds }: RateLimit): Promise<Count> {
  const held = busyNow(key);
  if (held?.left) return { used: held.used - --held.left, resetsAt: held.resetsAt };

  const ahead = held && !held.isRenewing ? Math.floor(held.used / AHEAD_SHARE) : 0;
  if (held) held.isRenewing = true;
  const counted = await moveCounter({ key: pseudonym(key), by: 1 + ahead, seconds });
  const known = busyNow(key);
  if (!known && counted.used < BUSY_FROM) return counted;

  if (!known) for (const other of busy.keys()) if (!busyNow(other)) busy.delete(other);
  const left = (known?.left ?? 0) + ahead;
  busy.set(key, { ...counted, left, isRenewing: false });
  return { ...counted, used: counted.used - left };
}

/** Counts one attempt, or refuses it. Call it from `prepare`: it takes a connection of its own, which no rollback undoes. */
export async function spend(rateLimit: RateLimit): Promise<void> {
  const { limit } = rateLimit;
  const { used, resetsAt } = await countAttempt(rateLimit);
  if (used <= limit) return;
  const retryAfter = Math.ceil((resetsAt - now().getTime()) / 1000);
  throw new Refusal('rate-limited', 'rate-limited', {
    limit,
    retryAfter,
    minutes: Math.ceil(retryAfter / 60),
  });
}

/**
 * Gives attempts back, outside any transaction.
 * Where only failures count, spending first keeps parallel guesses within the limit.
 */
export async function refund(limits: readonly RateLimit[]): Promise<void> {
  await Promise.all(limits.map(({ key, seconds }) => moveCounter({ key: pseudonym(key), by: -1, seconds })));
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

import { type Outage, outageOf } from '@/db/errors';
import { Refusal } from '@/domain/refusal';
import { logFault } from './log';

export const RETRY_AFTER_SECONDS = 5;

export function unavailable(code: Outage | 'starting'): Refusal {
  return new Refusal('unavailable', code, { retryAfter: RETRY_AFTER_SECONDS });
}

/** What a door tells its caller. Any other error is logged, and is told only as an outage or as a fault. */
export function refusalOrFault(error: unknown): Refusal | undefined {
  if (error instanceof Refusal) return error;
  logFault(error);
  const outage = outageOf(error);
  return outage && unavailable(outage);
}

import { createHmac } from 'node:crypto';
import { secret } from '../keys';
import type { PersonalValues } from './entry-draft';

/** Tells retention's blanking from anyone else's: it cannot be made without the key, nor moved to another entry. */
export function erasureMarkOf(entryId: number): Buffer {
  return createHmac('sha256', secret('journal-erasure')).update(`erased-v1 ${entryId}`).digest();
}

export function isLawfullyErased(
  entryId: number,
  entry: PersonalValues & { erasureMark: Buffer | null },
): boolean {
  const { actorName, address, purpose, condition, answer, persons, erasureMark } = entry;
  const isBlank = [actorName, address, purpose, condition, answer, persons].every((value) => value === null);
  return isBlank && !!erasureMark?.equals(erasureMarkOf(entryId));
}

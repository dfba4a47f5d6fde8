import type { Database } from '@/db/connection';
import { journalLosses } from '@/db/schema/journal';
import { type Gap, rangeOf } from '@/domain/journal';
import { now } from '../clock';
import type { Keyring } from './keyring';

export type Loss = typeof journalLosses.$inferSelect;

function signedText(loss: Omit<Loss, 'signature'>): string {
  const { hash, after, until, acceptedAt, keyId } = loss;
  const times = [after, until, acceptedAt].map((time) => time?.toJSON() ?? '-');
  return ['loss-v1', rangeOf(loss), hash.toString('hex'), ...times, keyId].join(' ');
}

/** `hash` is that of the last lost link, from which the chain goes on. */
export function signLoss(keys: Keyring, gap: Gap, hash: Buffer): Loss {
  const facts = { ...gap, hash, acceptedAt: now(), keyId: keys.current.id };
  return { ...facts, signature: keys.sign(signedText(facts)) };
}

/** A forged one is passed over, so the gap that it would hide is reported. */
export async function acceptedLosses(db: Database, keys: Keyring): Promise<Loss[]> {
  const losses = await db.select().from(journalLosses).orderBy(journalLosses.first, journalLosses.last);
  return losses.filter((loss) => keys.vouchesFor(signedText(loss), loss, { loss: rangeOf(loss) }));
}

import { createHash, createPrivateKey, createPublicKey, type KeyObject, sign, verify } from 'node:crypto';
import type { journalCheckpoints } from '@/db/schema/journal';
import { now } from '../clock';
import { secret } from '../keys';
import type { Link } from './chain';

export type Checkpoint = typeof journalCheckpoints.$inferSelect;

export interface JournalKey {
  id: string;
  privateKey: KeyObject;
  publicKey: KeyObject;
}

/** RFC 8410: the PKCS #8 wrapping of a 32-byte Ed25519 seed. */
const PKCS8_PREFIX = Buffer.from('302e020100300506032b657004220420', 'hex');

export function journalKey(): JournalKey {
  const key = Buffer.concat([PKCS8_PREFIX, secret('journal')]);
  const privateKey = createPrivateKey({ key, format: 'der', type: 'pkcs8' });
  const publicKey = createPublicKey(privateKey);
  const digest = createHash('sha256').update(publicKey.export({ format: 'der', type: 'spki' }));
  return { id: digest.digest('hex').slice(0, 16), privateKey, publicKey };
}

export function signedText({ position, hash, at, entries, keyId }: Omit<Checkpoint, 'signature'>): string {
  return ['journal-v1', position, hash.toString('hex'), at.toJSON(), entries, keyId].join(' ');
}

export function signCheckpoint(key: JournalKey, link: Link, entryIds: number[]): Checkpoint {
  const facts = { ...link, at: now(), entries: asRanges(entryIds), keyId: key.id };
  return { ...facts, signature: sign(null, Buffer.from(signedText(facts)), key.privateKey) };
}

export function isGenuine(key: JournalKey, checkpoint: Checkpoint): boolean {
  return verify(null, Buffer.from(signedText(checkpoint)), key.publicKey, checkpoint.signature);
}

function asRanges(ids: number[]): string {
  const ranges: { first: number; last: number }[] = [];
  for (const id of ids) {
    const open = ranges.at(-1);
    if (open?.last === id - 1) open.last = id;
    else ranges.push({ first: id, last: id });
  }
  return ranges.map(({ first, last }) => (first === last ? first : `${first}-${last}`)).join(',');
}

/** The entry that was sealed at a position, if this checkpoint is the one that covers it. */
export function entrySignedAt(checkpoint: Checkpoint, position: number): number | undefined {
  const ids = checkpoint.entries.split(',').flatMap((range) => {
    const [first = 0, last = first] = range.split('-').map(Number);
    return Array.from({ length: last - first + 1 }, (_, offset) => first + offset);
  });
  return ids[ids.length - 1 - (checkpoint.position - position)];
}

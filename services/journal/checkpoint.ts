import type { journalCheckpoints } from '@/db/schema/journal';
import type { StampSubject } from '@/formats/time-stamp/request';
import { now } from '../clock';
import type { Link } from './chain';
import type { Keyring } from './keyring';

export type Checkpoint = typeof journalCheckpoints.$inferSelect;

function signedText({ position, hash, at, entries, keyId }: Omit<Checkpoint, 'signature'>): string {
  return ['journal-v1', position, hash.toString('hex'), at.toJSON(), entries, keyId].join(' ');
}

/** As it stands in the checkpoint file. */
export function lineOf(checkpoint: Checkpoint): string {
  return `${signedText(checkpoint)} ${checkpoint.signature.toString('hex')}\n`;
}

/** The nonce is taken from the signature: nobody can foresee it, and it can be checked again years later. */
export function stampSubject(checkpoint: Checkpoint): StampSubject {
  return {
    content: Buffer.from(lineOf(checkpoint)),
    nonce: BigInt(`0x0${checkpoint.signature.toString('hex', 0, 8)}`),
  };
}

export function linkOf({ position, hash }: { position: number; hash: Buffer }): Link {
  return { position, hash: hash.toString('hex') };
}

export function signCheckpoint(keys: Keyring, { position, hash }: Link, entryIds: number[]): Checkpoint {
  const facts = {
    position,
    hash: Buffer.from(hash, 'hex'),
    at: now(),
    entries: asRanges(entryIds),
    keyId: keys.current.id,
  };
  return { ...facts, signature: keys.sign(signedText(facts)) };
}

export function isGenuine(keys: Keyring, checkpoint: Checkpoint): boolean {
  return keys.vouchesFor(signedText(checkpoint), checkpoint, { position: checkpoint.position });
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

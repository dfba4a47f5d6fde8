import { hash } from 'node:crypto';
import { sql } from 'drizzle-orm';

/** What stands before the first entry. */
export const ORIGIN: Link = { position: 0, hash: Buffer.alloc(32) };

export interface Link {
  position: number;
  hash: Buffer;
}

/** An entry's impersonal columns as the driver gives them. All are null when the entry is gone. */
export interface ChainedValues {
  at: string | null;
  event: string | null;
  outcome: string | null;
  refusal: string | null;
  door: string | null;
  role: string | null;
  actorId: string | null;
  insurerId: string | null;
  records: string[] | null;
  given: string | null;
  commitment: Buffer | null;
}

/** Selects `ChainedValues` from the entry `e`. Plain columns only: whoever owns the database can redefine a function. */
export const chainedColumns = sql`
  e.at, e.event, e.outcome, e.refusal, e.door, e.role, e.actor_id as "actorId", e.insurer_id as "insurerId",
  e.records, e.given, e.commitment`;

/** In one call, since a `Hash` object for each entry costs more than the hashing does. */
export function sha256(prefix: Buffer, text: string): Buffer {
  return Buffer.from(hash('sha256', Buffer.concat([prefix, Buffer.from(text)]), 'hex'), 'hex');
}

/** The format is fixed for ever, and is published in `docs/journal.md`. */
export function nextLink(previous: Link, entryId: number, entry: ChainedValues): Link {
  const position = previous.position + 1;
  const text = JSON.stringify([
    position,
    entryId,
    entry.at && Date.parse(entry.at),
    entry.event,
    entry.outcome,
    entry.refusal,
    entry.door,
    entry.role,
    entry.actorId,
    entry.insurerId,
    entry.records,
    entry.given,
    entry.commitment?.toString('hex'),
  ]);
  return { position, hash: sha256(previous.hash, text) };
}

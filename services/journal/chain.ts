import { hash } from 'node:crypto';
import type { BinaryRow } from '@/db/binary-rows';
import { HashedJson } from './hashed-json';

export interface Link {
  position: number;
  /** In hex. */
  hash: string;
}

/** What stands before the first entry. */
export const ORIGIN: Link = { position: 0, hash: '00'.repeat(32) };

/** Plain columns only: whoever owns the database can redefine a function. */
export const CHAINED = [
  ...['at', 'event', 'outcome', 'refusal', 'door', 'role', 'actor_id', 'insurer_id'],
  ...['records', 'given', 'commitment'],
] as const;

export const PERSONAL = ['actor_name', 'address', 'purpose', 'condition', 'answer', 'persons'] as const;

/** An entry as a binary row. The sealer reads it no further than the chained columns. */
export const ENTRY_COLUMNS = ['id', ...CHAINED, ...PERSONAL, 'salt', 'erasure_mark'] as const;

export const column = Object.fromEntries(ENTRY_COLUMNS.map((name, index) => [name, index])) as Record<
  (typeof ENTRY_COLUMNS)[number],
  number
>;

const json = new HashedJson();

/** In one call, since a `Hash` object for each entry costs more than the hashing does. */
export function sha256(prefix: Buffer, text: string): Buffer {
  return Buffer.from(hash('sha256', Buffer.concat([prefix, Buffer.from(text)]), 'hex'), 'hex');
}

/** The format is fixed for ever, and is published in `docs/journal.md`. */
export function nextLink(previous: Link, entry: BinaryRow): Link {
  const position = previous.position + 1;
  json
    .begin(previous.hash)
    .number(position)
    .number(entry.bigint(column.id))
    .time(entry, column.at)
    .text(entry, column.event)
    .text(entry, column.outcome)
    .text(entry, column.refusal)
    .text(entry, column.door)
    .text(entry, column.role)
    .uuid(entry, column.actor_id)
    .uuid(entry, column.insurer_id)
    .texts(entry, column.records)
    .text(entry, column.given)
    .hex(entry, column.commitment);
  return { position, hash: json.digest() };
}

/** Whether the personal values are those that the entry was committed to when it was written. */
export function keepsCommitment(entry: BinaryRow): boolean {
  json
    .begin(entry.text(column.salt, 'hex'))
    .text(entry, column.actor_name)
    .text(entry, column.address)
    .text(entry, column.purpose)
    .text(entry, column.condition)
    .text(entry, column.answer)
    .texts(entry, column.persons);
  return json.digest() === entry.text(column.commitment, 'hex');
}

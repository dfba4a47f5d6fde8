import { createHmac } from 'node:crypto';
import type { BinaryRow } from '@/db/binary-rows';
import { draftReplacement, readKey, type Replacement } from '../keys';
import { column, PERSONAL } from './chain';

function markOf(key: Buffer, entryId: number): string {
  return createHmac('sha256', key).update(`erased-v1 ${entryId}`).digest('hex');
}

/** Tells retention's blanking from anyone else's: a mark cannot be made without the key, nor moved to another entry. */
export function erasureMarks(entryIds: number[]): string[] {
  const { current } = readKey('journal-erasure');
  return entryIds.map((id) => markOf(current, id));
}

/** The old key goes on vouching for the entries that there are now, and for no later one. */
export function retireErasureKey(lastEntryId: number): Replacement {
  return draftReplacement('journal-erasure', (old) => [old.toString('hex'), lastEntryId]);
}

/** Makes the test of whether an entry was blanked by retention. */
export function erasureCheck(): (entry: BinaryRow) => boolean {
  const { current, retired } = readKey('journal-erasure');
  const keys = [
    { key: current, lastId: Infinity },
    ...retired.map(([key = '', lastId]) => ({ key: Buffer.from(key, 'hex'), lastId: Number(lastId) })),
  ];
  return (entry) => {
    const [id, mark] = [entry.bigint(column.id), entry.text(column.erasure_mark, 'hex')];
    return (
      PERSONAL.every((name) => entry.isNull(column[name])) &&
      keys.some(({ key, lastId }) => id <= lastId && markOf(key, id) === mark)
    );
  };
}

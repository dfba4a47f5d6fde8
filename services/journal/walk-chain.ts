import { isDeepStrictEqual } from 'node:util';
import { sql } from 'drizzle-orm';
import { readInBatches } from '@/db/cursor';
import type { Fault, FaultKind } from '@/domain/journal';
import { chainedColumns, type ChainedValues, type Link, nextLink, ORIGIN } from './chain';
import { type Checkpoint, isGenuine, journalKey } from './checkpoint';
import { type FileEnd, readCheckpoints } from './checkpoint-file';
import { commitTo, type PersonalValues } from './entry-draft';
import { isLawfullyErased } from './erasure-mark';

/** Small, since one entry of an export can hold half a megabyte. */
const BATCH_ROWS = 250;

type Row = ChainedValues &
  PersonalValues & {
    position: string;
    entryId: string;
    hash: Buffer;
    salt: Buffer | null;
    erasureMark: Buffer | null;
  } & (
    | { signature: null }
    | { signature: Buffer; signedHash: Buffer; signedAt: string; entries: string; keyId: string }
  );

const chain = sql`
  select s.position, s.entry_id as "entryId", s.hash, ${chainedColumns},
         e.actor_name as "actorName", e.address, e.purpose, e.condition, e.answer, e.persons, e.salt,
         e.erasure_mark as "erasureMark",
         c.signature, c.hash as "signedHash", c.at as "signedAt", c.entries, c.key_id as "keyId"
  from journal_seals s
  left join journal_entries e on e.id = s.entry_id
  left join journal_checkpoints c on c.position = s.position
  order by s.position`;

function storedCheckpoint(row: Row): Checkpoint | undefined {
  if (!row.signature) return undefined;
  const { position, signedHash: hash, signedAt, entries, keyId, signature } = row;
  return { position: Number(position), hash, at: new Date(signedAt), entries, keyId, signature };
}

/** One pass over the seals, in step with the checkpoint file. It stops at the first fault. */
export class ChainWalk {
  /** The last link that was recomputed and matched. */
  link: Link = ORIGIN;
  /** The last checkpoint that held. */
  checkpoint: Checkpoint | undefined;
  private readonly key = journalKey();

  /** `end` is read before the database is, so that a sealer at work cannot put the file ahead. */
  async run(end: FileEnd | undefined): Promise<Fault | undefined> {
    const lines = readCheckpoints(end);
    try {
      let filed = (await lines.next()).value;
      for await (const rows of readInBatches<Row>(chain, BATCH_ROWS)) {
        for (const row of rows) {
          if (filed === null) return this.afterCheckpoint('checkpoint-file-damaged');
          const due = filed && filed.position <= Number(row.position) ? filed : undefined;
          const fault = this.checkEntry(row) ?? this.checkCheckpoints(due, storedCheckpoint(row));
          if (fault) return fault;
          if (due) filed = (await lines.next()).value;
        }
      }
      if (filed === null) return this.afterCheckpoint('checkpoint-file-damaged');
      if (filed) return isGenuine(this.key, filed) ? this.gap() : this.afterCheckpoint('checkpoint-forged');
      const isSigned = this.link.position === (this.checkpoint?.position ?? 0);
      return isSigned ? undefined : this.afterCheckpoint('chain-unsigned');
    } finally {
      await lines.return();
    }
  }

  private checkEntry(row: Row): Fault | undefined {
    const entryId = Number(row.entryId);
    const link = nextLink(this.link, entryId, row);
    const { position } = link;
    if (Number(row.position) !== position) return this.gap();
    if (!row.commitment) return { kind: 'entry-missing', entryId, position };
    if (!link.hash.equals(row.hash)) return { kind: 'entry-altered', entryId, position };
    const isTrue = row.salt ? commitTo(row, row.salt).equals(row.commitment) : isLawfullyErased(entryId, row);
    if (!isTrue) return { kind: 'personal-values-altered', entryId, position };
    this.link = link;
    return undefined;
  }

  private checkCheckpoints(filed: Checkpoint | undefined, stored: Checkpoint | undefined): Fault | undefined {
    if (!filed && !stored) return undefined;
    const copies = (isDeepStrictEqual(filed, stored) ? [filed] : [filed, stored]).filter((copy) => !!copy);
    for (const copy of copies) {
      if (!isGenuine(this.key, copy)) return this.afterCheckpoint('checkpoint-forged');
      if (copy.position !== this.link.position) return this.afterCheckpoint('checkpoint-file-damaged');
      if (!copy.hash.equals(this.link.hash)) return this.afterCheckpoint('chain-rewritten');
    }
    this.checkpoint = copies[0];
    return undefined;
  }

  private gap(): Fault {
    return { kind: 'chain-cut', entryId: null, position: this.link.position + 1 };
  }

  /** Hashes alone prove nothing, so trust ends where the last good signature does. */
  private afterCheckpoint(kind: FaultKind): Fault {
    return { kind, entryId: null, position: (this.checkpoint?.position ?? 0) + 1 };
  }
}

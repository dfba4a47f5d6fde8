import type { BinaryRow, BinaryRows } from '@/db/binary-rows';
import { database } from '@/db/connection';
import type { Fault, Gap, StampCounts } from '@/domain/journal';
import { column, keepsCommitment, type Link, nextLink, ORIGIN } from './chain';
import type { Checkpoint } from './checkpoint';
import { type FileEnd, readCheckpoints } from './checkpoint-file';
import { CheckpointTrail } from './checkpoint-trail';
import { EntriesById, openScan } from './entries-by-id';
import { erasureCheck } from './erasure-mark';
import { Keyring } from './keyring';
import { acceptedLosses, type Loss } from './loss';
import { StampCheck } from './stamp-check';

const SEALS = `
  select s.position, s.entry_id, s.hash, c.hash, c.at, c.entries, c.key_id, c.signature
  from journal_seals s left join journal_checkpoints c on c.position = s.position
  order by s.position`;

const [POSITION, ENTRY_ID, HASH, SIGNED_HASH, SIGNED_AT, ENTRIES, KEY_ID, SIGNATURE] = [
  0, 1, 2, 3, 4, 5, 6, 7,
];

export interface Walked {
  /** Entries that were recomputed and matched, and the position of the last. */
  checked: number;
  position: number;
  checkpoint: Checkpoint | undefined;
  losses: Loss[];
  stamps: StampCounts;
  fault: Fault | undefined;
  missing: Gap | undefined;
  /** Every entry with a lower id has a seal. */
  lowestUnsealed: number;
}

function storedCheckpoint(seal: BinaryRow): Checkpoint | undefined {
  if (seal.isNull(SIGNATURE)) return undefined;
  return {
    position: seal.bigint(POSITION),
    hash: Buffer.from(seal.text(SIGNED_HASH, 'hex'), 'hex'),
    at: new Date(seal.time(SIGNED_AT)),
    entries: seal.text(ENTRIES),
    keyId: seal.text(KEY_ID),
    signature: Buffer.from(seal.text(SIGNATURE, 'hex'), 'hex'),
  };
}

class ChainWalk {
  link: Link = ORIGIN;
  checked = 0;
  missing: Gap | undefined;
  private isLawfullyErased: ((entry: BinaryRow) => boolean) | undefined;

  constructor(
    private readonly entries: EntriesById,
    private readonly trail: CheckpointTrail,
  ) {}

  async run(seals: BinaryRows): Promise<Fault | undefined> {
    const { entries, trail } = this;
    const seal = seals.row;
    await trail.advance();
    while (seals.next() || (await seals.refill())) {
      const position = seal.bigint(POSITION);
      while (position !== this.link.position + 1) {
        const fault = await this.crossGap(position - 1);
        if (fault) return fault;
      }
      const id = seal.bigint(ENTRY_ID);
      let fault = this.checkEntry(seal, entries.takeNext(id) ?? (await entries.take(id)));
      if (!fault && (trail.isDue(position) || !seal.isNull(SIGNATURE)))
        fault = await trail.pass(this.link, storedCheckpoint(seal));
      if (fault) return fault;
    }
    while (trail.isDue(Infinity)) {
      const fault = await this.crossGap(Infinity);
      if (fault) return fault;
    }
    return this.link.position === trail.signedTo ? undefined : trail.fault('chain-unsigned');
  }

  private checkEntry(seal: BinaryRow, entry: BinaryRow | undefined): Fault | undefined {
    const [entryId, position] = [seal.bigint(ENTRY_ID), this.link.position + 1];
    if (!entry) return { kind: 'entry-missing', entryId, position };
    const link = nextLink(this.link, entry);
    if (link.hash !== seal.text(HASH, 'hex')) return { kind: 'entry-altered', entryId, position };
    const isTrue = entry.isNull(column.salt) ? (this.isLawfullyErased ??= erasureCheck()) : keepsCommitment;
    if (!isTrue(entry)) return { kind: 'personal-values-altered', entryId, position };
    this.link = link;
    this.checked++;
    return undefined;
  }

  private async crossGap(lastMissing: number): Promise<Fault | undefined> {
    const link = await this.trail.cross(this.link, lastMissing);
    if (link) {
      this.link = link;
      return undefined;
    }
    const { fault, missing } = await this.trail.describe(this.link, lastMissing);
    this.missing = missing;
    return fault;
  }
}

/**
 * One pass over the seals, the entries and the checkpoint file, up to the first fault. A sealer may be at work, so each
 * source is opened after those that refer to it: the stamps and the file's `end`, the seals, then entries and keys.
 */
export async function walkChain(end: FileEnd | undefined): Promise<Walked> {
  const stamps = await StampCheck.open();
  const lines = readCheckpoints(end);
  const entries = new EntriesById();
  const seals = await openScan(SEALS);
  try {
    const keys = new Keyring();
    const trail = new CheckpointTrail(lines, keys, await acceptedLosses(database(), keys), stamps);
    const walk = new ChainWalk(entries, trail);
    const found = (await walk.run(seals.rows)) ?? stamps.leftOver();
    const lowestUnsealed = await entries.lowestUntaken();
    const { repeatedId: entryId } = entries;
    return {
      checked: walk.checked,
      position: walk.link.position,
      checkpoint: trail.last,
      losses: trail.crossed,
      stamps: stamps.counts,
      fault:
        found ?? (entryId === undefined ? undefined : { kind: 'entry-unsealed', entryId, position: null }),
      missing: walk.missing,
      lowestUnsealed,
    };
  } finally {
    await Promise.all([lines.return(), seals.close(), entries.close()]);
  }
}

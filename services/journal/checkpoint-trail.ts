import { isDeepStrictEqual } from 'node:util';
import type { Fault, FaultKind, Gap } from '@/domain/journal';
import type { Link } from './chain';
import { type Checkpoint, isGenuine, linkOf } from './checkpoint';
import type { Keyring } from './keyring';
import type { Loss } from './loss';
import type { StampCheck } from './stamp-check';

/** The signed side of a verification: the checkpoint file, read in step with the chain, and the accepted losses. */
export class CheckpointTrail {
  /** The last checkpoint that held. */
  last: Checkpoint | undefined;
  /** How far signatures vouch for the chain. */
  signedTo = 0;
  readonly crossed: Loss[] = [];
  /** The file's next line: null when it is unreadable, and undefined after the last. */
  private filed: Checkpoint | null | undefined;

  constructor(
    private readonly lines: AsyncIterator<Checkpoint | null, void>,
    private readonly keys: Keyring,
    private readonly losses: Loss[],
    private readonly stamps: StampCheck,
  ) {}

  async advance(): Promise<void> {
    this.filed = (await this.lines.next()).value as Checkpoint | null | undefined;
  }

  /** Whether the file has a line that must be dealt with by this position. */
  isDue(position: number): boolean {
    return this.filed === null || (this.filed !== undefined && this.filed.position <= position);
  }

  /** Holds a link against the file's checkpoint and the database's, whichever of them there is. */
  async pass(link: Link, stored: Checkpoint | undefined): Promise<Fault | undefined> {
    const due = this.isDue(link.position) ? this.filed : undefined;
    if (due === null) return this.fault('checkpoint-file-damaged');
    const copies = (isDeepStrictEqual(due, stored) ? [due] : [due, stored]).filter((copy) => !!copy);
    for (const copy of copies) {
      if (!isGenuine(this.keys, copy)) return this.fault('checkpoint-forged');
      if (copy.position !== link.position) return this.fault('checkpoint-file-damaged');
      if (linkOf(copy).hash !== link.hash) return this.fault('chain-rewritten');
    }
    [this.last] = copies;
    this.signedTo = link.position;
    if (due) await this.advance();
    return this.last && this.stamps.check(this.last);
  }

  /** The link after which the chain goes on, if the loss of what follows `link` was accepted. */
  async cross(link: Link, lastMissing: number): Promise<Link | undefined> {
    const loss = this.losses.findLast(
      ({ first, last }) => first === link.position + 1 && last <= lastMissing,
    );
    if (!loss || link.position !== this.signedTo) return undefined;
    while (this.filed && this.filed.position <= loss.last) await this.advance();
    this.stamps.skip(loss);
    this.crossed.push(loss);
    this.signedTo = loss.last;
    return linkOf({ position: loss.last, hash: loss.hash });
  }

  /** Describes a gap that runs from one checkpoint to another, as a restore leaves it. It ends the verification. */
  async describe(link: Link, lastMissing: number): Promise<{ fault: Fault; missing?: Gap }> {
    if (this.filed === null) return { fault: this.fault('checkpoint-file-damaged') };
    let end: Checkpoint | undefined;
    for (; this.filed && this.filed.position <= lastMissing; await this.advance()) {
      if (!isGenuine(this.keys, this.filed)) return { fault: this.fault('checkpoint-forged') };
      end = this.filed;
    }
    const first = link.position + 1;
    const fault: Fault = { kind: 'chain-cut', entryId: null, position: first };
    const reachesEnd = lastMissing === Infinity ? this.filed === undefined : end?.position === lastMissing;
    if (!end || !reachesEnd || end.position < first || link.position !== this.signedTo) return { fault };
    return { fault, missing: { first, last: end.position, after: this.last?.at ?? null, until: end.at } };
  }

  /** Hashes alone prove nothing, so trust ends where the last good signature does. */
  fault(kind: FaultKind): Fault {
    return { kind, entryId: null, position: this.signedTo + 1 };
  }
}

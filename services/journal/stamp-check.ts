import { readFile } from 'node:fs/promises';
import { eq } from 'drizzle-orm';
import { database } from '@/db/connection';
import { journalStamps } from '@/db/schema/journal';
import type { Fault, Gap, StampCounts } from '@/domain/journal';
import { Refusal } from '@/domain/refusal';
import { type Authorities, checkStamp, type Stamp } from '@/formats/time-stamp/check-stamp';
import { type Checkpoint, stampSubject } from './checkpoint';
import { filedStamps, stampFile, trustedAuthorities } from './stamp-files';

/** What a response says, if it is a sound stamp of this checkpoint. */
export function soundStamp(
  response: Buffer,
  checkpoint: Checkpoint,
  trusted: Authorities,
): Stamp | undefined {
  try {
    return checkStamp(response, stampSubject(checkpoint), trusted);
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}

/** Holds each stamp, in the folder or in the database, against its checkpoint as a verification comes to it. */
export class StampCheck {
  readonly counts: StampCounts = { checked: 0, unchecked: 0 };
  private readonly waiting: Set<number>;

  private constructor(
    private readonly filed: Set<number>,
    stored: number[],
    private readonly trusted: Authorities | undefined,
  ) {
    this.waiting = new Set([...filed, ...stored].sort((a, b) => a - b));
  }

  static async open(): Promise<StampCheck> {
    const stored = await database().select({ position: journalStamps.position }).from(journalStamps);
    const trusted = await trustedAuthorities().catch(() => undefined);
    return new StampCheck(
      await filedStamps(),
      stored.map(({ position }) => position),
      trusted,
    );
  }

  async check(checkpoint: Checkpoint): Promise<Fault | undefined> {
    const { position } = checkpoint;
    if (!this.waiting.delete(position)) return undefined;
    if (this.trusted && !(await this.holds(checkpoint, this.trusted)))
      return { kind: 'stamp-invalid', entryId: null, position };
    this.counts[this.trusted ? 'checked' : 'unchecked']++;
    return undefined;
  }

  /** Forgets the stamps of checkpoints that were lost. */
  skip({ first, last }: Gap): void {
    for (const position of this.waiting)
      if (position >= first && position <= last) this.waiting.delete(position);
  }

  /** A stamp whose checkpoint is nowhere. */
  leftOver(): Fault | undefined {
    const [position] = this.waiting;
    return position === undefined ? undefined : { kind: 'stamp-invalid', entryId: null, position };
  }

  private async holds(checkpoint: Checkpoint, trusted: Authorities): Promise<boolean> {
    const { position } = checkpoint;
    const [stored] = await database()
      .select()
      .from(journalStamps)
      .where(eq(journalStamps.position, position));
    if (stored) {
      const stamp = soundStamp(stored.response, checkpoint, trusted);
      if (stamp?.at.getTime() !== stored.at.getTime() || stamp.authority !== stored.authority) return false;
    }
    if (!this.filed.has(position)) return true;
    const filed = await readFile(stampFile(position));
    return !!stored?.response.equals(filed) || !!soundStamp(filed, checkpoint, trusted);
  }
}

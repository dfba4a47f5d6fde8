import { choice, field, idType, instant, Invalid, personId, text } from './fields';
import type { PersonId } from './identifiers';
import { roles } from './permissions';
import { inOrder, record } from './record';

const UUID = /[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}/i;

/** A record's id, alone or within the address of its page. */
export const pastedId = field(
  { type: 'identifier' },
  (value) => UUID.exec(value)?.[0].toLowerCase() ?? new Invalid('bad-record-id'),
);

export const journalFilters = record(
  {
    actorName: text(254).orEmpty(),
    role: choice('role', [...roles, 'public', 'operator']).orEmpty(),
    insurerId: pastedId.orEmpty(),
    idType: idType.orEmpty(),
    id: personId('idType').orEmpty(),
    recordId: pastedId.orEmpty(),
    event: text().orEmpty(),
    outcome: choice('journalOutcome', ['done', 'refused']).orEmpty(),
    since: instant('start').orEmpty(),
    until: instant('end').orEmpty(),
  },
  ({ id, idType: type }) => !!id && !type && { field: 'idType', code: 'required' },
  ({ id, idType: type }) => !!type && !id && { field: 'id', code: 'required' },
  inOrder('since', 'until'),
);

export const personReportSchema = record({ idType, id: personId('idType') });

/** Reads back what `personKey` wrote. */
export function personOf(key: string): PersonId {
  const [type, id] = key.split(':');
  return { idType: type, id } as PersonId;
}

export type FaultKind =
  | 'entry-altered'
  | 'personal-values-altered'
  | 'entry-missing'
  | 'entry-moved'
  | 'entry-unsealed'
  | 'chain-cut'
  | 'chain-rewritten'
  | 'chain-unsigned'
  | 'checkpoint-forged'
  | 'checkpoint-file-damaged'
  | 'checkpoint-file-missing'
  | 'stamp-invalid';

/** The first entry that can no longer be vouched for. One that was never sealed has no position. */
export interface Fault {
  kind: FaultKind;
  entryId: number | null;
  position: number | null;
}

/** Positions that the checkpoint file vouches for and the database lacks, with the times of the checkpoints around them. */
export interface Gap {
  first: number;
  last: number;
  after: Date | null;
  until: Date;
}

export function rangeOf({ first, last }: Gap): string {
  return `${first}-${last}`;
}

/** A stamp stays unchecked on a machine that has no trusted certificate. */
export interface StampCounts {
  checked: number;
  unchecked: number;
}

export interface Verdict {
  at: Date;
  /** Entries that matched their seals, up to the fault if there is one. */
  checked: number;
  fault: Fault | null;
  /** Set when the fault is a gap such as a restore leaves. */
  missing: Gap | null;
  /** The gaps that an operator has accepted. */
  losses: (Gap & { acceptedAt: Date })[];
  stamps: StampCounts;
  /** False on a machine that does not keep the checkpoint file. */
  withFile: boolean;
}

export interface Verification extends Verdict {
  /** The last checkpoint that held. */
  checkpoint: { position: number; at: Date; hash: string; keyId: string } | null;
}

/** The keys that can be replaced. `docs/journal.md` says why the others cannot. */
export const signingKeys = ['journal', 'journal-erasure', 'session', 'known-device'] as const;

export type SigningKey = (typeof signingKeys)[number];

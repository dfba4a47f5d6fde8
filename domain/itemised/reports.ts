import type { Quarter } from '../quarters';
import type { Problem, ProblemParams } from '../refusal';
import type { Day } from '../time';
import type { Level } from './attributes';
import type { Entry } from './facts';

/** I.2.2. */
export const reportKinds = ['regular', 'gap-filling', 'corrective', 'transfer'] as const;

export type ReportKind = (typeof reportKinds)[number];

/** I.2.3 and I.2.5: the kinds that answer a call of the supervisor. */
export const callKinds = ['gap-filling', 'transfer'] as const;

export const reportStates = ['checking', 'accepted', 'refused'] as const;

export interface ReportHeader {
  kind: ReportKind;
  /** The sender's two-digit code (III.1.1). */
  insurer: string;
  quarter?: Quarter;
  /** The number of the call that the report answers. */
  call?: string;
  /** Of a transfer: the code of the ceding insurer, and the day. */
  from?: string;
  on?: Day;
}

export interface ReportedEntry {
  line: number;
  attribute: string;
  isDeleted: boolean;
  /** With no day, it takes the default. */
  entry: Omit<Entry, 'day'> & { day?: Day };
}

/** What one report says of a contract, a claim or a sub-claim. */
export interface Reported {
  line: number;
  level: Level;
  /** In a transfer, the ceding insurer's. */
  id: string;
  newId?: string;
  isDeleted: boolean;
  constants: Record<string, string | null>;
  entries: ReportedEntry[];
  subClaims: Reported[];
}

/** A line of a receipt. */
export interface Finding extends Problem {
  line: number;
  /** The level and identifier of the record, where the fault is in one. A sub-claim's follows its claim's. */
  level: Level | null;
  record: string | null;
  /** The point of the specification, such as `III.1.5`, or `III.2.2/1.13` for a field. */
  rule: string;
}

/** Notes a fault of the record in hand, at its own line unless another is given. */
export type Complain = (rule: string, code: string, params?: ProblemParams, line?: number) => void;

/** A receipt lists this many errors. */
export const LISTED_FINDINGS = 1000;

export class Receipt {
  readonly errors: Finding[] = [];
  errorCount = 0;

  about(line: number, level: Level | null = null, record: string | null = null): Complain {
    return (rule, code, params, ownLine = line) => {
      if (this.errorCount++ < LISTED_FINDINGS)
        this.errors.push({ line: ownLine, level, record, rule, code, params });
    };
  }
}

export interface Tally {
  added: number;
  changed: number;
  unchanged: number;
  deleted: number;
}

export function totalOf({ added, changed, unchanged, deleted }: Tally): number {
  return added + changed + unchanged + deleted;
}

export interface ReportCounts {
  contract: Tally;
  claim: Tally;
}

export function subClaimName(claim: string, subClaim: string): string {
  return `${claim} › ${subClaim}`;
}

import type { Level } from '../itemised/attributes';
import { type Entry, type Facts, identifierOn, statusesAsHappened } from '../itemised/facts';
import type { Day } from '../time';

/** A record under its identifier, as the registers or a report state it. An attribute that it lacks is left unsaid. */
export interface Stated {
  level: Level;
  id: string;
  constants: Facts['constants'];
  series: Record<string, (Entry & { isDeleted?: true })[]>;
  subClaims?: Stated[];
  isDeleted?: true;
  /** The first day of the contract, or of a claim's contract. */
  notBefore?: Day;
  /** The policy or the claim in the registers. */
  source?: { register: 'policies' | 'claims'; id: string };
  /** The supervisor's record. */
  filedId?: string;
}

/** One contract or claim on both sides, over its whole life. */
export interface Pair {
  registered?: Stated;
  filed?: Stated;
  /** Whether it belongs in the quarter's regular report. */
  isDue: boolean;
  /** Of a claim: whether the supervisor has the contract that the registers put it under. */
  isContractFiled: boolean;
}

export function statedOf({ constants, series, subClaims }: Facts, level: Level, id: string): Stated {
  const named = (part: Facts): Stated => statedOf(part, 'subClaim', identifierOn(part)?.value ?? '');
  return { level, id, constants, series, subClaims: subClaims?.map(named) };
}

/** What had happened by the end of a day, if the record could be reported by then. */
export function upTo(record: Stated | undefined, lastDay: Day, eventDate = ''): Stated | undefined {
  if (!record || (record.notBefore ?? '') > lastDay) return undefined;
  const cut = ([name, entries]: [string, Entry[]]): [string, Entry[]] => {
    const isStatus = record.level === 'subClaim' && name === 'status';
    const happened = isStatus ? statusesAsHappened(entries, eventDate) : entries;
    return [name, entries.filter((_, index) => (happened[index]?.day ?? '') <= lastDay)];
  };
  const series = Object.fromEntries(Object.entries(record.series).map(cut));
  // A sub-claim's status dates from the event. It is its first reserve that tells when it became known.
  if (record.level === 'subClaim' && !series.reserve?.length) return undefined;
  const subClaims = record.subClaims?.flatMap(
    (part) => upTo(part, lastDay, record.constants.eventDate ?? '') ?? [],
  );
  return subClaims?.length === 0 ? undefined : { ...record, series, subClaims };
}

export function partOf(claim: Stated | undefined, id: string): Stated | undefined {
  return claim?.subClaims?.find((part) => part.id === id);
}

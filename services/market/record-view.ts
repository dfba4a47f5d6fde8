import { type Facts, identifierOn } from '@/domain/itemised/facts';
import { beforeTransfer, cededOn, hasHeld } from '@/domain/market/records';
import type { Actor } from '@/domain/permissions';
import type { Day } from '@/domain/time';

export interface RecordState {
  id: string;
  level: 'contract' | 'claim';
  facts: Facts;
  isDeleted: boolean;
}

export interface RecordSummary extends Omit<RecordState, 'facts'> {
  identifier: string;
  insurerId: string;
  /** A contract's start, or a claim's event. */
  start: Day;
}

/** How much of a record someone may see, in any of its versions. */
export interface Sight {
  cededOn?: Day;
  of(facts: Facts): Facts;
}

/** Judged by the present facts. An insurer that never held the record has no sight of it, and its holder sees all its past. */
export function sightOf({ insurerId }: Actor, present: Facts): Sight | undefined {
  if (insurerId && !hasHeld(present, insurerId)) return undefined;
  const day = insurerId && cededOn(present, insurerId);
  return day
    ? { cededOn: day, of: (facts) => beforeTransfer(facts, insurerId, day) }
    : { of: (facts) => facts };
}

export function summarise({ id, level, facts, isDeleted }: RecordState, sight: Sight): RecordSummary {
  const { value, holder = '' } = identifierOn(sight.of(facts)) ?? {};
  const start = facts.constants.concludedOn ?? facts.constants.eventDate ?? '';
  return { id, level, isDeleted, identifier: value ?? '', insurerId: holder, start };
}

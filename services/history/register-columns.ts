import { type Column, getTableColumns, type SQL, sql, type Table } from 'drizzle-orm';
import type { Actor } from '@/domain/permissions';
import { type Day, dayOf } from '@/domain/time';
import { demand } from '../use-case';

/** What anyone may see of a public record. Who changed it and why is for the timeline. */
export function publicColumns<T extends Table>(table: T): Omit<T['_']['columns'], 'changeId' | 'endReason'> {
  const { changeId, endReason, ...columns } = getTableColumns(table);
  return columns;
}

export function hasEnded(endedOn: Column, on: Day | SQL): SQL<boolean> {
  return sql<boolean>`coalesce(${endedOn} <= ${on}, false)`;
}

/** The day for which a status is worked out: today, or the day of an as-of view, which is for staff. */
export function dayInView({ actor, today }: { actor: Actor; today: Day }, asOf: Date | null): Day {
  if (!asOf) return today;
  demand(actor, 'read-registers');
  return dayOf(new Date(asOf.getTime() - 1));
}

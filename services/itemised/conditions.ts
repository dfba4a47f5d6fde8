import { and, type Column, eq, type SQL, sql } from 'drizzle-orm';
import { itemisedCalls, itemisedReports } from '@/db/schema/itemised';
import type { Actor } from '@/domain/permissions';
import type { Quarter } from '@/domain/quarters';
import { when } from '../listing';

const { kind, state, incompleteAt, completedBy } = itemisedReports;

export const isFiled = sql`(${kind} = 'regular' and ${state} = 'accepted')`;

export const isIncomplete = sql<boolean>`(${incompleteAt} is not null and ${completedBy} is null)`;

export const isOpenCall = sql`(${itemisedCalls.withdrawnAt} is null and ${itemisedCalls.answeredBy} is null)`;

export function isFiledFor(insurerId: string, quarter: Quarter): SQL | undefined {
  return and(isFiled, eq(itemisedReports.insurerId, insurerId), eq(itemisedReports.quarter, quarter));
}

/** An insurer sees only its own reports and calls. */
export function inScope({ insurerId }: Actor, column: Column): SQL | undefined {
  return when(insurerId, (id) => eq(column, id));
}

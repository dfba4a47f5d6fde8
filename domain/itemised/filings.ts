import { lastDayOf, type Quarter } from '../quarters';
import { type Day, dayOf } from '../time';

export type FilingState = 'filed' | 'provisional' | 'incomplete' | 'called' | 'missing' | 'running';

/** Where one insurer stands with one quarter. */
export interface Standing {
  quarter: Quarter;
  /** When its latest regular report for the quarter came. */
  receivedAt: Date | null;
  isIncomplete: boolean;
  isCalled: boolean;
}

/** A report that came before its quarter was over is provisional, and another must follow it. */
export function isProvisional(quarter: Quarter, receivedAt: Date): boolean {
  return dayOf(receivedAt) <= lastDayOf(quarter);
}

export function filingState(
  { quarter, receivedAt, isIncomplete, isCalled }: Standing,
  today: Day,
): FilingState {
  if (!receivedAt) return lastDayOf(quarter) < today ? 'missing' : 'running';
  if (isCalled) return 'called';
  if (isIncomplete) return 'incomplete';
  return isProvisional(quarter, receivedAt) ? 'provisional' : 'filed';
}

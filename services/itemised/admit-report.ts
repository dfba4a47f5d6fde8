import { and, eq, isNotNull } from 'drizzle-orm';
import type { Database } from '@/db/connection';
import { insurers } from '@/db/schema/insurers';
import { itemisedCalls, itemisedReports } from '@/db/schema/itemised';
import { isProvisional } from '@/domain/itemised/filings';
import type { Terms } from '@/domain/itemised/merge-series';
import type { Complain, ReportHeader } from '@/domain/itemised/reports';
import type { Transfer } from '@/domain/itemised/transfer';
import { firstDayOf, lastDayOf, type Quarter } from '@/domain/quarters';
import { type Day, dayOf, formatDay } from '@/domain/time';
import { isFiledFor } from './conditions';

export type Report = typeof itemisedReports.$inferSelect;

/** On what footing a report's records are read. */
export interface Admission extends Terms {
  transfer?: Transfer;
  callId?: string;
  /** Every insurer's id by its code. */
  insurerIds: ReadonlyMap<string, string>;
}

export async function readInsurerIds(tx: Database): Promise<Map<string, string>> {
  const all = await tx.select().from(insurers).where(isNotNull(insurers.insurerCode));
  return new Map(all.map(({ insurerCode, id }) => [insurerCode ?? '', id]));
}

/** I.2.3 to I.2.5: whether this insurer may send this kind of report now. Gives nothing if it may not. */
export async function admitReport(
  tx: Database,
  { kind, insurer, quarter, call: callNumber, from = '', on }: ReportHeader,
  {
    senderId,
    insurerIds,
    receivedAt,
  }: Pick<Admission, 'senderId' | 'insurerIds'> & Pick<Report, 'receivedAt'>,
  complain: Complain,
): Promise<Admission | undefined> {
  const refuse = (...fault: Parameters<Complain>): undefined => void complain(...fault);
  const today = dayOf(receivedAt);
  const lastDay: Day = quarter && lastDayOf(quarter) < today ? lastDayOf(quarter) : today;
  const admission = { senderId, senderCode: insurer, mayCorrect: kind === 'corrective', lastDay, insurerIds };
  if (quarter && firstDayOf(quarter) > today) return refuse('I.2.2', 'quarter-not-begun', { quarter });
  if (kind === 'regular' && quarter) {
    const number = await finalReportOf(tx, senderId, quarter);
    return number ? refuse('I.2.3', 'quarter-already-filed', { quarter, number }) : admission;
  }
  if (kind !== 'gap-filling' && kind !== 'transfer') return admission;

  const rule = kind === 'transfer' ? 'I.2.5' : 'I.2.3';
  const number = Number(callNumber);
  const isOurs = and(eq(itemisedCalls.number, number), eq(itemisedCalls.insurerId, senderId));
  const [call] = await tx.select().from(itemisedCalls).where(isOurs).for('update');
  if (call?.kind !== kind || call.withdrawnAt || call.answeredBy)
    return refuse(rule, 'no-open-call', { number });
  const { id: callId, cedingInsurerId: cedingId, transferOn: day } = call;
  if (!cedingId || !day)
    return call.quarter === quarter
      ? { ...admission, callId }
      : refuse(rule, 'call-is-for-quarter', { number, quarter: call.quarter ?? '' });
  if (day > today) return refuse(rule, 'transfer-not-yet', { day: formatDay(day) });
  if (insurerIds.get(from) === cedingId && on === day)
    return { ...admission, callId, transfer: { cedingId, acquirerId: senderId, day } };
  const [code = ''] = [...insurerIds].find(([, id]) => id === cedingId) ?? [];
  return refuse(rule, 'call-is-for-transfer', { number, insurer: code, day: formatDay(day) });
}

/** The report after which a quarter takes no other regular one. */
export async function finalReportOf(
  tx: Database,
  insurerId: string,
  quarter: Quarter,
): Promise<number | undefined> {
  const { number, receivedAt } = itemisedReports;
  const filed = await tx
    .select({ number, receivedAt })
    .from(itemisedReports)
    .where(isFiledFor(insurerId, quarter))
    .orderBy(number);
  return filed.find((report) => !isProvisional(quarter, report.receivedAt))?.number;
}

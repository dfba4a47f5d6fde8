import { and, asc, eq, inArray } from 'drizzle-orm';
import { insurers } from '@/db/schema/insurers';
import { itemisedReports } from '@/db/schema/itemised';
import { firstDayOf, lastDayOf, type Quarter } from '@/domain/quarters';
import { found, refuseField } from '@/domain/refusal';
import type { Day } from '@/domain/time';
import { insurerIdOf } from '../accounts/insurer-id';
import type { Context } from '../use-case';

/** One insurer's quarter. */
export interface Scope {
  insurerId: string;
  insurerCode: string;
  insurerName: string;
  quarter: Quarter;
  firstDay: Day;
  /** Today, while the quarter runs. */
  lastDay: Day;
  /** Whether a report has been accepted for this quarter. */
  isFiled: boolean;
  /** The last day that any accepted report covers. Empty before the first. */
  filedThrough: Day;
}

/** An insurer need not name itself, and another's code looks absent to it. */
export async function scopeOf(
  { tx, actor, today }: Context,
  code: string | null,
  quarter: Quarter,
): Promise<Scope> {
  const insurerId =
    actor.insurerId ?? (await insurerIdOf(tx, code)) ?? refuseField('insurerCode', 'required');
  const [insurer] = await tx
    .select()
    .from(insurers)
    .where(and(eq(insurers.id, insurerId), code ? eq(insurers.insurerCode, code) : undefined));
  const { insurerCode, name: insurerName } = found(insurer);
  if (!insurerCode) refuseField('insurerCode', 'unknown-insurer');
  if (firstDayOf(quarter) > today) refuseField('quarter', 'quarter-not-begun', { quarter });

  const filed = await tx
    .selectDistinct({ quarter: itemisedReports.quarter })
    .from(itemisedReports)
    .where(
      and(
        eq(itemisedReports.insurerId, insurerId),
        eq(itemisedReports.state, 'accepted'),
        inArray(itemisedReports.kind, ['regular', 'gap-filling']),
      ),
    )
    .orderBy(asc(itemisedReports.quarter));
  const endOf = (of: Quarter): Day => (lastDayOf(of) < today ? lastDayOf(of) : today);
  const latest = filed.at(-1)?.quarter;
  return {
    ...{ insurerId, insurerCode, insurerName, quarter },
    firstDay: firstDayOf(quarter),
    lastDay: endOf(quarter),
    isFiled: filed.some((report) => report.quarter === quarter),
    filedThrough: latest ? endOf(latest) : '',
  };
}

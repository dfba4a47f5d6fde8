import { and, desc, eq, inArray, isNotNull, lt, notExists, sql } from 'drizzle-orm';
import { z } from 'zod';
import { insurers, licences } from '@/db/schema/insurers';
import { itemisedCalls as calls, itemisedReports as reports } from '@/db/schema/itemised';
import { integer } from '@/domain/fields';
import { filingState, type FilingState, isProvisional } from '@/domain/itemised/filings';
import { addQuarters, firstDayOf, lastDayOf, type Quarter, quarterOf } from '@/domain/quarters';
import { type Context, defineUseCase } from '../use-case';
import { inScope, isFiled, isIncomplete, isOpenCall } from './conditions';

export interface Filing {
  quarter: Quarter;
  state: FilingState;
  receivedAt: Date | null;
}

export interface InsurerFilings {
  insurerId: string;
  insurerCode: string | null;
  insurerName: string;
  /** Only the quarters that it has filed, or in which it was licensed for liability cover in Bulgaria. */
  filings: Filing[];
}

async function readFilings({ tx, actor, today }: Context, quarters: Quarter[]): Promise<InsurerFilings[]> {
  const coded = await tx
    .select({ insurerId: insurers.id, insurerCode: insurers.insurerCode, insurerName: insurers.name })
    .from(insurers)
    .where(and(isNotNull(insurers.insurerCode), inScope(actor, insurers.id)))
    .orderBy(insurers.insurerCode);
  const licensed = await tx
    .select()
    .from(licences)
    .where(and(eq(licences.line, 'mtpl'), eq(licences.hostCountry, 'BG')));
  const filed = await tx
    .select({
      insurerId: reports.insurerId,
      quarter: reports.quarter,
      receivedAt: reports.receivedAt,
      isIncomplete,
    })
    .from(reports)
    .where(and(isFiled, inArray(reports.quarter, quarters)))
    .orderBy(desc(reports.number));
  const called = await tx.select().from(calls).where(isOpenCall);

  const filingOf = (insurerId: string, quarter: Quarter): Filing[] => {
    const isOf = (row: { insurerId: string | null; quarter: string | null }): boolean =>
      row.insurerId === insurerId && row.quarter === quarter;
    const own = filed.filter(isOf);
    const [first, last] = [firstDayOf(quarter), lastDayOf(quarter)];
    const isOwed = licensed.some(
      (licence) =>
        licence.insurerId === insurerId && licence.validFrom <= last && (licence.validTo ?? last) >= first,
    );
    if (first > today || (!isOwed && own.length === 0)) return [];
    const receivedAt = own[0]?.receivedAt ?? null;
    const marks = { isIncomplete: own.some((report) => report.isIncomplete), isCalled: called.some(isOf) };
    return [{ quarter, receivedAt, state: filingState({ quarter, receivedAt, ...marks }, today) }];
  };
  return coded
    .map((insurer) => ({
      ...insurer,
      filings: quarters.flatMap((each) => filingOf(insurer.insurerId, each)),
    }))
    .filter(({ filings }) => filings.length > 0);
}

const lastFinished = ({ today }: Context): Quarter => addQuarters(quarterOf(today), -1);

/** Who has filed what in a year: by default, that of the last finished quarter. */
export const listFilings = defineUseCase({
  event: 'list-itemised-filings',
  permission: 'read-supervision',
  impersonal: true,
  input: z.object({ year: integer(2000, 2099).orEmpty() }),
  async run(context, input) {
    const year = input.year ?? Number(lastFinished(context).slice(0, 4));
    const quarters = [1, 2, 3, 4].map((number) => `${year}Q${number}`);
    const isLatest = year >= Number(context.today.slice(0, 4));
    return { year, isLatest, quarters, insurers: await readFilings(context, quarters) };
  },
});

/** What waits, for the home page. */
export const summariseFilings = defineUseCase({
  event: 'summarise-itemised-filings',
  permission: 'read-supervision',
  impersonal: true,
  input: z.object({}),
  async run(context) {
    const { tx, actor, today } = context;
    const quarter = lastFinished(context);
    const filings = (await readFilings(context, [quarter])).flatMap((insurer) => insurer.filings);
    const ownCalls = and(isOpenCall, inScope(actor, calls.insurerId));
    const ownReports = inScope(actor, reports.insurerId);
    const itsCall = sql`(select from ${calls} where ${isOpenCall}
      and (${calls.insurerId}, ${calls.quarter}) = (${reports.insurerId}, ${reports.quarter}))`;
    const [latest] = await tx
      .select({ id: reports.id, number: reports.number, state: reports.state })
      .from(reports)
      .where(ownReports)
      .orderBy(desc(reports.number))
      .limit(1);
    return {
      quarter,
      unfiled: filings.filter(({ receivedAt }) => !receivedAt || isProvisional(quarter, receivedAt)).length,
      uncalled: await tx.$count(reports, and(ownReports, isIncomplete, notExists(itsCall))),
      openCalls: await tx.$count(calls, ownCalls),
      overdueCalls: await tx.$count(calls, and(ownCalls, lt(calls.dueOn, today))),
      latest,
    };
  },
});

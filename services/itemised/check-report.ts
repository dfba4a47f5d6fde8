import { and, desc, eq, gt, isNull, sql } from 'drizzle-orm';
import type { Database } from '@/db/connection';
import { files } from '@/db/schema/files';
import { itemisedCalls, itemisedReports } from '@/db/schema/itemised';
import { Receipt, type ReportCounts, type ReportKind, type Tally } from '@/domain/itemised/reports';
import { openReport } from '@/formats/itemised/read-report';
import { config } from '../config';
import { bytesOf, findFile } from '../files/store-file';
import { beginChange } from '../history/begin-change';
import type { Context } from '../use-case';
import { admitReport, readInsurerIds, type Report } from './admit-report';
import { applyRecords } from './apply-records';

export type Verdict = Pick<
  Report,
  'state' | 'insurerId' | 'kind' | 'quarter' | 'counts' | 'errors' | 'errorCount' | 'repeatOf'
>;

/** Reports take turns, since one may name another insurer's records. */
export const INTAKE_LOCK = sql`hashtext('itemised reports')`;

/** Accepts a stored report whole or refuses it whole, and writes its receipt. */
export async function checkReport(context: Context, report: Report): Promise<Verdict> {
  const { tx, now, journal } = context;
  await tx.execute(sql`select pg_advisory_xact_lock(${INTAKE_LOCK})`);
  await tx.execute(sql`savepoint report`);
  const receipt = new Receipt();
  const read = await readAndApply(context, report, receipt);
  const { errorCount } = receipt;
  const isRefused = errorCount > 0;
  if (isRefused) {
    await tx.execute(sql`rollback to savepoint report`);
    journal.refused('report-refused');
  }
  const verdict: Verdict = {
    ...report,
    ...read,
    ...(isRefused ? { state: 'refused', counts: null } : { state: 'accepted' }),
    errors: receipt.errors.sort((one, other) => one.line - other.line),
    errorCount,
  };
  const { state, insurerId, kind, quarter, counts, errors, repeatOf } = verdict;
  await tx
    .update(itemisedReports)
    .set({ state, insurerId, kind, quarter, counts, errors, errorCount, repeatOf, checkedAt: now })
    .where(eq(itemisedReports.id, report.id));
  journal.wrote(itemisedReports, report);
  return verdict;
}

async function readAndApply(context: Context, report: Report, receipt: Receipt): Promise<Partial<Verdict>> {
  const { tx } = context;
  const file = await findFile(tx, report.fileId);
  const opened = await openReport(bytesOf(file, tx), config(), receipt);
  if (!opened) return {};
  const { header, line, batches } = opened;
  const { kind, insurer, quarter = null } = header;
  const complain = receipt.about(line);

  const insurerIds = await readInsurerIds(tx);
  const senderId = insurerIds.get(insurer);
  if (!senderId || senderId !== (report.insurerId ?? senderId)) {
    complain('III.1.1', report.insurerId ? 'report-of-another' : 'report-of-nobody', { insurer });
    return { kind, quarter };
  }
  const known = { insurerId: senderId, kind, quarter };
  const original = await findOriginal(tx, senderId, kind, file.sha256);
  if (original) return { ...known, repeatOf: original.id, counts: allUnchanged(original.counts) };

  const admission = await admitReport(
    tx,
    header,
    { senderId, insurerIds, receivedAt: report.receivedAt },
    complain,
  );
  if (!admission) return known;
  await beginChange({ ...context, actor: report.sender }, { reason: file.name });
  const counts = await applyRecords(tx, report.id, batches, admission, receipt);
  if (admission.callId)
    await tx
      .update(itemisedCalls)
      .set({ answeredBy: report.id })
      .where(eq(itemisedCalls.id, admission.callId));
  return { ...known, counts };
}

/** The same file, accepted before. A correction is no repeat once another has followed it: it may mean to undo that. */
async function findOriginal(
  tx: Database,
  insurerId: string,
  kind: ReportKind,
  sha256: string,
): Promise<Report | undefined> {
  const { number, state, repeatOf, fileId } = itemisedReports;
  const isApplied = and(eq(itemisedReports.insurerId, insurerId), eq(state, 'accepted'), isNull(repeatOf));
  const [same] = await tx
    .select()
    .from(itemisedReports)
    .innerJoin(files, eq(files.id, fileId))
    .where(and(isApplied, eq(files.sha256, sha256)))
    .orderBy(desc(number))
    .limit(1);
  const original = same?.itemised_reports;
  if (!original || kind !== 'corrective') return original;
  const isLaterCorrection = and(isApplied, eq(itemisedReports.kind, kind), gt(number, original.number));
  return (await tx.$count(itemisedReports, isLaterCorrection)) === 0 ? original : undefined;
}

function allUnchanged(counts: ReportCounts | null): ReportCounts | null {
  const still = ({ added, changed, unchanged, deleted }: Tally): Tally => ({
    added: 0,
    changed: 0,
    unchanged: added + changed + unchanged + deleted,
    deleted: 0,
  });
  return counts && { contract: still(counts.contract), claim: still(counts.claim) };
}

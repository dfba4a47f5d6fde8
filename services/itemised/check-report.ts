import { and, eq, sql } from 'drizzle-orm';
import { only } from '@/db/connection';
import { holdLock } from '@/db/locks';
import { itemisedCalls, itemisedReports } from '@/db/schema/itemised';
import { Receipt, type ReportCounts, type Tally, totalOf } from '@/domain/itemised/reports';
import { openReport, type OpenReport } from '@/formats/itemised/read-report';
import type { ByteSource } from '@/formats/table/types';
import { now } from '../clock';
import { config } from '../config';
import { bytesOf, findFile, type StoredFile } from '../files/store-file';
import { beginChange } from '../history/begin-change';
import type { Context } from '../use-case';
import { admitReport, readInsurerIds, type Report } from './admit-report';
import { applyRecords } from './apply-records';
import { isFiledFor, isIncomplete } from './conditions';
import { findOriginal } from './find-original';

export type Verdict = Pick<
  Report,
  'state' | 'insurerId' | 'kind' | 'quarter' | 'counts' | 'errors' | 'errorCount' | 'repeatOf'
>;

/** Accepts a stored report whole or refuses it whole, and writes its receipt. */
export async function checkReport(
  context: Context,
  report: Report,
  watch = (source: ByteSource) => source,
): Promise<Verdict> {
  const { tx, journal } = context;
  // Reports take turns, since one may name another insurer's records.
  await holdLock(tx, 'itemised-reports');
  const file = await findFile(tx, report.fileId);
  await tx.execute(sql`savepoint report`);
  const receipt = new Receipt();
  const opened = await openReport(watch(bytesOf(file, tx)), config(), receipt);
  const read = opened && (await applyReport(context, report, file, opened, receipt));
  const { errors, errorCount } = receipt;
  if (errorCount > 0) {
    await tx.execute(sql`rollback to savepoint report`);
    journal.refused('report-refused');
  }
  journal.wrote(itemisedReports, report);
  const checked = await tx
    .update(itemisedReports)
    .set({
      ...read,
      ...(errorCount > 0 ? { state: 'refused', counts: null } : { state: 'accepted' }),
      errors: errors.sort((one, other) => one.line - other.line),
      errorCount,
      checkedAt: now(),
    })
    .where(eq(itemisedReports.id, report.id))
    .returning();
  return only(checked);
}

async function applyReport(
  context: Context,
  report: Report,
  file: StoredFile,
  { header, line, batches }: OpenReport,
  receipt: Receipt,
): Promise<Partial<Verdict>> {
  const { tx } = context;
  const { kind, insurer, quarter } = header;
  const complain = receipt.about(line);
  const insurerIds = await readInsurerIds(tx);
  const senderId = insurerIds.get(insurer);
  if (!senderId || senderId !== (report.insurerId ?? senderId)) {
    complain('III.1.1', report.insurerId ? 'report-of-another' : 'report-of-nobody', { insurer });
    return { kind, quarter };
  }
  const known = { insurerId: senderId, kind, quarter };
  const original = await findOriginal(tx, senderId, header, file);
  if (original) return { ...known, repeatOf: original.id, counts: allUnchanged(original.counts) };

  const sending = { senderId, insurerIds, receivedAt: report.receivedAt };
  const admission = await admitReport(tx, header, sending, complain);
  if (!admission) return known;
  await beginChange({ ...context, actor: report.sender }, { reason: file.name });
  const counts = await applyRecords(tx, report.id, batches, admission, receipt);
  const { callId } = admission;
  if (callId)
    await tx.update(itemisedCalls).set({ answeredBy: report.id }).where(eq(itemisedCalls.id, callId));
  if (quarter)
    await tx
      .update(itemisedReports)
      .set({ completedBy: report.id })
      .where(and(isFiledFor(senderId, quarter), isIncomplete));
  return { ...known, counts };
}

function allUnchanged(counts: ReportCounts | null): ReportCounts | null {
  const still = (tally: Tally): Tally => ({ added: 0, changed: 0, unchanged: totalOf(tally), deleted: 0 });
  return counts && { contract: still(counts.contract), claim: still(counts.claim) };
}

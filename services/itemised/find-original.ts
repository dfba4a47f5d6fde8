import { createHash } from 'node:crypto';
import { and, desc, eq, gt, isNull, type SQL } from 'drizzle-orm';
import type { Database } from '@/db/connection';
import { files } from '@/db/schema/files';
import { itemisedReports } from '@/db/schema/itemised';
import { Receipt, type ReportHeader } from '@/domain/itemised/reports';
import { openReport } from '@/formats/itemised/read-report';
import { config } from '../config';
import { bytesOf, findFile, type StoredFile } from '../files/store-file';
import { finalReportOf, type Report } from './admit-report';
import { isFiledFor } from './conditions';

/** The accepted report that a file repeats. A correction is no repeat once another report has followed it: it may mean to undo that. */
export async function findOriginal(
  tx: Database,
  insurerId: string,
  { kind, quarter }: ReportHeader,
  file: StoredFile,
): Promise<Report | undefined> {
  const { number, state, repeatOf, fileId } = itemisedReports;
  const isApplied = and(eq(itemisedReports.insurerId, insurerId), eq(state, 'accepted'), isNull(repeatOf));
  const latest = async (condition?: SQL): Promise<Report | undefined> => {
    const [row] = await tx
      .select()
      .from(itemisedReports)
      .innerJoin(files, eq(files.id, fileId))
      .where(and(isApplied, condition))
      .orderBy(desc(number))
      .limit(1);
    return row?.itemised_reports;
  };

  const same = await latest(eq(files.sha256, file.sha256));
  if (same && kind === 'corrective') return (await latest(gt(number, same.number))) ? undefined : same;
  if (same || kind !== 'regular' || !quarter || !(await finalReportOf(tx, insurerId, quarter))) return same;

  // The quarter takes no other report, but this may be its own, saved in another encoding or layout.
  const filed = await latest(isFiledFor(insurerId, quarter));
  if (!filed) return undefined;
  const said = await digestOfRecords(tx, file);
  return said && said === (await digestOfRecords(tx, await findFile(tx, filed.fileId))) ? filed : undefined;
}

/** Gives nothing for a file with a fault. */
async function digestOfRecords(tx: Database, file: StoredFile): Promise<string | undefined> {
  const receipt = new Receipt();
  const hash = createHash('sha256');
  const opened = await openReport(bytesOf(file, tx), config(), receipt);
  for await (const { records } of opened?.batches ?? []) {
    if (receipt.errorCount > 0) break;
    for (const record of records)
      hash.update(JSON.stringify(record, (key, value: unknown) => (key === 'line' ? undefined : value)));
  }
  return receipt.errorCount === 0 ? hash.digest('hex') : undefined;
}

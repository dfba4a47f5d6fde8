import { and, eq, inArray, isNull, lt } from 'drizzle-orm';
import { transaction } from '@/db/connection';
import { fileChunks, files } from '@/db/schema/files';
import { itemisedReports } from '@/db/schema/itemised';
import { addDays, dayOf, startOfDay } from '@/domain/time';
import { now } from '../clock';
import { readSettings } from '../settings/read-settings';

/** A refused file may hold anything. After an upload's term its bytes and name go, with the errors that quote it. */
export function forgetRefusedFiles(): Promise<void> {
  return transaction(async (tx) => {
    const { state, erasedAt, receivedAt, fileId } = itemisedReports;
    const { uploadRetentionDays } = await readSettings(tx);
    const limit = startOfDay(addDays(dayOf(now()), -uploadRetentionDays));
    const expired = await tx
      .update(itemisedReports)
      .set({ erasedAt: now(), errors: [] })
      .where(and(eq(state, 'refused'), isNull(erasedAt), lt(receivedAt, limit)))
      .returning({ fileId });
    const ids = expired.map((report) => report.fileId);
    await tx.delete(fileChunks).where(inArray(fileChunks.fileId, ids));
    await tx.update(files).set({ name: '—' }).where(inArray(files.id, ids));
  });
}

import { and, eq } from 'drizzle-orm';
import { z } from 'zod';
import { database } from '@/db/connection';
import { isPassing } from '@/db/errors';
import { tryLock } from '@/db/locks';
import { itemisedReports } from '@/db/schema/itemised';
import { recordId } from '@/domain/fields';
import type { ByteSource } from '@/formats/table/types';
import { now } from '../clock';
import { forgetProgress, reportProgress } from '../imports/progress';
import { logFault } from '../log';
import { defineUseCase, operator } from '../use-case';
import type { Report } from './admit-report';
import { checkReport } from './check-report';

const isWaiting = eq(itemisedReports.state, 'checking');

/** Records are written as they are read, so the share of the file that has been read is that of the work. */
function withProgress(report: Report, source: ByteSource): ByteSource {
  return {
    size: source.size,
    async *stream() {
      let read = 0;
      for await (const bytes of source.stream()) {
        yield bytes;
        read += bytes.length;
        if (read < source.size) await reportProgress(report, read / source.size);
      }
    },
  };
}

/** False if the intake is busy. A job that outlasts its queue's patience goes on, and later ones must not pile up behind it. */
export const checkSentReport = defineUseCase({
  event: 'check-itemised',
  permission: 'run-jobs',
  input: z.object({ id: recordId }),
  async run(context, { id }): Promise<boolean> {
    const { tx } = context;
    if (!(await tryLock(tx, 'itemised-reports'))) return false;
    const [report] = await tx
      .select()
      .from(itemisedReports)
      .where(and(eq(itemisedReports.id, id), isWaiting));
    if (report) await checkReport(context, report, (source) => withProgress(report, source));
    await forgetProgress(tx, id);
    return true;
  },
});

/** In the order of arrival. A report that was cut short is still waiting, and one that faults does not hold up the rest. */
export async function checkWaitingReports(): Promise<void> {
  const db = database();
  const { id, number } = itemisedReports;
  for (;;) {
    const [next] = await db.select({ id }).from(itemisedReports).where(isWaiting).orderBy(number).limit(1);
    if (!next) return;
    try {
      if (!(await checkSentReport(operator('job'), next))) return;
    } catch (error) {
      if (isPassing(error)) throw error;
      logFault(error);
      const errors = [{ line: 1, level: null, record: null, rule: 'I.2.2', code: 'fault' }];
      await db
        .update(itemisedReports)
        .set({ state: 'refused', errors, errorCount: 1, checkedAt: now() })
        .where(and(eq(id, next.id), isWaiting));
    }
  }
}

import { and, asc, eq, sql } from 'drizzle-orm';
import { z } from 'zod';
import { database, only } from '@/db/connection';
import { itemisedReports } from '@/db/schema/itemised';
import { recordId } from '@/domain/fields';
import { now } from '../clock';
import { dropBytes, keepFile, storeBytes, type StoredFile } from '../files/store-file';
import { incomingFile } from '../imports/receive-file';
import { enqueue } from '../jobs/enqueue';
import { logFault } from '../log';
import { type Context, defineUseCase, operator } from '../use-case';
import type { Report } from './admit-report';
import { checkReport, INTAKE_LOCK, type Verdict } from './check-report';

const sentFile = z.object({ fileName: incomingFile.fileName, content: incomingFile.content });

const isWaiting = eq(itemisedReports.state, 'checking');

async function receive({ tx, actor, now: receivedAt }: Context, file: StoredFile): Promise<Report> {
  const fileId = await keepFile(tx, file);
  const report = {
    fileId,
    insurerId: actor.insurerId,
    sender: actor,
    receivedAt,
    state: 'checking',
  } as const;
  return only(await tx.insert(itemisedReports).values(report).returning());
}

/** From the browser or the API. A job checks the report, and its receipt is read by its id. */
export const sendReport = defineUseCase({
  event: 'send-itemised',
  permission: 'report-to-supervisor',
  input: sentFile,
  condition: ({ fileName }) => ({ fileName }),
  prepare: (_, { fileName, content }) => storeBytes(fileName, content),
  async run(context, _, file) {
    const report = await receive(context, file);
    await enqueue(context.tx, 'check-itemised', { id: report.id });
    context.journal.wrote(itemisedReports, report);
    return { id: report.id, number: report.number, state: report.state };
  },
});

/** By command, for the insurer that the file names. */
export const importReport = defineUseCase({
  event: 'import-itemised',
  permission: 'run-jobs',
  input: sentFile.extend({ dryRun: z.boolean().default(false) }),
  condition: ({ fileName, dryRun }) => ({ fileName, dryRun }),
  prepare: (_, { fileName, content }) => storeBytes(fileName, content),
  async run(context, { dryRun }, file): Promise<Verdict> {
    const { tx } = context;
    await tx.execute(sql`savepoint dry_run`);
    const verdict = await checkReport(context, await receive(context, file));
    if (dryRun) {
      await tx.execute(sql`rollback to savepoint dry_run`);
      await dropBytes(tx, file);
    }
    return verdict;
  },
});

const checkSentReport = defineUseCase({
  event: 'check-itemised',
  permission: 'run-jobs',
  input: z.object({ id: recordId }),
  async run(context, { id }) {
    await context.tx.execute(sql`select pg_advisory_xact_lock(${INTAKE_LOCK})`);
    const [report] = await context.tx
      .select()
      .from(itemisedReports)
      .where(and(eq(itemisedReports.id, id), isWaiting));
    if (report) await checkReport(context, report);
  },
});

/** In the order of arrival. A report that was cut short is still waiting, and one that faults does not hold up the rest. */
export async function checkWaitingReports(): Promise<void> {
  const db = database();
  const { id: idColumn, number } = itemisedReports;
  for (const { id } of await db
    .select({ id: idColumn })
    .from(itemisedReports)
    .where(isWaiting)
    .orderBy(asc(number))) {
    await checkSentReport(operator('job'), { id }).catch(async (error: unknown) => {
      logFault(error);
      const errors = [{ line: 1, level: null, record: null, rule: 'I.2.2', code: 'fault' }];
      await db
        .update(itemisedReports)
        .set({ state: 'refused', errors, errorCount: 1, checkedAt: now() })
        .where(and(eq(idColumn, id), isWaiting));
    });
  }
}

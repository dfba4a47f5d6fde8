import { sql } from 'drizzle-orm';
import { z } from 'zod';
import { only } from '@/db/connection';
import { itemisedReports } from '@/db/schema/itemised';
import { dropBytes, keepFile, storeBytes, type StoredFile } from '../files/store-file';
import { incomingFile } from '../imports/receive-file';
import { enqueue } from '../jobs/enqueue';
import { type Context, defineUseCase } from '../use-case';
import type { Report } from './admit-report';
import { checkReport, type Verdict } from './check-report';

const sentFile = z.object({
  fileName: incomingFile.fileName.default('report.xml'),
  content: incomingFile.content,
});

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

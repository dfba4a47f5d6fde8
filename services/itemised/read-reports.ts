import { and, eq, type SQL } from 'drizzle-orm';
import { z } from 'zod';
import { files } from '@/db/schema/files';
import { insurers } from '@/db/schema/insurers';
import { itemisedCalls, itemisedReports as reports } from '@/db/schema/itemised';
import * as f from '@/domain/fields';
import { reportKinds, reportStates } from '@/domain/itemised/reports';
import { listFields } from '@/domain/listing';
import { quarter } from '@/domain/quarters';
import { found } from '@/domain/refusal';
import { findFile, type StoredFile } from '../files/store-file';
import { progressOf } from '../imports/progress';
import { pageOf, when } from '../listing';
import { type Context, defineUseCase } from '../use-case';
import type { Report } from './admit-report';
import { inScope, isIncomplete } from './conditions';

export const oneReport = z.object({ id: f.recordId });

export interface FoundReport extends Report {
  file: StoredFile;
  insurerCode: string | null;
  insurerName: string | null;
}

export async function findReport({ tx, actor }: Context, id: string): Promise<FoundReport> {
  const [row] = await tx
    .select({ report: reports, insurerCode: insurers.insurerCode, insurerName: insurers.name })
    .from(reports)
    .leftJoin(insurers, eq(insurers.id, reports.insurerId))
    .where(and(eq(reports.id, id), inScope(actor, reports.insurerId)));
  const { report, ...insurer } = found(row);
  return { ...report, ...insurer, file: await findFile(tx, report.fileId) };
}

export const reportFilters = z.object({
  insurerCode: f.numbered('insurer-code').orEmpty(),
  quarter: quarter.orEmpty(),
  kind: f.choice('itemisedKind', reportKinds).orEmpty(),
  state: f.choice('itemisedState', [...reportStates, 'incomplete']).orEmpty(),
});

function matching(filters: z.output<typeof reportFilters>): SQL | undefined {
  return and(
    when(filters.insurerCode, (code) => eq(insurers.insurerCode, code)),
    when(filters.quarter, (asked) => eq(reports.quarter, asked)),
    when(filters.kind, (kind) => eq(reports.kind, kind)),
    when(filters.state, (state) => (state === 'incomplete' ? isIncomplete : eq(reports.state, state))),
  );
}

export const listReports = defineUseCase({
  event: 'list-itemised-reports',
  permission: 'read-supervision',
  input: reportFilters.extend({ page: listFields.page }),
  async run({ tx, actor, journal }, input) {
    const { id, number, kind, receivedAt, state, counts, errorCount } = reports;
    const shown = {
      ...{ id, number, kind, receivedAt, state, counts, errorCount, isIncomplete },
      quarter: reports.quarter,
      fileName: files.name,
      insurerCode: insurers.insurerCode,
      insurerName: insurers.name,
    };
    const page = await pageOf(
      tx,
      () =>
        tx
          .select(shown)
          .from(reports)
          .innerJoin(files, eq(files.id, reports.fileId))
          .leftJoin(insurers, eq(insurers.id, reports.insurerId))
          .where(and(inScope(actor, reports.insurerId), matching(input))),
      { page: input.page, sortBy: number, id, order: 'desc' },
    );
    journal.gave(reports, page.items);
    return page;
  },
});

/** It is journalled, since it names the sender and may quote anything that a refused file held. */
export const readReceipt = defineUseCase({
  event: 'read-receipt',
  permission: 'read-supervision',
  input: oneReport,
  async run(context, { id }) {
    const { tx, journal } = context;
    const { sender, ...report } = await findReport(context, id);
    const [call] = await tx.select().from(itemisedCalls).where(eq(itemisedCalls.answeredBy, id));
    const receipt = { ...report, sender: sender.name, call: call?.number ?? null };
    journal.gave(reports, [receipt]);
    return receipt;
  },
});

export type ReceiptView = Awaited<ReturnType<typeof readReceipt>>;

/** What the progress bar polls. */
export const readReportProgress = defineUseCase({
  event: 'read-itemised-progress',
  permission: 'read-supervision',
  impersonal: true,
  input: oneReport,
  async run(context, { id }) {
    const { state } = await findReport(context, id);
    return { state, share: await progressOf(context.tx, id) };
  },
});

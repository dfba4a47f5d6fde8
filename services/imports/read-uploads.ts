import { and, count, eq, gt, inArray, sql } from 'drizzle-orm';
import { z } from 'zod';
import { only } from '@/db/connection';
import { files } from '@/db/schema/files';
import { importProblems, importRows, imports } from '@/db/schema/imports';
import * as f from '@/domain/fields';
import { idTypes, isValidNumber } from '@/domain/identifiers';
import { entryFileName, importStates, rowOutcomes } from '@/domain/imports';
import { listFields, PAGE_SIZE } from '@/domain/listing';
import type { ProblemParams } from '@/domain/refusal';
import { dayOf } from '@/domain/time';
import { findFile } from '../files/store-file';
import { matchesWords, pageOf, when } from '../listing';
import { type Context, defineUseCase } from '../use-case';
import { findUpload, uploadsInScope } from './find-upload';
import { importKinds, kindNamed } from './kinds';
import { personsIn } from './read-row';
import { readReport } from './report';
import { byField } from './stage';
import type { Upload } from './start-run';
import { progressOf } from './progress';

export const uploadFilters = z.object({
  q: listFields.q,
  kind: f
    .choice(
      'importKind',
      importKinds.map(({ name }) => name),
    )
    .orEmpty(),
  state: f.choice('importState', importStates).orEmpty(),
});

export const listUploads = defineUseCase({
  event: 'list-uploads',
  permission: 'read-uploads',
  impersonal: true,
  input: uploadFilters.extend({ page: listFields.page }),
  run({ tx, actor }, { q, kind, state, page }) {
    const { id, createdAt, counts, sender } = imports;
    const conditions = and(
      uploadsInScope(actor),
      matchesWords(q, files.name, sql`${sender} ->> 'name'`),
      when(kind, (name) => eq(imports.kind, name)),
      when(state, (name) => eq(imports.state, name)),
    );
    const columns = {
      id,
      kind: imports.kind,
      state: imports.state,
      createdAt,
      counts,
      sender,
      fileName: files.name,
    };
    return pageOf(
      tx,
      () => tx.select(columns).from(imports).innerJoin(files, eq(files.id, imports.fileId)).where(conditions),
      { sortBy: createdAt, id, order: 'desc', page },
    );
  },
});

/** What the progress bar polls. */
export const readUploadProgress = defineUseCase({
  event: 'read-upload-progress',
  permission: 'read-uploads',
  impersonal: true,
  input: z.object({ id: f.recordId }),
  async run(context, { id }) {
    const { state } = await findUpload(context, id);
    return { state, share: await progressOf(context.tx, id) };
  },
});

export const readUploadReport = defineUseCase({
  event: 'read-upload-report',
  permission: 'read-uploads',
  input: z.object({ id: f.recordId }),
  async run(context, { id }) {
    const { kind, state, counts, returnReason, problem } = await findUpload(context, id);
    context.journal.gave(imports, [{ id }], ['counts', 'problems']);
    const report = await readReport(
      context.tx,
      sql`(select * from import_problems where import_id = ${id})`,
      counts,
    );
    journalRestored(context, report.warnings);
    return { id, kind, state, returnReason, problem, report };
  },
});

export const previewFilters = [...rowOutcomes, 'warnings'] as const;

const withForm = ['licensing', 'representatives', 'carriers'];

/** An upload with one page of its plan. */
export const readUpload = defineUseCase({
  event: 'read-upload',
  permission: 'read-uploads',
  input: z.object({
    id: f.recordId,
    page: listFields.page,
    show: f.choice('rowOutcome', previewFilters).orEmpty(),
  }),
  async run(context, { id, page, show }) {
    const { tx, journal } = context;
    const upload = await findUpload(context, id);
    const kind = kindNamed(upload.kind);
    const ofUpload = eq(importProblems.importId, id);
    const warned = tx
      .select({ row: importProblems.row })
      .from(importProblems)
      .where(and(ofUpload, eq(importProblems.severity, 'warning')));
    const shown = and(
      eq(importRows.importId, id),
      when(show, (filter) =>
        filter === 'warnings' ? inArray(importRows.row, warned) : eq(importRows.outcome, filter),
      ),
    );
    const { row, outcome, recordId, before, after } = importRows;
    const rows = await pageOf(
      tx,
      () => tx.select({ row, outcome, recordId, before, after }).from(importRows).where(shown),
      {
        sortBy: row,
        id: row,
        page,
      },
    );
    const numbers = rows.items.map((item) => item.row);
    const problems = await tx
      .select()
      .from(importProblems)
      .where(and(ofUpload, inArray(importProblems.row, numbers)));
    const items = rows.items.map((item) => ({
      ...item,
      before: item.before && byField(item.before),
      after: byField(item.after),
      problems: problems.filter((problem) => problem.row === item.row),
    }));

    journal.gave(imports, [upload], Object.keys(kind.schema.shape));
    for (const values of items.flatMap((item) => [item.after, item.before ?? {}])) {
      personsIn(kind, values).forEach((person) => journal.concerns(person));
    }
    const fileProblems = await problemsOutsidePlan(context, upload);
    journalRestored(context, fileProblems);
    const file = await findFile(tx, upload.fileId);
    return {
      ...upload,
      file,
      isEntered: withForm.includes(kind.name) && file.name === entryFileName(kind.name),
      letter: upload.letterId ? await findFile(tx, upload.letterId) : null,
      rows: { ...rows, items },
      fileProblems,
      lateRows: await countLateRows(context, upload),
    };
  },
});

/** A warning about restored zeros spells the identifier out. */
function journalRestored({ journal }: Context, problems: { params?: ProblemParams | null }[]): void {
  for (const { params } of problems) {
    const id = String(params?.padded);
    idTypes
      .filter((idType) => isValidNumber(idType, id))
      .forEach((idType) => journal.concerns({ idType, id }));
  }
}

/** Problems with the header, with a skipped row, or of an import by command, which stores no plan. */
function problemsOutsidePlan(
  { tx }: Context,
  { id }: Upload,
): Promise<(typeof importProblems.$inferSelect)[]> {
  const inPlan = sql`exists (select from import_rows r where r.import_id = ${id} and r."row" = import_problems."row")`;
  return tx
    .select()
    .from(importProblems)
    .where(and(eq(importProblems.importId, id), sql`not ${inPlan}`))
    .orderBy(importProblems.severity, importProblems.row)
    .limit(PAGE_SIZE * 2);
}

/** A kind with a legal term derives `due_on`. The term stops when the upload is submitted. */
async function countLateRows({ tx, today }: Context, { id, kind, submittedAt }: Upload): Promise<number> {
  if (!kindNamed(kind).derived?.due_on) return 0;
  const receivedOn = submittedAt ? dayOf(submittedAt) : today;
  const isLate = gt(sql`${receivedOn}::text`, sql`${importRows.after} ->> 'due_on'`);
  const late = and(eq(importRows.importId, id), inArray(importRows.outcome, ['added', 'changed']), isLate);
  return only(await tx.select({ rows: count() }).from(importRows).where(late)).rows;
}

export type UploadView = Awaited<ReturnType<typeof readUpload>>;

import { and, asc, between, eq } from 'drizzle-orm';
import { z } from 'zod';
import { database } from '@/db/connection';
import { importProblems, imports } from '@/db/schema/imports';
import { recordId } from '@/domain/fields';
import { found, Refusal } from '@/domain/refusal';
import { describeProblem, fieldLabel } from '@/messages';
import { type Locale, locales } from '@/messages/catalogue';
import { type Download, tableDownload, tableFormat } from '../files/download';
import { bytesOf, findFile, type StoredFile } from '../files/store-file';
import { EntryDraft } from '../journal/entry-draft';
import { type Context, defineUseCase } from '../use-case';
import { labelledColumns } from './columns';
import { findUpload } from './find-upload';
import { kindNamed } from './kinds';
import { personsIn, rowReader } from './read-row';
import { openFile } from './stage';
import type { Upload } from './start-run';

async function findWhole(context: Context, id: string): Promise<Upload> {
  const upload = await findUpload(context, id);
  if (upload.erasedAt) throw new Refusal('not-found', 'upload-erased');
  return upload;
}

/** Journals everyone whom an uploaded file names, before any part of it leaves. */
async function journalPersons(context: Context, upload: Upload, file: StoredFile): Promise<void> {
  const kind = kindNamed(upload.kind);
  if (!upload.counts) return;
  const read = rowReader(kind);
  const table = await openFile(kind, bytesOf(file), upload.options);
  for await (const { records } of table.records()) {
    const persons = records.flatMap((record) => personsIn(kind, read(record).values));
    if (persons.length === 0) continue;
    const entry = new EntryDraft(context, context.event, { upload: upload.id });
    entry.gave(imports, [upload], ['file']);
    persons.forEach((person) => entry.concerns(person));
    await entry.write(database());
  }
}

/** The file or the signed letter, byte for byte as it came. */
export const downloadOriginal = defineUseCase({
  event: 'download-original',
  permission: 'read-uploads',
  input: z.object({ id: recordId, part: z.enum(['file', 'letter']) }),
  async run(context, { id, part }): Promise<Download> {
    const upload = await findWhole(context, id);
    const table = await findFile(context.tx, upload.fileId);
    const file = part === 'file' ? table : await findFile(context.tx, found(upload.letterId ?? undefined));
    context.journal.gave(imports, [upload], [part]);
    async function* content(): AsyncIterable<Uint8Array> {
      await journalPersons(context, upload, table);
      yield* bytesOf(file).stream();
    }
    return { fileName: file.name, mediaType: 'application/octet-stream', content: content() };
  },
});

async function errorsByRow(
  id: string,
  first: number,
  last: number,
  locale: Locale,
): Promise<Map<number, string>> {
  const { importId, severity, row } = importProblems;
  const problems = await database()
    .select()
    .from(importProblems)
    .where(and(eq(importId, id), eq(severity, 'error'), between(row, first, last)))
    .orderBy(asc(importProblems.column));
  const errors = new Map<number, string>();
  for (const problem of problems) {
    const text = [problem.column, describeProblem(problem, locale)].filter(Boolean).join(': ');
    errors.set(problem.row, [errors.get(problem.row), text].filter(Boolean).join(' '));
  }
  return errors;
}

/** The refused rows as they were sent, with an error column that the import ignores when they come back. */
export const downloadRefusedRows = defineUseCase({
  event: 'download-refused-rows',
  permission: 'read-uploads',
  input: z.object({ id: recordId, format: tableFormat, locale: z.enum(locales) }),
  async run(context, { id, format, locale }): Promise<Download> {
    const upload = await findWhole(context, id);
    const { headers } = found((upload.counts && upload.layout) ?? undefined);
    const file = await findFile(context.tx, upload.fileId);
    context.journal.gave(imports, [upload], ['refusedRows']);

    // A file that came back once already has an error column.
    const isKept = headers.map(({ text }) => !/^(error|грешка)$/i.test(text));
    const kept = <T>(cells: T[]): T[] => cells.filter((_, index) => isKept[index] ?? true);
    const fixed = Object.entries(upload.options.fixed).filter(
      ([name]) => !headers.some(({ column }) => column === name),
    );

    async function* batches(): AsyncIterable<(string | null)[][]> {
      await journalPersons(context, upload, file);
      const table = await openFile(kindNamed(upload.kind), bytesOf(file), upload.options);
      for await (const rows of table.rawRows()) {
        const errors = await errorsByRow(id, rows[0]?.row ?? 0, rows.at(-1)?.row ?? 0, locale);
        yield rows.flatMap(({ row, cells }) => {
          const error = errors.get(row);
          const padded = headers.map((_, index) => cells[index] ?? '');
          return error ? [[...kept(padded), ...fixed.map(([, value]) => value), error]] : [];
        });
      }
    }
    const names = [
      ...kept(headers).map(({ text }) => text),
      ...fixed.map(([name]) => name),
      fieldLabel('error', locale),
    ];
    const columns = names.map((name) => ({ name, type: 'text' as const }));
    return tableDownload(`${upload.kind}-refused`, format, columns, batches());
  },
});

export const downloadTemplate = defineUseCase({
  event: 'download-template',
  permission: 'upload',
  impersonal: true,
  input: z.object({ kind: z.string(), format: tableFormat, locale: z.enum(locales) }),
  async run(_, { kind, format, locale }): Promise<Download> {
    return tableDownload(`${kind}-template`, format, labelledColumns(kindNamed(kind), locale), []);
  },
});

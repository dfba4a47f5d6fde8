import { z } from 'zod';
import { itemisedReports } from '@/db/schema/itemised';
import { Refusal } from '@/domain/refusal';
import { formatTime } from '@/domain/time';
import { codeLabel, describeProblem, fieldLabel, messages } from '@/messages';
import { locales } from '@/messages/catalogue';
import { type Download, tableDownload, tableFormat } from '../files/download';
import { bytesOf } from '../files/store-file';
import { defineUseCase } from '../use-case';
import { findReport, oneReport } from './read-reports';

/** The file, byte for byte as it came. A refused one may hold anything, so only its own insurer gets it back. */
export const downloadReport = defineUseCase({
  event: 'download-itemised',
  permission: 'read-supervision',
  input: oneReport,
  async run(context, { id }): Promise<Download> {
    const report = await findReport(context, id);
    const { state, erasedAt, file } = report;
    if (state !== 'accepted' && !context.actor.insurerId) throw new Refusal('forbidden');
    if (erasedAt) throw new Refusal('not-found', 'upload-erased');
    context.journal.gave(itemisedReports, [report], ['file']);
    return { fileName: file.name, mediaType: 'application/octet-stream', content: bytesOf(file).stream() };
  },
});

/** A table: the verdict, with the file's hash, and then a row for each error. */
export const downloadReceipt = defineUseCase({
  event: 'download-receipt',
  permission: 'read-supervision',
  input: oneReport.extend({ format: tableFormat, locale: z.enum(locales) }),
  async run(context, { id, format, locale }): Promise<Download> {
    const report = await findReport(context, id);
    const { number, state, receivedAt, file, errors } = report;
    context.journal.gave(itemisedReports, [report], ['state', 'errors']);
    const text = messages[locale].itemised;
    const verdict = [
      text.numbered.replace('{number}', String(number)),
      codeLabel('itemisedState', state, locale),
      formatTime(receivedAt),
      file.name,
      `${fieldLabel('sha256', locale)} ${file.sha256}`,
    ];
    const rows = errors.map((error) => [
      String(error.line),
      error.level && codeLabel('itemisedLevel', error.level, locale),
      error.record,
      error.rule,
      describeProblem(error, locale),
    ]);
    const names = [text.line, text.level, text.record, text.rule, text.message];
    const columns = names.map((name) => ({ name, type: 'text' as const }));
    return tableDownload(`receipt-${number}`, format, columns, [
      [[null, null, null, null, verdict.join('; ')]],
      rows,
    ]);
  },
});

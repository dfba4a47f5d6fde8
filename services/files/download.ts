import type { PdfDocument, PdfProperties } from '@/formats/pdf/types';
import { writePdf } from '@/formats/pdf/write-pdf';
import type { Column } from '@/formats/table/types';
import { mediaTypes, type TableFormat, writeTable } from '@/formats/table/write-table';
import { choice } from '@/domain/fields';

/** A file for the caller. Its content is made only as it is read, which is after the use case has committed. */
export interface Download {
  fileName: string;
  mediaType: string;
  content: AsyncIterable<Uint8Array>;
}

export const tableFormat = choice('tableFormat', ['csv', 'xlsx', 'json']);

export function tableDownload(
  name: string,
  format: TableFormat,
  columns: Pick<Column, 'name' | 'type'>[],
  batches: Parameters<typeof writeTable>[2],
): Download {
  return {
    fileName: `${name}.${format}`,
    mediaType: mediaTypes[format],
    content: writeTable(format, columns, batches),
  };
}

export function pdfDownload(
  name: string,
  properties: PdfProperties,
  documents: Iterable<PdfDocument> | AsyncIterable<PdfDocument>,
): Download {
  return { fileName: `${name}.pdf`, mediaType: 'application/pdf', content: writePdf(properties, documents) };
}

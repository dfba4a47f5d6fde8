import PDFDocument from 'pdfkit';
import { FONTS } from './fonts';
import { drawLetter } from './letter';
import { MARGINS } from './sheet';
import type { PdfDocument, PdfProperties } from './types';

/** Streams documents as one PDF. Each starts on a new page, and only one is laid out at a time. */
export async function* writePdf(
  { title, language }: PdfProperties,
  documents: Iterable<PdfDocument> | AsyncIterable<PdfDocument>,
): AsyncIterable<Uint8Array> {
  const pdf = new PDFDocument({
    size: 'A4',
    margins: MARGINS,
    font: FONTS.regular,
    autoFirstPage: false,
    bufferPages: true,
    lang: language,
    displayTitle: true,
    info: { Title: title },
  });
  let isEmpty = true;
  for await (const document of documents) {
    drawLetter(pdf, document);
    isEmpty = false;
    for (let bytes = pdf.read(); bytes; bytes = pdf.read()) yield bytes as Buffer;
  }
  // Readers take a file without pages for a damaged one.
  if (isEmpty) pdf.addPage();
  pdf.end();
  yield* pdf as AsyncIterable<Buffer>;
}

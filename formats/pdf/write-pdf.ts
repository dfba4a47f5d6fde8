import PDFDocument from 'pdfkit';
import { FONTS } from './fonts';
import { drawLetter } from './letter';
import { MARGINS, type Pdf } from './sheet';
import type { PdfDocument, PdfProperties } from './types';

const LETTERS_PER_CACHE = 200;

/**
 * pdfkit keeps the layout of every word that it has set, some 35 kB for each letter's names and numbers.
 * It has no public way to empty that cache, and is four times slower without one.
 */
function forgetWords(pdf: Pdf): void {
  const { _fontFamilies: fonts } = pdf as unknown as {
    _fontFamilies: Record<string, { layoutCache: unknown }>;
  };
  for (const font of Object.values(fonts)) font.layoutCache = Object.create(null);
}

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
  let count = 0;
  for await (const document of documents) {
    drawLetter(pdf, document);
    if (++count % LETTERS_PER_CACHE === 0) forgetWords(pdf);
    for (let bytes = pdf.read(); bytes; bytes = pdf.read()) yield bytes as Buffer;
  }
  // Readers take a file without pages for a damaged one.
  if (count === 0) pdf.addPage();
  pdf.end();
  yield* pdf as AsyncIterable<Buffer>;
}

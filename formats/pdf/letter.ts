import { drawBlock } from './blocks';
import { heightOf, makeRoom, MARGINS, type Pdf, rule, type Text, WIDTH, write, writeAcross } from './sheet';
import type { PdfDocument } from './types';

const HALF = WIDTH / 2;
const PAGE_NUMBER_WIDTH = 50;

function drawHead(pdf: Pdf, { letterhead, reference, addressee, title, subtitle }: PdfDocument): void {
  write(pdf, { text: letterhead.name, style: 'title' });
  write(pdf, { text: letterhead.lines.join('\n'), style: 'small' });
  pdf.y += 6;
  rule(pdf, 'heavy');
  pdf.y += 22;
  if (reference || addressee) {
    writeAcross(pdf, [
      { text: reference?.join('\n') ?? '', style: 'body', width: HALF - 20 },
      { text: addressee?.join('\n') ?? '', style: 'strong', x: HALF, width: HALF },
    ]);
    pdf.y += 22;
  }
  write(pdf, { text: title, style: 'title' });
  if (subtitle) write(pdf, { text: subtitle, style: 'label' });
  pdf.y += 12;
}

function drawSignature(pdf: Pdf, lines: string[]): void {
  const signature: Text = { text: lines.join('\n'), style: 'body', x: HALF, width: HALF };
  pdf.y += 14;
  makeRoom(pdf, heightOf(pdf, signature));
  write(pdf, signature);
}

function drawFooters(pdf: Pdf, footer: string): void {
  const { start, count } = pdf.bufferedPageRange();
  // A stated height keeps pdfkit from starting a page for text below the margin.
  const oneLine = { height: 12, ellipsis: true };
  const width = WIDTH - PAGE_NUMBER_WIDTH;
  for (let page = 0; page < count; page++) {
    pdf.switchToPage(start + page);
    const y = pdf.page.height - MARGINS.bottom + 24;
    const number = `${page + 1} / ${count}`;
    pdf.y = y;
    write(pdf, { text: footer, style: 'small', width }, oneLine);
    pdf.y = y;
    write(pdf, { text: number, style: 'small', x: width, width: PAGE_NUMBER_WIDTH, align: 'right' }, oneLine);
  }
}

/** Lays one document out from a new page, and lets go of its pages. */
export function drawLetter(pdf: Pdf, document: PdfDocument): void {
  pdf.addPage();
  drawHead(pdf, document);
  for (const block of document.body) drawBlock(pdf, block);
  if (document.signature) drawSignature(pdf, document.signature);
  drawFooters(pdf, document.footer ?? '');
  pdf.flushPages();
}

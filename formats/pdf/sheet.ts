import { FONTS } from './fonts';

export type Pdf = PDFKit.PDFDocument;

/** A4, in points. */
export const MARGINS = { top: 56, right: 56, bottom: 72, left: 68 };
export const WIDTH = 595.28 - MARGINS.left - MARGINS.right;
const BOTTOM = 841.89 - MARGINS.bottom;
export const PAGE_ROOM = BOTTOM - MARGINS.top;

const INK = '#111111';
const GREY = '#555555';

const STYLES = {
  title: { font: FONTS.bold, size: 14, colour: INK },
  heading: { font: FONTS.bold, size: 11, colour: INK },
  body: { font: FONTS.regular, size: 10, colour: INK },
  strong: { font: FONTS.bold, size: 10, colour: INK },
  label: { font: FONTS.regular, size: 10, colour: GREY },
  cell: { font: FONTS.regular, size: 9, colour: INK },
  columnHeading: { font: FONTS.bold, size: 8.5, colour: INK },
  small: { font: FONTS.regular, size: 8, colour: GREY },
};

export interface Text {
  text: string;
  style: keyof typeof STYLES;
  /** From the left margin. */
  x?: number;
  width?: number;
  align?: 'left' | 'right' | 'center';
}

/** Control and direction marks have no glyph, or would reorder what the reader sees. */
function printable(text: string): string {
  return text
    .normalize('NFC')
    .replace(/\r\n?/g, '\n')
    .replace(/[^\P{Cc}\n]/gu, ' ')
    .replace(/\p{Cf}/gu, '');
}

function select(pdf: Pdf, { style, width = WIDTH, align }: Text): PDFKit.Mixins.TextOptions {
  pdf.font(STYLES[style].font).fontSize(STYLES[style].size);
  return { width, align, lineGap: 2 };
}

export function heightOf(pdf: Pdf, text: Text): number {
  return pdf.heightOfString(printable(text.text), select(pdf, text));
}

/** Writes at the current height and moves down, on to further pages if it must. */
export function write(pdf: Pdf, text: Text, options: PDFKit.Mixins.TextOptions = {}): void {
  pdf.fillColor(STYLES[text.style].colour);
  pdf.text(printable(text.text), MARGINS.left + (text.x ?? 0), pdf.y, { ...select(pdf, text), ...options });
}

/** Writes texts side by side, and moves below the longest, which may end on a later page. */
export function writeAcross(pdf: Pdf, texts: Text[]): void {
  const { y } = pdf;
  const first = lastPage(pdf);
  let end = { page: first, y };
  for (const text of texts) {
    pdf.switchToPage(first);
    pdf.y = y;
    const pages = lastPage(pdf);
    write(pdf, text);
    const page = lastPage(pdf) > pages ? lastPage(pdf) : first;
    if (page > end.page || (page === end.page && pdf.y > end.y)) end = { page, y: pdf.y };
  }
  pdf.switchToPage(end.page);
  pdf.y = end.y;
}

function lastPage(pdf: Pdf): number {
  const { start, count } = pdf.bufferedPageRange();
  return start + count - 1;
}

/** Starts a new page unless `height` fits on this one, and says whether it did. */
export function makeRoom(pdf: Pdf, height: number): boolean {
  if (pdf.y + height <= BOTTOM) return false;
  pdf.addPage();
  return true;
}

export function rule(pdf: Pdf, weight: 'light' | 'heavy'): void {
  pdf.lineWidth(weight === 'heavy' ? 0.8 : 0.4).strokeColor(weight === 'heavy' ? INK : '#bbbbbb');
  pdf
    .moveTo(MARGINS.left, pdf.y)
    .lineTo(MARGINS.left + WIDTH, pdf.y)
    .stroke();
}

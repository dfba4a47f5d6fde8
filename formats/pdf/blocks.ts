import { heightOf, makeRoom, PAGE_ROOM, type Pdf, rule, type Text, WIDTH, write, writeAcross } from './sheet';
import type { Block, Fact, TableColumn } from './types';

const GAP = 10;
const PADDING = 4;
const LABEL_WIDTH = WIDTH * 0.38;
/** Enough for a table's header and first row, so that a heading never ends a page. */
const ROOM_AFTER_HEADING = 90;

/** A row stays on one page, unless it is so long that moving it would leave most of a page empty. */
function roomFor(pdf: Pdf, cells: Text[]): number {
  const height = Math.max(...cells.map((cell) => heightOf(pdf, cell))) + 2 * PADDING;
  return Math.min(height, PAGE_ROOM / 2);
}

function drawRow(pdf: Pdf, cells: Text[], weight: 'light' | 'heavy'): void {
  pdf.y += PADDING;
  writeAcross(pdf, cells);
  pdf.y += PADDING - 2;
  rule(pdf, weight);
}

function drawFacts(pdf: Pdf, facts: Fact[]): void {
  for (const [label, value] of facts) {
    const cells: Text[] = [
      { text: label, style: 'label', width: LABEL_WIDTH - GAP },
      { text: value, style: 'body', x: LABEL_WIDTH, width: WIDTH - LABEL_WIDTH },
    ];
    makeRoom(pdf, roomFor(pdf, cells));
    drawRow(pdf, cells, 'light');
  }
}

function drawTable(pdf: Pdf, columns: TableColumn[], rows: string[][]): void {
  const shares = (some: TableColumn[]): number => some.reduce((sum, { width = 1 }) => sum + width, 0);
  const unit = (WIDTH + GAP) / shares(columns);
  const cellsOf = (texts: string[], style: Text['style']): Text[] =>
    columns.map(({ width = 1, align }, index) => ({
      text: texts[index] ?? '',
      x: shares(columns.slice(0, index)) * unit,
      width: width * unit - GAP,
      style,
      align,
    }));
  const headings = columns.map(({ heading }) => heading);
  const header = cellsOf(headings, 'columnHeading');

  makeRoom(pdf, roomFor(pdf, header) + roomFor(pdf, cellsOf(rows[0] ?? [], 'cell')));
  drawRow(pdf, header, 'heavy');
  for (const row of rows) {
    const cells = cellsOf(row, 'cell');
    if (makeRoom(pdf, roomFor(pdf, cells))) drawRow(pdf, header, 'heavy');
    drawRow(pdf, cells, 'light');
  }
}

export function drawBlock(pdf: Pdf, block: Block): void {
  if ('heading' in block) {
    const heading: Text = { text: block.heading, style: 'heading' };
    if (!makeRoom(pdf, heightOf(pdf, heading) + ROOM_AFTER_HEADING)) pdf.y += PADDING;
    write(pdf, heading);
    pdf.y += 2;
    return;
  }
  if ('paragraph' in block) write(pdf, { text: block.paragraph, style: 'body' });
  else if ('note' in block) write(pdf, { text: block.note, style: 'small' });
  else if ('facts' in block) drawFacts(pdf, block.facts);
  else drawTable(pdf, block.columns, block.rows);
  pdf.y += GAP;
}

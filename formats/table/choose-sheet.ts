import { Refusal } from '@/domain/refusal';
import type { Grid, Sheet } from './grid';
import { findHeader, type Header, type Recogniser } from './header';

export interface ChosenSheet {
  sheet: Sheet;
  header: Header;
  names: string[];
  /** The other visible sheets that hold data. */
  unread: string[];
}

/** The sheet asked for, or the visible one whose header matches best. Of equals, the first with data wins. */
export async function chooseSheet(grid: Grid, recognise: Recogniser, wanted?: string): Promise<ChosenSheet> {
  const isWorkbook = grid.encoding === null;
  const names: string[] = [];
  const withData: string[] = [];
  let best: { sheet: Sheet; header: Header; score: number } | undefined;
  for await (const sheet of grid.sheets()) {
    if (isWorkbook) names.push(sheet.name);
    if (!sheet.hidden && sheet.head.length > 0) withData.push(sheet.name);
    if (isWorkbook && wanted ? sheet.name !== wanted : sheet.hidden) continue;
    const header = findHeader(grid.format === 'json' ? sheet.head.slice(0, 1) : sheet.head, recognise);
    if (!header) continue;
    const score = header.known + (sheet.head.some(({ row }) => row > header.row) ? 0.5 : 0);
    if (!best || score > best.score) best = { sheet, header, score };
  }
  if (isWorkbook && wanted && !names.includes(wanted)) {
    throw new Refusal('invalid', 'unknown-sheet', { sheet: wanted, sheets: names.join(', ') });
  }
  if (!best) throw new Refusal('invalid', 'empty-table');
  const { sheet, header } = best;
  return { sheet, header, names, unread: withData.filter((name) => name !== sheet.name) };
}

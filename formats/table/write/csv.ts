import { unmistakable } from '../cells/numbers';
import { guard } from '../text/formula-guard';
import type { ColumnType } from '../types';
import { exactSofiaTime } from './sofia-time';
import { DECIMAL, ISO_DAY, type Batches, type Heading } from './types';

/** Bulgarian Excel needs the mark to take UTF-8, parts cells by semicolons, and has a decimal comma. */
export async function* writeCsv(columns: Heading[], batches: Batches): AsyncGenerator<Uint8Array> {
  yield Buffer.from(`\uFEFF${line(columns.map(({ name }) => textCell(name)))}`);
  for await (const rows of batches) {
    const lines = rows.map((row) => line(columns.map(({ type }, index) => cell(type, row[index] ?? ''))));
    yield Buffer.from(lines.join(''));
  }
}

function line(cells: string[]): string {
  return `${cells.join(';')}\r\n`;
}

function cell(type: ColumnType, value: string): string {
  if ((type === 'amount' || type === 'integer') && DECIMAL.test(value)) {
    return unmistakable(value).replace('.', ',');
  }
  if (type !== 'date' && type !== 'time') return textCell(value);
  const wall = type === 'time' ? exactSofiaTime(value) : undefined;
  return wall ? `${dotted(wall.slice(0, 10))} ${wall.slice(11)}` : textCell(dotted(value));
}

function dotted(day: string): string {
  return day.replace(ISO_DAY, '$3.$2.$1');
}

/** Commas and tabs are quoted too: an Excel set to part cells by them could find a formula after one. */
function textCell(value: string): string {
  const text = guard(value);
  return /[";,\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

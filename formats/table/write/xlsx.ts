import { Zip, ZipDeflate } from 'fflate';
import { Refusal } from '@/domain/refusal';
import { EXACT_DIGITS, unmistakable } from '../cells/numbers';
import type { ColumnType } from '../types';
import { toSerial } from '../workbook/number-format';
import { exactSofiaTime } from './sofia-time';
import { DECIMAL, ISO_DAY, type Batches, type Heading, type Values } from './types';
import { FIXED_PARTS, SHEET_END, SHEET_PATH, sheetStart, STYLE } from './xlsx-parts';

/** Excel has 1,048,576 rows, and the header takes one. */
const MAX_RECORDS = 1_048_575;
/** fflate writes no Zip64, and would store a larger size wrongly without a word. */
const MAX_SHEET_BYTES = 4_000_000_000;
const MAX_WIDTH = 60;

const LOOKS: Record<ColumnType, { style: number; width: number }> = {
  text: { style: STYLE.text, width: 20 },
  identifier: { style: STYLE.text, width: 14 },
  choice: { style: STYLE.text, width: 10 },
  date: { style: STYLE.date, width: 10 },
  time: { style: STYLE.time, width: 19 },
  amount: { style: STYLE.amount, width: 16 },
  integer: { style: STYLE.integer, width: 10 },
  flag: { style: STYLE.general, width: 8 },
};

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' };
/** What XML cannot hold, and an underscore that would be read as the start of such an escape. */
const ESCAPED = /[&<>]|_(?=x[0-9a-f]{4})|[^\t\n -\uFFFD]/gi;

export async function* writeXlsx(columns: Heading[], batches: Batches): AsyncGenerator<Uint8Array> {
  const packed: Uint8Array[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    packed.push(chunk);
  });
  const addPart = (path: string): ZipDeflate => {
    const part = new ZipDeflate(path, { level: 3 });
    zip.add(part);
    return part;
  };
  for (const [path, xml] of Object.entries(FIXED_PARTS)) addPart(path).push(Buffer.from(xml), true);
  const sheet = addPart(SHEET_PATH);
  let size = 0;
  for await (const xml of sheetXml(columns, batches)) {
    const bytes = Buffer.from(xml);
    checkFitsArchive((size += bytes.length));
    sheet.push(bytes);
    yield* packed.splice(0);
  }
  sheet.push(Buffer.from(SHEET_END), true);
  zip.end();
  yield* packed;
}

async function* sheetXml(columns: Heading[], batches: Batches): AsyncGenerator<string> {
  const letters = columns.map((_, index) => columnLetters(index));
  const rowXml = (row: number, cells: string[]): string =>
    `<row r="${row}">${cells.map((cell, index) => cell && `<c r="${letters[index]}${row}" ${cell}</c>`).join('')}</row>`;
  const start = (sample: Values[]): string =>
    sheetStart(columns.map((column, index) => look(column, index, sample))) +
    rowXml(
      1,
      columns.map(({ name }) => textCell(name, STYLE.header)),
    );

  let written = 0;
  for await (const rows of batches) {
    if (rows.length === 0) continue;
    checkFitsExcel(written + rows.length);
    if (written === 0) yield start(rows);
    yield rows
      .map((row) =>
        rowXml(
          ++written + 1,
          columns.map(({ type }, index) => cell(type, row[index] ?? '')),
        ),
      )
      .join('');
  }
  if (written === 0) yield start([]);
}

function columnLetters(index: number): string {
  const last = String.fromCharCode(65 + (index % 26));
  return index < 26 ? last : columnLetters(Math.floor(index / 26) - 1) + last;
}

function look({ name, type }: Heading, index: number, sample: Values[]): { style: number; width: number } {
  const { style, width } = LOOKS[type];
  const longest = sample.reduce((most, row) => Math.max(most, row[index]?.length ?? 0), name.length);
  return { style, width: Math.min(MAX_WIDTH, Math.max(width, longest) + 2) };
}

/** A cell's XML from its attributes on. */
function cell(type: ColumnType, value: string): string {
  if (value === '') return '';
  if (type === 'flag' && (value === 'true' || value === 'false'))
    return `t="b"><v>${value === 'true' ? 1 : 0}</v>`;
  const number = toNumber(type, value);
  if (number !== undefined) return `s="${LOOKS[type].style}"><v>${number}</v>`;
  return textCell(type === 'amount' ? unmistakable(value) : value, STYLE.text);
}

/** The number that stands for the value, if Excel can hold it exactly. */
function toNumber(type: ColumnType, value: string): string | number | undefined {
  if (type === 'amount' || type === 'integer') {
    return DECIMAL.test(value) && value.replace(/\D/g, '').length <= EXACT_DIGITS ? value : undefined;
  }
  if (type === 'date') return ISO_DAY.test(value) ? toSerial(value) : undefined;
  const wall = type === 'time' ? exactSofiaTime(value) : undefined;
  return wall ? toSerial(wall) : undefined;
}

function textCell(value: string, style: number): string {
  const text = value.replace(
    ESCAPED,
    (found) => ENTITIES[found] ?? `_x${found.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`,
  );
  return `s="${style}" t="inlineStr"><is><t xml:space="preserve">${text}</t></is>`;
}

export function checkFitsExcel(records: number): void {
  if (records > MAX_RECORDS)
    throw new Refusal('too-large', 'too-many-rows-for-excel', { limit: MAX_RECORDS });
}

export function checkFitsArchive(bytes: number): void {
  if (bytes > MAX_SHEET_BYTES)
    throw new Refusal('too-large', 'too-large-for-excel', { limit: MAX_SHEET_BYTES });
}

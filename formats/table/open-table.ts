import type { Limits } from '@/domain/config';
import { excerpt, Refusal } from '@/domain/refusal';
import { faultOf } from './cells/read-cell';
import { chooseSheet } from './choose-sheet';
import { withoutFooter, type BodyBatch } from './footer';
import { characters, type Row, type Sheet } from './grid';
import { findHeader, recogniser } from './header';
import { matchColumns, toField, type Field } from './match-columns';
import { openGrid } from './open-grid';
import { RecordReader } from './record-reader';
import { hasCurrencyMarks, surveyHabits } from './survey';
import type { ByteSource, Column, Layout, ReadOptions, RecordBatch, RowProblem } from './types';

export interface Table {
  layout: Layout;
  records(): AsyncIterable<RecordBatch>;
  /** The data rows as text under `layout.headers`. Written out and read again, they give the same values. */
  rawRows(): AsyncIterable<{ row: number; cells: string[] }[]>;
}

const BATCH_ROWS = 250;
const BATCH_CHARACTERS = 2_000_000;

/** Finds the format, the sheet and the header. The rows are read anew each time they are asked for. */
export async function openTable(source: ByteSource, columns: Column[], options: ReadOptions): Promise<Table> {
  const recognise = recogniser(columns, options.mapping);
  const grid = await openGrid(source, options.limits, (rows) => findHeader(rows, recognise)?.known ?? 0);
  const { sheet, header, names, unread } = await chooseSheet(grid, recognise, options.sheet);
  const sample = sheet.head.filter(({ row }) => row > header.row);
  const { headers, fields, problems } = matchColumns(header, sample, columns, recognise, options);

  const body = (): AsyncIterable<BodyBatch> => {
    const batches = rowsBelow(header, sheet, options.limits);
    return grid.format === 'json' ? batches : withoutFooter(batches, fields);
  };
  for (const column of absent(columns, fields)) {
    const amounts = fields.filter((field) => field.column.currencyColumn === column.name);
    if (amounts.length > 0 && (await hasCurrencyMarks(body(), amounts))) fields.push(toField(column));
  }
  // An empty JSON array has no keys, and lacks nothing.
  const missing = headers.length > 0 ? absent(columns, fields).filter(({ required }) => required) : [];
  const reader = new RecordReader(fields, headers.length, () => surveyHabits(body(), fields));

  return {
    layout: {
      format: grid.format,
      encoding: grid.encoding,
      sheets: names,
      sheet: names.length > 0 ? sheet.name : null,
      headerRow: header.row,
      headers,
      present: fields.map(({ column }) => column.name),
      problems: [...problems, ...layoutProblems(header.row, missing, fields, unread)],
    },
    async *records() {
      for await (const { rows, skipped, progress } of body()) {
        if (rows.length > 0 || progress === 1)
          yield { records: await reader.records(rows), skipped, progress };
      }
    },
    async *rawRows() {
      for await (const { rows } of body()) if (rows.length > 0) yield await reader.texts(rows);
    },
  };
}

function absent(columns: Column[], fields: Field[]): Column[] {
  return columns.filter((column) => !fields.some((field) => field.column === column));
}

function layoutProblems(row: number, missing: Column[], fields: Field[], unread: string[]): RowProblem[] {
  const problems = missing.map(({ name }): RowProblem => {
    return { row, column: name, severity: 'error', code: 'missing-column', params: { column: name } };
  });
  for (const { column, fixed = '', read } of fields) {
    if (!faultOf(read(fixed))) continue;
    const params = { column: column.name, value: excerpt(fixed) };
    problems.push({ row, column: column.name, severity: 'error', code: 'unreadable-fixed-value', params });
  }
  if (unread.length > 0) {
    const params = { sheets: unread.join(', ') };
    problems.push({ row, column: null, severity: 'warning', code: 'sheets-not-read', params });
  }
  return problems;
}

/** The rows under the header, in batches bounded both in rows and in characters. */
async function* rowsBelow(header: Row, sheet: Sheet, limits: Limits): AsyncGenerator<BodyBatch> {
  let batch: Row[] = [];
  let size = 0;
  let count = 0;
  for await (const { rows, progress } of sheet.rows()) {
    for (const row of rows) {
      if (row.row <= header.row) continue;
      if (++count > limits.LIMIT_RECORDS) {
        throw new Refusal('too-large', 'too-many-records', { limit: limits.LIMIT_RECORDS });
      }
      size += characters(row) + row.cells.length;
      if (batch.push(row) < BATCH_ROWS && size < BATCH_CHARACTERS) continue;
      yield { rows: batch, skipped: [], progress };
      batch = [];
      size = 0;
    }
  }
  yield { rows: batch, skipped: [], progress: 1 };
}

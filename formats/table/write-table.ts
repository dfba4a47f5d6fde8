import { writeCsv } from './write/csv';
import { writeJson } from './write/json';
import type { Batches, Heading } from './write/types';
import { writeXlsx } from './write/xlsx';

export type TableFormat = 'csv' | 'xlsx' | 'json';

export const mediaTypes: Record<TableFormat, string> = {
  csv: 'text/csv; charset=utf-8',
  xlsx: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
  json: 'application/json',
};

const writers = { csv: writeCsv, xlsx: writeXlsx, json: writeJson };

/** Streams rows of canonical text, with times in UTC, as a file that `openTable` reads back unchanged. */
export function writeTable(
  format: TableFormat,
  columns: Heading[],
  batches: Batches,
): AsyncIterable<Uint8Array> {
  return writers[format](columns, batches);
}

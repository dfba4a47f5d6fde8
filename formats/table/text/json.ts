import type { Limits } from '@/domain/config';
import { Refusal } from '@/domain/refusal';
import { openSheet, toRow, tooManyColumns, type Cell, type Grid, type Row, type RowBatch } from '../grid';
import { decode, Undecodable, type TextFile } from './encoding';
import { JsonParser, type JsonItem } from './json-parser';

/** The keys of all objects make a header in row 0, and the objects are rows from 1. */
export async function openJson(file: TextFile, limits: Limits): Promise<Grid> {
  const keys = new Set<string>();
  for await (const { items } of readItems(file, limits)) {
    for (const { row, fields } of items) {
      for (const key of fields.keys()) keys.add(key);
      if (keys.size > limits.LIMIT_COLUMNS) throw tooManyColumns(row, limits);
      if (row > limits.LIMIT_RECORDS) {
        throw new Refusal('too-large', 'too-many-records', { limit: limits.LIMIT_RECORDS });
      }
    }
  }
  const header = [...keys];
  const rowOf = ({ row, fields }: JsonItem): Row | [] => {
    const cells = header.map((key): Cell => fields.get(key) ?? '');
    return toRow(row, cells, limits) ?? [];
  };
  const sheet = await openSheet(async function* (): AsyncGenerator<RowBatch> {
    yield { rows: [{ row: 0, cells: header }], progress: 0 };
    for await (const { items, progress } of readItems(file, limits)) {
      yield { rows: items.flatMap(rowOf), progress };
    }
  });
  return { format: 'json', encoding: file.encoding, sheets: () => [sheet] };
}

async function* readItems(
  file: TextFile,
  limits: Limits,
): AsyncGenerator<{ items: JsonItem[]; progress: number }> {
  const parser = new JsonParser(limits);
  try {
    for await (const { text, progress } of decode(file)) yield { items: parser.write(text), progress };
  } catch (error) {
    throw error instanceof Undecodable ? error.at(parser.row, file.encoding) : error;
  }
  parser.end();
}

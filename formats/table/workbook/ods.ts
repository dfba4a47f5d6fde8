import type { Limits } from '@/domain/config';
import { Refusal } from '@/domain/refusal';
import { firstChunk } from '../bytes';
import { fillHead, type Grid, type Row, type RowBatch, type Sheet } from '../grid';
import type { ByteSource } from '../types';
import { OdsReader, type OdsSheet, type Run } from './ods-reader';
import { walkXml } from './xml';
import type { Parts } from './zip';

const BATCH_ROWS = 2000;

/** All sheets are in one part, so listing them takes one pass over it. */
export async function openOds(parts: Parts, limits: Limits): Promise<Grid> {
  const content = parts.get('content.xml');
  if (!content) throw new Refusal('invalid', 'not-a-table');
  const manifest = parts.get('meta-inf/manifest.xml');
  if (manifest && (await firstChunk(manifest)).includes('encryption-data')) {
    throw new Refusal('invalid', 'workbook-encrypted');
  }
  return {
    format: 'ods',
    encoding: null,
    async *sheets(): AsyncGenerator<Sheet> {
      let head: Row[] = [];
      let full = false;
      for await (const { sheet, rows, closed } of readSheets(content, limits)) {
        full ||= fillHead(head, rows);
        if (!closed) continue;
        yield { ...sheet, head, rows: () => rowsOf(sheet.index, content, limits) };
        head = [];
        full = false;
      }
    },
  };
}

async function* rowsOf(index: number, content: ByteSource, limits: Limits): AsyncGenerator<RowBatch> {
  for await (const { sheet, rows, closed, progress } of readSheets(content, limits)) {
    if (sheet.index !== index) continue;
    yield { rows, progress };
    if (closed) return;
  }
}

async function* readSheets(
  content: ByteSource,
  limits: Limits,
): AsyncGenerator<RowBatch & { sheet: OdsSheet; closed: boolean }> {
  const reader = new OdsReader(limits);
  for await (const progress of walkXml(content, reader, limits)) {
    for (const { sheet, runs, closed } of reader.take()) {
      for (const rows of expand(runs)) yield { sheet, rows, progress, closed: false };
      if (closed) yield { sheet, rows: [], progress, closed };
    }
  }
}

function* expand(runs: Run[]): Generator<Row[]> {
  const rows: Row[] = [];
  for (const { row, cells, times } of runs) {
    for (let offset = 0; offset < times; offset += 1) {
      if (rows.push({ row: row + offset, cells }) === BATCH_ROWS) yield rows.splice(0);
    }
  }
  yield rows;
}

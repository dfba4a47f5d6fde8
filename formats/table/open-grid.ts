import type { Limits } from '@/domain/config';
import { Refusal } from '@/domain/refusal';
import { firstChunk, wholeFile } from './bytes';
import type { Grid, Row } from './grid';
import { openCsv } from './text/csv';
import { decodeStart, detectEncoding } from './text/encoding';
import { openJson } from './text/json';
import type { ByteSource } from './types';
import { openOds } from './workbook/ods';
import { openXls } from './workbook/xls';
import { openXlsx } from './workbook/xlsx';
import { openZip } from './workbook/zip';

const ZIP_SIGNATURE = '504b0304';
const COMPOUND_FILE_SIGNATURE = 'd0cf11e0';
const OTHER_DOCUMENT = /^\s*(%PDF-|\{\\rtf|<[?!]|<(html|table|meta|div)\b|```)/i;
const JSON_START = /^\s*(\[\s*([{[\]"]|$)|\{\s*["}])/;

/** Tells the format by the content. `countKnown` says how many columns the best header among some rows names. */
export async function openGrid(
  source: ByteSource,
  limits: Limits,
  countKnown: (rows: Row[]) => number,
): Promise<Grid> {
  const start = await firstChunk(source);
  const signature = start.toString('hex', 0, 4);
  if (signature === ZIP_SIGNATURE) return openPacked(await readWorkbook(source, limits), limits);
  if (signature === COMPOUND_FILE_SIGNATURE) return openXls(await readWorkbook(source, limits), limits);
  if (source.size > limits.LIMIT_TEXT_FILE_BYTES) {
    throw new Refusal('too-large', 'text-file-too-large', { limit: limits.LIMIT_TEXT_FILE_BYTES });
  }
  if (OTHER_DOCUMENT.test(new TextDecoder().decode(start))) throw new Refusal('invalid', 'not-a-table');
  const file = { source, encoding: await detectEncoding(source, start) };
  const text = decodeStart(start, file.encoding);
  return JSON_START.test(text) ? openJson(file, limits) : openCsv(file, text, limits, countKnown);
}

function readWorkbook(source: ByteSource, limits: Limits): Promise<Buffer> {
  const limit = limits.LIMIT_WORKBOOK_BYTES;
  if (source.size > limit) throw new Refusal('too-large', 'workbook-too-large', { limit });
  return wholeFile(source);
}

async function openPacked(file: Buffer, limits: Limits): Promise<Grid> {
  const parts = await openZip(file, limits);
  if (parts.has('xl/workbook.xml')) return openXlsx(parts, limits);
  if (parts.has('content.xml')) return openOds(parts, limits);
  throw new Refusal('invalid', parts.has('encrypted-package') ? 'workbook-encrypted' : 'not-a-table');
}

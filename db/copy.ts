import { pipeline } from 'node:stream/promises';
import type { Database } from './connection';

const ESCAPES: Record<string, string> = { '\\': '\\\\', '\t': '\\t', '\n': '\\n', '\r': '\\r' };
const SPECIAL = /[\\\t\n\r]/;

function copyText(value: unknown): string {
  if (value === null || value === undefined) return '\\N';
  if (typeof value === 'number' || typeof value === 'boolean') return String(value);
  if (value instanceof Date) return value.toISOString();
  const text = typeof value === 'object' ? JSON.stringify(value) : String(value);
  return SPECIAL.test(text) ? text.replace(/[\\\t\n\r]/g, (character) => ESCAPES[character] ?? '') : text;
}

type Rows = unknown[][];

function copyLines(rows: Rows): string {
  let text = '';
  for (const row of rows) {
    for (let at = 0; at < row.length; at++) text += at > 0 ? `\t${copyText(row[at])}` : copyText(row[at]);
    text += '\n';
  }
  return text;
}

/** Loads batches of rows with one `COPY`, which takes in one while the next is made. An object goes in as JSON. */
export async function copyRows(
  { $client: client }: Database,
  table: string,
  columns: string[],
  batches: Iterable<Rows> | AsyncIterable<Rows>,
): Promise<void> {
  async function* lines(): AsyncIterable<string> {
    for await (const rows of batches) yield copyLines(rows);
  }
  await pipeline(lines, await client`copy ${client(table)} (${client(columns)}) from stdin`.writable());
}

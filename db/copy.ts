import { pipeline } from 'node:stream/promises';
import type { Database } from './connection';

const ESCAPES: Record<string, string> = { '\\': '\\\\', '\t': '\\t', '\n': '\\n', '\r': '\\r' };
const SPECIAL = /[\\\t\n\r]/;

function copyText(value: unknown): string {
  if (value === null || value === undefined) return '\\N';
  if (value instanceof Date) return value.toISOString();
  const text = typeof value === 'object' ? JSON.stringify(value) : String(value);
  return SPECIAL.test(text) ? text.replace(/[\\\t\n\r]/g, (character) => ESCAPES[character] ?? '') : text;
}

type Rows = unknown[][];

/** Loads batches of rows with one `COPY`, which takes in one while the next is made. An object goes in as JSON. */
export async function copyRows(
  { $client: client }: Database,
  table: string,
  columns: string[],
  batches: Iterable<Rows> | AsyncIterable<Rows>,
): Promise<void> {
  async function* lines(): AsyncIterable<string> {
    for await (const rows of batches) yield rows.map((row) => `${row.map(copyText).join('\t')}\n`).join('');
  }
  await pipeline(lines, await client`copy ${client(table)} (${client(columns)}) from stdin`.writable());
}

import { finished } from 'node:stream/promises';
import type { Database } from './connection';

const ESCAPES: Record<string, string> = { '\\': '\\\\', '\t': '\\t', '\n': '\\n', '\r': '\\r' };
const SPECIAL = /[\\\t\n\r]/;

function copyText(value: unknown): string {
  if (value === null || value === undefined) return '\\N';
  if (value instanceof Date) return value.toISOString();
  const text = typeof value === 'object' ? JSON.stringify(value) : String(value);
  return SPECIAL.test(text) ? text.replace(/[\\\t\n\r]/g, (character) => ESCAPES[character] ?? '') : text;
}

/** Loads rows with `COPY`. An object goes in as JSON. */
export async function copyRows(
  db: Database,
  table: string,
  columns: string[],
  rows: unknown[][],
): Promise<void> {
  if (rows.length === 0) return;
  const { $client: client } = db;
  const text = rows.map((row) => row.map(copyText).join('\t')).join('\n');
  const stream = await client`copy ${client(table)} (${client(columns)}) from stdin`.writable();
  await finished(stream.end(`${text}\n`));
}

import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { buffer } from 'node:stream/consumers';
import iconv from 'iconv-lite';
import { database } from '@/db/connection';
import { openZip } from '@/formats/table/workbook/zip';
import { config } from '@/services/config';

export async function allTables() {
  const rows = await database().$client<{ name: string }[]>`
    select oid::regclass::text as name from pg_class
    where relkind in ('r', 'p') and not relispartition
      and relnamespace::regnamespace::text not in ('pg_catalog', 'information_schema')`;
  return rows.map(({ name }) => name);
}

async function* withParts(place: string, content: Buffer): AsyncGenerator<[string, Buffer]> {
  yield [place, content];
  if (content.toString('latin1', 0, 4) !== 'PK\x03\x04') return;
  for (const part of (await openZip(content, config())).values())
    yield [`${place}:packed`, await buffer(part.stream())];
}

/** Every table of every schema as `COPY` gives it, every stored file whole, and every file of the data folder. */
async function* dump(): AsyncGenerator<[string, Buffer]> {
  const client = database().$client;
  for (const table of await allTables())
    yield [table, await buffer(await client.unsafe(`copy (table ${table}) to stdout`).readable())];
  const stored = await client<{ content: Buffer }[]>`
    select string_agg(content, '' order by position) as content from file_chunks group by file_id`;
  for (const { content } of stored) yield* withParts('file_chunks', content);
  for (const file of readdirSync(config().DATA_DIR, { recursive: true, withFileTypes: true }))
    if (file.isFile()) yield* withParts(file.name, readFileSync(path.join(file.parentPath, file.name)));
}

/** The places that hold any of the words: as text or in hex, in either case, in each encoding that an upload may have. */
export async function placesNaming(...words: string[]): Promise<string[]> {
  const spellings = words
    .flatMap((word) => [word, word.toLowerCase(), word.toUpperCase()])
    .flatMap((word) =>
      ['utf8', 'windows-1251', 'utf16-le', 'utf16-be'].map((name) => iconv.encode(word, name)),
    )
    .flatMap((bytes) => [bytes, Buffer.from(bytes.toString('hex'))]);
  const places = new Set<string>();
  for await (const [place, content] of dump())
    if (spellings.some((bytes) => content.includes(bytes))) places.add(place);
  return [...places].sort();
}

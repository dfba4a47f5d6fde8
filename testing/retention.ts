import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { buffer } from 'node:stream/consumers';
import iconv from 'iconv-lite';
import { database } from '@/db/connection';
import { config } from '@/services/config';
import { runJob } from '@/services/jobs/run-job';
import { approveReport } from '@/services/retention/approve-report';
import { readRetention } from '@/services/retention/read-retention';
import { operator } from '@/services/use-case';
import { person } from './callers';
import { at } from './policies';

/** The database erases nothing ahead of its own clock, so these tests live in the past. */
export const TODAY = '2024-06-03';

const registrar = person('registrar');

export async function latestRun() {
  const { runs } = await readRetention(registrar, {});
  return runs.find(({ state }) => state !== 'done') ?? runs[0]!;
}

let minute = 0;

/** Each call is a minute later than the last, so that runs have an order. */
export async function runJobOn(day = TODAY) {
  const time = new Date(++minute * 60_000).toISOString().slice(11, 16);
  await at(`${day}T${time}`, () => runJob(operator('command'), { name: 'retention' }));
  return latestRun();
}

export async function approve(day = TODAY) {
  const run = await runJobOn(day);
  if (run.state === 'waiting') await at(day, () => approveReport(registrar, { id: run.id }));
  return run;
}

/** The whole road: report, approval, erasure. */
export async function retain(day = TODAY) {
  return (await approve(day)).state === 'empty' ? latestRun() : runJobOn(day);
}

export async function allTables() {
  const rows = await database().$client<{ name: string }[]>`
    select oid::regclass::text as name from pg_class
    where relkind = 'r' and relnamespace::regnamespace::text not in ('pg_catalog', 'information_schema')`;
  return rows.map(({ name }) => name);
}

/** Every table of every schema as `COPY` gives it, and every file of the data folder. */
async function dump(): Promise<Map<string, Buffer>> {
  const places = new Map<string, Buffer>();
  for (const table of await allTables())
    places.set(table, await buffer(await database().$client.unsafe(`copy ${table} to stdout`).readable()));
  for (const file of readdirSync(config().DATA_DIR, { recursive: true, withFileTypes: true }))
    if (file.isFile()) places.set(file.name, readFileSync(path.join(file.parentPath, file.name)));
  return places;
}

/** The places that hold any of the words: as text or in hex, in either case, in each encoding that an upload may have. */
export async function placesNaming(...words: string[]): Promise<string[]> {
  const spellings = words
    .flatMap((word) => [word, word.toLowerCase(), word.toUpperCase()])
    .flatMap((word) =>
      ['utf8', 'windows-1251', 'utf16-le', 'utf16-be'].map((name) => iconv.encode(word, name)),
    )
    .flatMap((bytes) => [bytes, Buffer.from(bytes.toString('hex'))]);
  const places = [...(await dump())].filter(([, content]) =>
    spellings.some((bytes) => content.includes(bytes)),
  );
  return places.map(([name]) => name).sort();
}

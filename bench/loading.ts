import { randomUUID } from 'node:crypto';
import { createReadStream, createWriteStream } from 'node:fs';
import path from 'node:path';
import { pipeline } from 'node:stream/promises';
import postgres, { type Sql } from 'postgres';
import { runCommand, seconds, type Site } from './measure';

export async function withSql<T>({ url }: Site, work: (sql: Sql) => Promise<T>): Promise<T> {
  const sql = postgres(url, { max: 1, onnotice: () => undefined });
  try {
    return await work(sql);
  } finally {
    await sql.end();
  }
}

export async function writeFileOf({ folder }: Site, lines: Iterable<string>): Promise<string> {
  const file = path.join(folder, `${randomUUID()}.csv`);
  await pipeline(lines, createWriteStream(file));
  return file;
}

/** Only a superuser can do this to a register. */
export async function emptyTable(bench: Site, table: string): Promise<void> {
  await withSql(bench, (sql) =>
    sql.unsafe(`set session_replication_role = replica; truncate ${table} cascade`),
  );
}

/** The baseline of an import: a bare `COPY` into an empty table with the same columns and indexes, and no foreign keys or triggers. */
export function timeCopy(
  bench: Site,
  { table, columns, file }: { table: string; columns: string[]; file: string },
): Promise<number> {
  return withSql(bench, async (sql) => {
    await sql.unsafe(`
      create table baseline (like ${table} including all excluding constraints);
      alter table baseline alter change_id set default 0, alter changed_at set default now()`);
    await sql`checkpoint`;
    const took = await seconds(async () =>
      pipeline(
        createReadStream(file),
        await sql`copy baseline (${sql(columns)}) from stdin (format csv, header)`.writable(),
      ),
    );
    await sql`drop table baseline`;
    await sql`checkpoint`;
    return took;
  });
}

type Counts = Record<string, number>;

/** The real command, with validation, history and the journal. It must report these counts, or this many added. */
export async function timeImport(
  bench: Site,
  kind: string,
  file: string,
  expected: number | Counts,
  ...options: string[]
): ReturnType<typeof runCommand> {
  // An installed command has been run before, so its compiled sources are cached.
  await runCommand(bench, ['import', '--help']);
  const imported = await runCommand(bench, ['import', kind, file, '--json', ...options]);
  const reported = JSON.parse(imported.output) as Counts;
  const counts = Object.entries(typeof expected === 'number' ? { added: expected } : expected);
  if (counts.some(([name, count]) => reported[name] !== count)) throw new Error(imported.output);
  return imported;
}

import { createReadStream, createWriteStream } from 'node:fs';
import path from 'node:path';
import { pipeline } from 'node:stream/promises';
import postgres from 'postgres';
import { addDays } from '@/domain/time';
import { cycle, inventEik } from '@/services/demo/invent';
import { type Bench, judge, type Result, runCommand, seconds } from './measure';

const COLUMNS = ['eik', 'name', 'licence_number', 'licence_kind', 'valid_from', 'valid_to', 'address'];

function* carrierLines(count: number): Iterable<string> {
  yield `${COLUMNS.join(',')}\n`;
  for (let index = 0; index < count; index++) {
    // A real file is in no order that suits an index.
    const serial = (index * 7919) % 1_000_000;
    const from = addDays('2016-01-01', serial % 3650);
    const name = `${cycle(['Пример', 'Образец', 'Макет', 'Еталон', 'Скица'], serial)} Транс ${serial} ООД`;
    const kind = cycle(['community', 'national', 'taxi'], serial);
    yield `${inventEik(serial)},${name},Д-${index},${kind},${from},${addDays(from, 3652)},"ул. Автогарска ${serial % 200}, ет. 2"\n`;
  }
}

/** The import, validated and with history, against a bare `COPY` of the same file into a table with the same indexes. */
export async function benchCarriers(bench: Bench, count: number): Promise<Result> {
  const file = path.join(bench.folder, 'carriers.csv');
  await pipeline(carrierLines(count), createWriteStream(file));
  const sql = postgres(bench.url, { max: 1, onnotice: () => undefined });
  try {
    await sql.unsafe(`
      set session_replication_role = replica; truncate carriers cascade; reset session_replication_role;
      create table baseline (like carriers including indexes including defaults);
      alter table baseline alter change_id set default 0, alter changed_at set default now()`);
    await sql`checkpoint`;
    const baseline = await seconds(async () =>
      pipeline(
        createReadStream(file),
        await sql`copy baseline (${sql(COLUMNS)}) from stdin (format csv, header)`.writable(),
      ),
    );
    await sql`drop table baseline`;
    await sql`checkpoint`;

    // An installed command has been run before, so its compiled sources are cached.
    await runCommand(bench, ['import', '--help']);
    const imported = await runCommand(bench, ['import', 'carriers', file, '--json']);
    if ((JSON.parse(imported.output) as { added: number }).added !== count) throw new Error(imported.output);
    return judge(`import ${count.toLocaleString('en')} carriers`, imported, baseline, 4);
  } finally {
    await sql.end();
  }
}

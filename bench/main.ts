import { mkdtemp, rm, chmod } from 'node:fs/promises';
import { cpus, tmpdir, totalmem } from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { openEmbeddedDatabase } from '@/db/embedded';
import { migrateDatabase } from '@/db/migrate';
import { benchCarriers } from './import-carriers';
import { benchItemised } from './import-itemised';
import { benchMovements } from './import-movements';
import { benchSweep } from './sweep';
import type { Bench, Result } from './measure';

const { values, positionals } = parseArgs({
  options: { quick: { type: 'boolean', default: false } },
  allowPositionals: true,
});

const benchmarks: Record<string, (bench: Bench) => Promise<Result[]>> = {
  carriers: async (bench) => [
    await benchCarriers(bench, 100_000),
    ...(values.quick ? [] : [await benchCarriers(bench, 1_000_000)]),
  ],
  movements: async (bench) => [await benchMovements(bench, 100_000)],
  itemised: (bench) => benchItemised(bench, values.quick ? 10_000 : 100_000),
  sweep: (bench) => benchSweep(bench, 1_000_000),
};

const folder = await mkdtemp(path.join(tmpdir(), 'guarantee-fund-bench-'));
await chmod(folder, 0o711);
const server = await openEmbeddedDatabase(folder);

try {
  await migrateDatabase(server.url);
  const bench: Bench = { folder, url: server.url };
  console.log(
    `${cpus().length} × ${cpus()[0]?.model}, ${Math.round(totalmem() / 2 ** 30)} GiB, Node.js ${process.version}`,
  );
  const results = [];
  for (const [name, measure] of Object.entries(benchmarks))
    if (positionals.length === 0 || positionals.includes(name)) results.push(...(await measure(bench)));
  console.table(results);
  if (results.some(({ verdict }) => verdict === 'missed')) process.exitCode = 1;
} finally {
  await server.release();
  await rm(folder, { recursive: true, force: true });
}

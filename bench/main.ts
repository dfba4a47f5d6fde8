import { mkdtemp, rm, chmod } from 'node:fs/promises';
import { cpus, tmpdir, totalmem } from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { openEmbeddedDatabase } from '@/db/embedded';
import { migrateDatabase } from '@/db/migrate';
import { benchCarriers } from './import-carriers';
import type { Bench } from './measure';

const { values } = parseArgs({ options: { quick: { type: 'boolean', default: false } } });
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
  for (const size of values.quick ? [100_000] : [100_000, 1_000_000])
    results.push(await benchCarriers(bench, size));
  console.table(results);
  if (results.some(({ verdict }) => verdict === 'missed')) process.exitCode = 1;
} finally {
  await server.release();
  await rm(folder, { recursive: true, force: true });
}

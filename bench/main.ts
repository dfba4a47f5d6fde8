import { cpus, totalmem } from 'node:os';
import { parseArgs } from 'node:util';
import { benchCarriers } from './import-carriers';
import { benchItemised } from './import-itemised';
import { benchMovements } from './import-movements';
import { benchVehicles } from './import-vehicles';
import { benchLists } from './lists';
import { benchJournal } from './journal';
import type { Bench, Result } from './measure';
import { benchDuringImport, benchRequests } from './requests';
import { openSites } from './sites';
import { benchStorage } from './storage';
import { benchSweep } from './sweep';

const benchmarks: Record<string, (bench: Bench) => Promise<Result[]>> = {
  carriers: async (bench) => [await benchCarriers(bench, bench.national ? 1_000_000 : 100_000)],
  vehicles: (bench) => benchVehicles(bench, bench.national ? 1_000_000 : 100_000),
  movements: async (bench) => [await benchMovements(bench, 100_000)],
  itemised: (bench) => benchItemised(bench, bench.national ? 100_000 : 10_000),
  journal: (bench) => benchJournal(bench, bench.national ? 1_000_000 : 100_000),
  sweep: (bench) => benchSweep(bench, 1_000_000),
  requests: benchRequests,
  lists: benchLists,
  storage: benchStorage,
  // Last, since it doubles the population's vehicles.
  'during-import': benchDuringImport,
};

const { values, positionals } = parseArgs({
  options: { national: { type: 'boolean' }, quick: { type: 'boolean' }, keep: { type: 'string' } },
  allowPositionals: true,
});
const unknown = positionals.find((name) => !(name in benchmarks));
if (unknown) {
  console.error(`There is no benchmark ${unknown}. Choose from: ${Object.keys(benchmarks).join(', ')}.`);
  process.exit(2);
}

const national = !!values.national && !values.quick;
const sites = await openSites(values.keep);
try {
  console.log(
    `${cpus().length} × ${cpus()[0]?.model}, ${Math.round(totalmem() / 2 ** 30)} GiB, Node.js ${process.version}`,
  );
  for (const [name, measure] of Object.entries(benchmarks)) {
    if (positionals.length > 0 && !positionals.includes(name)) continue;
    const results = await sites.temporary((site) => measure({ ...site, national, lasting: sites.lasting }));
    if (results.length > 0) console.table(results);
    if (results.some(({ verdict }) => verdict === 'missed')) process.exitCode = 1;
  }
} finally {
  await sites.close();
}

import { statfs } from 'node:fs/promises';
import { withSql } from './loading';
import { type Bench, runCommand, type Site } from './measure';

const NATIONAL_VEHICLES = 4_400_000;

/** Tables and indexes, and the room that the database's log and its sorts need meanwhile. */
const DISK_BYTES_PER_VEHICLE = 9000;

/** The size that the benchmarks of this run hold the product to. */
export function fullSize({ national }: Bench): number {
  return national ? NATIONAL_VEHICLES : 200_000;
}

async function checkDisk({ folder }: Site, vehicles: number): Promise<void> {
  const { bavail, bsize } = await statfs(folder);
  const [free, needed] = [bavail * bsize, vehicles * DISK_BYTES_PER_VEHICLE];
  const gib = (bytes: number): string => `${(bytes / 2 ** 30).toFixed(1)} GiB`;
  if (free < needed)
    throw new Error(`${vehicles} vehicles need ${gib(needed)}, and ${folder} has ${gib(free)} free.`);
}

async function has(site: Site, rows: string): Promise<boolean> {
  return (await withSql(site, (sql) => sql.unsafe(`select from ${rows} limit 1`))).length > 0;
}

/**
 * A site with a generated population, as it would be in service: sealed, swept and vacuumed.
 * One that is already there is used again, and one that was interrupted is finished.
 */
export async function population(bench: Bench, vehicles: number): Promise<Site> {
  const site = await bench.lasting(`population_${vehicles}`);
  async function step(...args: string[]): Promise<void> {
    const { seconds, peakMib } = await runCommand(site, args);
    console.log(`${args.join(' ')}: ${seconds.toFixed(0)} s, ${peakMib.toFixed(0)} MiB`);
  }
  if (!(await has(site, 'vehicles'))) {
    await checkDisk(site, vehicles);
    await step('generate', '--vehicles', String(vehicles));
  }
  if (!(await has(site, 'uninsured_sweeps'))) {
    await step('job', 'run', 'seal-journal');
    await withSql(site, (sql) => sql`vacuum`);
    await step('job', 'run', 'uninsured-sweep');
    await step('job', 'run', 'fold-tallies');
    await withSql(site, async (sql) => {
      await sql`vacuum analyze`;
      await sql`checkpoint`;
    });
  }
  return site;
}

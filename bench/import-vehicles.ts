import { rm } from 'node:fs/promises';
import { emptyTable, timeCopy, timeImport, withSql } from './loading';
import { type Bench, judge, type Result } from './measure';
import { changesOfAWeek, writeKeyedFile, writeVehiclesFile } from './vehicles-file';

/** MVR's first snapshot, into an empty register, and then the next week's. One `COPY` is the baseline of both. */
export async function benchVehicles(bench: Bench, count: number): Promise<Result[]> {
  await emptyTable(bench, 'vehicles');
  const keyed = await writeKeyedFile(bench, count);
  const first = await writeVehiclesFile(bench, count);
  const next = await writeVehiclesFile(bench, count, 'next');

  const baseline = await timeCopy(bench, { table: 'vehicles', ...keyed });
  const loaded = await timeImport(bench, 'vehicles', first, count);
  // Within a week, autovacuum and the checkpointer have done this.
  await withSql(bench, async (sql) => {
    await sql`vacuum analyze vehicles, vehicle_plates`;
    await sql`checkpoint`;
  });
  const compared = await timeImport(bench, 'vehicles', next, changesOfAWeek(count), '--snapshot');

  await emptyTable(bench, 'vehicles');
  await Promise.all([keyed.file, first, next].map((file) => rm(file)));
  return [
    judge(`import ${count.toLocaleString('en')} vehicles`, loaded, baseline, 3, 2),
    judge('the same snapshot again, 1% changed', compared, baseline, 2, 1),
  ];
}

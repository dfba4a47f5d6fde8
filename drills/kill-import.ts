import assert from 'node:assert/strict';
import { readFile } from 'node:fs/promises';
import { runCommand, seconds } from '@/bench/measure';
import { writeVehiclesFile } from '@/bench/vehicles-file';
import { killWorkerWriting } from './kill-inside';
import type { Drill } from './stage';
import { until } from './until';

const VEHICLES = 30_000;

export const killImport: Drill = {
  async run(stage) {
    const { site, portal, sql } = stage;
    const added = await runCommand(site, ['client', 'add', 'MVR (invented)', '--role', 'mvr', '--json']);
    const { key } = JSON.parse(added.output) as { key: string };
    const upload = await fetch(`${portal.url}/api/v1/uploads?kind=vehicles`, {
      method: 'POST',
      headers: { authorization: `Bearer ${key}` },
      body: await readFile(await writeVehiclesFile(site, VEHICLES)),
    });
    assert.equal(upload.status, 202);
    const { id } = (await upload.json()) as { id: string };

    await killWorkerWriting(stage, 'vehicles');
    const isApplied = async (): Promise<boolean> =>
      (await sql`select from imports where id = ${id} and state = 'applied'`).length > 0;
    const took = await seconds(() => until('the import was applied', isApplied, 120));

    const [stored] = await sql`
      select count(*)::int as vehicles, max(version) as version,
        (select count(*)::int from changes where import_id = ${id}) as changes
      from vehicles`;
    assert.deepEqual({ ...stored }, { vehicles: VEHICLES, version: 1, changes: 1 });
    return `Killed while writing to the register. ${VEHICLES} vehicles were sent, and ${took.toFixed(1)} s later ${stored?.vehicles} were stored, by one change.`;
  },
};

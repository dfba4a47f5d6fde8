import { beforeAll, describe, expect, it } from 'vitest';
import { database } from '@/db/connection';
import { isValidNumber } from '@/domain/identifiers';
import { visitor } from '@/domain/permissions';
import { dayOf } from '@/domain/time';
import { withDatabase } from '@/testing/database';
import { verify } from '@/testing/journal';
import { lookUpClass } from '../bonus-malus/look-up-class';
import { now } from '../clock';
import { checkCover } from '../cover/check-cover';
import { loadTable } from '../demo/load-table';
import { claimInstallation, installationMode } from '../installation';
import { readPolicy } from '../policies/read-policy';
import { operator } from '../use-case';
import { generate } from './generate';
import { Storyteller } from './invent-stories';
import { prepareSetting } from './setting';

const run = (statement: string) => database().$client.unsafe(statement);
const command = operator('command');

describe('in an empty installation', () => {
  withDatabase();
  const keys = () =>
    run(`select pg_get_indexdef(indexrelid) from pg_index join pg_class c on c.oid = indexrelid
         where relnamespace = 'public'::regnamespace and not relispartition and indisvalid
         union all select conname || pg_get_constraintdef(oid) from pg_constraint where contype = 'f' order by 1`);
  let keysBefore: unknown;
  let held: Awaited<ReturnType<typeof generate>>;
  beforeAll(async () => {
    await claimInstallation('live');
    keysBefore = [...(await keys())];
    held = await generate(command, { vehicles: 2000, seed: 'a' });
  });

  it('invents the vehicles asked for, about as many policies, and leaves every index and key in place', async () => {
    expect(held.vehicles).toBe(2000);
    expect(held.policies / 2000).toBeCloseTo(1, 1);
    expect(Math.min(held.claims, held.offences)).toBeGreaterThan(10);
    expect([...(await keys())]).toEqual(keysBefore);
  });

  it('writes a journal that seals and verifies', async () => {
    expect(await verify()).toMatchObject({ fault: null, checked: held.journalEntries + 1 });
    expect(held.journalEntries).toBeGreaterThanOrEqual(2000);
  });

  it('names a change of the same time for every record', async () => {
    for (const table of [
      'vehicles',
      'policies',
      'policy_parties',
      'stickers',
      'claims',
      'claim_movements',
      'offences',
    ])
      expect(
        await run(
          `select from ${table} r where not exists (select from changes where (id, at) = (r.change_id, r.changed_at))`,
        ),
      ).toHaveLength(0);
    expect(await run(`select from record_versions where table_name = 'policies'`)).not.toHaveLength(0);
  });

  it.each(['6', '5'])('gives policies that the lookups find, in their class %s', async (stored) => {
    const [row] = await run(`
      select o.policy_id, o.plate, id_type, identifier from policy_objects o join policy_parties p on p.object_id = o.id
      where bonus_malus_class = '${stored}' and cover @> now() order by lower(cover) desc limit 1`);
    const { policy_id: id, plate, id_type: idType, identifier } = row!;
    const caller = { actor: visitor, door: 'api', address: '192.0.2.1' } as const;
    expect(await checkCover(caller, { plate })).toMatchObject({ insured: true });
    expect(await lookUpClass(caller, { idType, id: identifier, plate })).toMatchObject({ class: stored });
    expect(await readPolicy(command, { id, purpose: 'test' })).toMatchObject({ status: 'in-force' });
  });

  it('tells the same stories for a seed, in the shares of the national fleet', async () => {
    const setting = await prepareSetting(dayOf(now()));
    const tell = (seed: string, size = 50) => [...new Storyteller(setting, size, seed).batches(1000)].flat();
    expect(tell('a')).toEqual(tell('a'));
    expect(tell('b')).not.toEqual(tell('a'));

    const stories = tell('a', 20_000);
    const cars = stories.filter(({ vehicle }) => vehicle.kind === 'car');
    const share = (isCounted: (story: (typeof cars)[number]) => boolean) =>
      cars.filter(isCounted).length / cars.length;
    expect(Math.abs(cars.length / 20_000 - 3_300_860 / 4_441_818)).toBeLessThan(0.015);
    expect(Math.abs(share(({ vehicle }) => vehicle.fuel === 'diesel') - 1_606_487 / 3_300_860)).toBeLessThan(
      0.015,
    );
    expect(Math.abs(share(({ vehicle }) => vehicle.make === 'Opel') - 284_804 / 3_300_860)).toBeLessThan(
      0.015,
    );
    expect(new Set(stories.map(({ vehicle }) => vehicle.plate)).size).toBe(20_000);
    expect(stories.filter(({ owner }) => !isValidNumber(owner.idType, owner.id))).toEqual([]);
  });

  it('is served, but takes neither a second population nor the demo', async () => {
    await claimInstallation('live');
    expect(await installationMode()).toBe('generated');
    await expect(generate(command, { vehicles: 1, seed: 'b' })).rejects.toMatchObject({
      code: 'already-generated',
    });
    await expect(claimInstallation('demo')).rejects.toMatchObject({ code: 'already-generated' });
  });
});

describe('in an installation with real data', () => {
  withDatabase();

  it('refuses, and writes nothing', async () => {
    await claimInstallation('live');
    await loadTable('exempt-vehicles', [{ country: 'AT', category: 'Военни' }]);
    await expect(generate(command, { vehicles: 1, seed: 'a' })).rejects.toMatchObject({
      code: 'holds-real-data',
    });
    expect(await installationMode()).toBe('live');
    expect(await run('select from insurers')).toHaveLength(0);
  });
});

import { beforeAll, expect, it } from 'vitest';
import { database } from '@/db/connection';
import { withDatabase } from '@/testing/database';
import { generate } from './generate/generate';
import { searchRegisters } from './home/search-registers';
import { listPolicies } from './policies/list-policies';
import { readStickerStock } from './stickers/read-stock';
import { foldTallies } from '@/db/tallies';
import { summariseUninsured } from './uninsured/summarise';
import { runSweep } from './uninsured/sweep';
import { operator } from './use-case';
import { searchVehicles } from './vehicles/search-vehicles';

withDatabase();
const staff = operator('command');
beforeAll(() => generate(staff, { vehicles: 1030, seed: 'lists' }));

const run = (statement: string) => database().$client.unsafe(statement);
const column = async (statement: string) => (await run(statement).values()).flat();
const idsOf = ({ items }: { items: { id: string }[] }) => items.map(({ id }) => id);

it('bookmarks lead through every row once, forwards and back, also among rows that sort alike', async () => {
  const all = await column(`select id from vehicles where region = 'SOF' order by changed_at desc, id desc`);
  const pages = [await searchVehicles(staff, { region: 'SOF' })];
  while (pages.length * 25 < all.length) {
    const { page, bookmarks } = pages.at(-1)!;
    pages.push(await searchVehicles(staff, { region: 'SOF', page: page + 1, bookmark: bookmarks!.next }));
  }
  expect(pages.flatMap(idsOf)).toEqual(all);
  for (const page of pages) expect(page).toMatchObject({ total: all.length, totalIsExact: true });

  const bookmark = pages.at(-1)!.bookmarks!.previous;
  expect(await searchVehicles(staff, { region: 'SOF', page: pages.length - 1, bookmark })).toEqual(
    pages.at(-2),
  );
  expect(await searchVehicles(staff, { region: 'SOF', page: pages.length - 1 })).toEqual(pages.at(-2));
});

it('counts a thousand rows from the page on, and all of them for a page past the end', async () => {
  expect(await searchVehicles(staff, {})).toMatchObject({ total: 1000, totalIsExact: false });
  expect(await searchVehicles(staff, { page: 3 })).toMatchObject({ total: 1030, totalIsExact: true });
  expect(await searchVehicles(staff, { page: 99 })).toMatchObject({
    items: [],
    total: 1030,
    totalIsExact: true,
  });
});

it.each(['nonsense', 'after~yesterday noon~1', 'before~2026-01-01~no-uuid'])(
  'refuses the bookmark %s',
  (bookmark) =>
    expect(searchVehicles(staff, { page: 2, bookmark })).rejects.toMatchObject({
      fields: [{ field: 'bookmark', code: 'bad-value' }],
    }),
);

it('lists expired policies by their end, the latest first', async () => {
  const first = await listPolicies(staff, { status: 'expired' });
  const second = await listPolicies(staff, { status: 'expired', cursor: first.next });
  expect([first, second].flatMap(idsOf)).toEqual(
    await column(
      'select id from policies where ends_at <= now() and terminated_at is null order by ends_at desc, id desc limit 50',
    ),
  );
});

it('finds the latest policies of a name that many bear', async () => {
  await run(`
    select set_config('guarantee_fund.change', '1', true); set local session_replication_role = replica;
    update policy_parties set name = 'Иван Примеров' where address is not null`).simple();
  const { policies } = await searchRegisters(staff, { q: 'ИВАН примеров', purpose: 'test' });
  expect(idsOf({ items: policies })).toEqual(
    await column('select id from policies order by starts_at desc limit 25'),
  );
});

it('tallies equal the rows that they count, before and after they are folded', async () => {
  await runSweep();
  const [[inUse, withdrawn] = []] = await run(
    'select (count(*) - count(withdrawal))::int, count(withdrawal)::int from stickers',
  ).values();
  const [open] = await column('select count(*)::int from uninsured_cases');
  const tallied = async () => {
    const { ranges } = await readStickerStock(staff, {});
    const sum = (name: 'inUse' | 'withdrawn') => ranges.reduce((total, range) => total + range[name], 0);
    return [sum('inUse'), sum('withdrawn'), (await summariseUninsured(staff, {})).counts];
  };
  expect(Math.min(withdrawn, open)).toBeGreaterThan(0);
  expect(await tallied()).toEqual([inUse, withdrawn, { open }]);
  await Promise.all([foldTallies(), foldTallies()]);
  expect(await tallied()).toEqual([inUse, withdrawn, { open }]);
  expect(await run('select from tallies group by table_name, sort having count(*) > 1')).toHaveLength(0);
});

import { closeDatabase } from '@/db/connection';
import { inventEik } from '@/services/demo/invent';
import { runSweep } from '@/services/uninsured/sweep';
import { emptyTable, timeImport, withSql, writeFileOf } from './loading';
import { type Bench, judge, type Result, seconds } from './measure';

/** Art. 23(1), and nothing else: no former plates, no doubtful matches, no counts, no cases. */
const BARE_QUERY = `
  select v.id, v.plate, v.vin from vehicles v
  where not v.stopped and not v.deregistered_uninsured and v.ended_on is null and (v."group" is null or v."group" !~ '[бд]')
    and not exists (
      select from policy_objects o where o.vehicle_key = v.vehicle_key and o.is_liability and o.cover @> now())`;

const CHANGE = `
  select set_config('guarantee_fund.change', (select max(id) from changes)::text, true),
         set_config('guarantee_fund.change_time', now()::text, true);`;

/**
 * One policy for each vehicle, of which one in twenty has run out. One chassis number in fifty is short,
 * one vehicle in twenty-three has had another plate, and one policy in five thousand has a mistyped chassis number.
 */
function registers(count: number): string {
  return `${CHANGE}
    set local session_replication_role = replica;
    create temp table fleet as
    select n, 'B' || n as plate, upper(left(md5(n::text), case when n % 50 = 1 then 10 else 17 end)) as vin,
           md5('policy' || n)::uuid as policy_id,
           now() + (1 + n % 360) * case when n % 20 = 7 then -1 else 1 end * interval '1 day' as ends_at
    from generate_series(1, ${count}) n;
    insert into vehicles (vehicle_key, plate, vin, kind, region, stopped, "group")
    select case when length(vin) < 17 then vin || '/' || plate else vin end, plate, vin, 'car',
           (array['SOF', 'PDV', 'VAR', 'BGS', 'RSE', 'SZR', 'VID'])[1 + n % 7], n % 97 = 0, case when n % 89 = 0 then 'д' end
    from fleet;
    insert into vehicle_plates (vehicle_id, plate, worn_to)
    select id, 'A' || substr(plate, 2), '2020-01-01' from vehicles where substr(plate, 2)::int % 23 = 0;
    insert into policies (id, insurer_id, number, origin, kind, starts_at, ends_at)
    select policy_id, (select id from insurers where insurer_code = '92'), n, 'past', '1', ends_at - interval '1 year', ends_at
    from fleet;
    insert into policy_objects (policy_id, vin, plate, is_liability, cover)
    select policy_id, case when n % 5000 = 2 then reverse(vin) else vin end, plate, true,
           tstzrange(ends_at - interval '1 year', ends_at)
    from fleet order by ends_at`;
}

/** A day's worth of policies run out and are not renewed. */
const NEXT_DAY = `${CHANGE}
  update policy_objects set cover = tstzrange(lower(cover), now())
  where cover @> now() and upper(cover) < now() + interval '1 day'`;

/** The job, as a running worker does it, against the bare query. The cases that are then open must be the vehicles that the query finds. */
async function timeSweep(bench: Bench, work: string): Promise<Result> {
  const [baseline, found] = await withSql(bench, async (sql) => {
    await sql`vacuum analyze`;
    await sql`checkpoint`;
    // As the sweep has them.
    await sql`set jit = off`;
    await sql`set work_mem = '128MB'`;
    const { length } = await sql.unsafe(BARE_QUERY);
    return [await seconds(() => sql.unsafe(BARE_QUERY)), length];
  });
  const swept = { seconds: await seconds(runSweep), peakMib: process.resourceUsage().maxRSS / 1024 };
  const [open] = await withSql(
    bench,
    (sql) => sql<{ count: number }[]>`select count(*)::int from uninsured_cases where closed_at is null`,
  );
  if (open?.count !== found)
    throw new Error(`${open?.count} cases are open for ${found} uninsured vehicles.`);
  return judge(work, swept, baseline, 3);
}

export async function benchSweep(bench: Bench, count: number): Promise<Result[]> {
  const insurer = `country,identification_code,name,insurer_code\nBG,${inventEik(92)},Образец,92\n`;
  await timeImport(bench, 'insurers', await writeFileOf(bench, [insurer]), 1);
  await emptyTable(bench, 'vehicles, policies');
  await withSql(bench, (sql) => sql.unsafe(registers(count)));
  Object.assign(process.env, { DATA_DIR: bench.folder, DATABASE_URL: bench.url });

  const vehicles = `${count.toLocaleString('en')} vehicles`;
  try {
    const first = await timeSweep(bench, `first sweep of ${vehicles}`);
    await withSql(bench, (sql) => sql.unsafe(NEXT_DAY));
    return [first, await timeSweep(bench, `nightly sweep of ${vehicles}`)];
  } finally {
    await closeDatabase();
  }
}

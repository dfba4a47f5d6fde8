import { sql } from 'drizzle-orm';
import { only, query } from '@/db/connection';
import type { Settings } from '@/domain/settings';
import type { ProvinceCount } from '@/domain/uninsured';
import type { Context } from '../use-case';
import { keysOf } from '../vehicles/find-vehicle';
import { at, hasShortVin, needsCover, objectsOfVehicle } from './matching';

interface Counts {
  registered: number;
  uninsured: number;
  newCases: number;
  provinces: ProvinceCount[];
}

/** Counts the vehicles without cover, and leaves those that need a new case in the temporary table `uninsured`. */
export async function findUninsured(
  { tx, now, today }: Context,
  { caseRestDays }: Settings,
): Promise<Counts> {
  const isRunning = sql`o.cover @> ${at(now)}`;
  await tx.execute(sql`
    create temp table uninsured on commit drop as
    select v.id, v.vehicle_key, v.vin, v.plate, v.plate_passed, v.region, v.changed_at from vehicles v
    where ${needsCover(today)}
      and not exists (select from policy_objects o where o.vehicle_key = v.vehicle_key and o.is_liability and ${isRunning})`);
  await tx.execute(sql`
    delete from uninsured v where ${hasShortVin} and exists (select from ${objectsOfVehicle} where ${isRunning})`);

  const provinces = await query<ProvinceCount>(
    tx,
    sql`select region, sum(registered)::int as registered, sum(uninsured)::int as uninsured from (
          select region, count(*) as registered, 0 as uninsured from vehicles v where ${needsCover(today)} group by region
          union all select region, 0, count(*) from uninsured group by region) counts
        group by region order by region`,
  );

  await tx.execute(sql`analyze uninsured (id)`);
  // A closed case keeps the next one away while its policy stands or, if MVR or a person closed it, for a time.
  // Live and closed cases are read in one statement, since issuing and annulling turn one into the other.
  await tx.execute(sql`
    delete from uninsured v using uninsured_cases c
    where c.vehicle_id = v.id and (
      c.closed_at is null
      or (select upper(o.cover) > ${at(now)} and exists (select from (${keysOf(sql`v`)}) keys where keys.vehicle_key = o.vehicle_key)
          from policy_objects o where o.id = c.object_id and o.is_liability)
      or c.ground in ('not-in-reply', 'decided') and c.closed_at > ${at(now)} - ${caseRestDays}::int * interval '1 day'
        and (c.ground = 'decided' or c.closed_at >= v.changed_at))`);
  const { newCases } = only(
    await query<{ newCases: number }>(tx, sql`select count(*)::int as "newCases" from uninsured`),
  );

  const total = (name: 'registered' | 'uninsured'): number =>
    provinces.reduce((sum, one) => sum + one[name], 0);
  return { registered: total('registered'), uninsured: total('uninsured'), newCases, provinces };
}

import { and, eq, inArray, isNull, sql } from 'drizzle-orm';
import { database } from '@/db/connection';
import { uninsuredCases, uninsuredSweeps } from '@/db/schema/uninsured';
import { vehicles } from '@/db/schema/vehicles';
import type { Caller } from '@/domain/permissions';
import { found } from '@/domain/refusal';
import { addDays, type Day } from '@/domain/time';
import { atTime } from '../clock';
import { advanceCases } from '../uninsured/advance-cases';
import { deliverReply } from '../uninsured/deliver-reply';
import { holdCase } from '../uninsured/hold-case';
import { needsCover } from '../uninsured/matching';
import { acknowledgeMvrFile } from '../uninsured/mvr-files';
import { prepareNotices, recordSending } from '../uninsured/notify-owners';
import { releaseDeregistrations } from '../uninsured/release-deregistrations';
import { requestOwners } from '../uninsured/request-owners';
import { runSweep } from '../uninsured/sweep';
import { operator } from '../use-case';
import { lapsedOn, openingPolicies, policyRow, RENEWAL_DAYS_AGO, renewals } from './country-cover';
import { countryFleet } from './country-fleet';
import { demoFleet, type DemoVehicle } from './fleet';
import { loadTable, tableOf } from './load-table';
import { ownerRows } from './owner-rows';

const FIRST_SWEEP_DAYS_AGO = 39;

const HOLDS = [
  ['objection', 'Собственикът твърди, че е продал автомобила.'],
  ['returned', 'Пощата отбеляза: непознат на адреса.'],
  ['proof', 'Получено е копие от полица, издадена в друга държава.'],
] as const;

function feed(fleet: readonly DemoVehicle[], isDeregistered = false): Promise<void> {
  return loadTable(
    'vehicles',
    fleet.map(({ plate, vin, kind, region }) => ({
      plate,
      vin,
      kind,
      region,
      deregistered_uninsured: String(isDeregistered),
    })),
  );
}

function liveCases(condition: ReturnType<typeof and>): Promise<{ id: string; vin: string }[]> {
  return database()
    .select({ id: uninsuredCases.id, vin: vehicles.vin })
    .from(uninsuredCases)
    .innerJoin(vehicles, eq(vehicles.id, uninsuredCases.vehicleId))
    .where(and(isNull(uninsuredCases.closedAt), condition));
}

async function casesOf(fleet: DemoVehicle[]): Promise<string[]> {
  return (
    await liveCases(
      inArray(
        vehicles.vin,
        fleet.map(({ vin }) => vin),
      ),
    )
  ).map(({ id }) => id);
}

/** The weeks before the first case have only their counts, taken from the demo's own policies. */
async function countEarlierWeeks(today: Day): Promise<void> {
  await database().execute(sql`
    insert into uninsured_sweeps (at, outcome, fed_at, registered, uninsured)
    select week, 'done', week, count(*), count(*) filter (where o.id is null)
    from generate_series(${addDays(today, -FIRST_SWEEP_DAYS_AGO - 46 * 7)}::timestamptz, ${addDays(today, -FIRST_SWEEP_DAYS_AGO - 7)}::timestamptz, '7 days') week
      cross join vehicles v left join policy_objects o on o.vehicle_key = v.vehicle_key and o.cover @> week
    where ${needsCover(today)} group by week order by week`);
}

/** Plays six weeks of the chain, and leaves cases in every state. */
export async function loadDemoUninsured(registrar: Caller, mvr: Caller, today: Day): Promise<void> {
  if ((await database().$count(uninsuredSweeps)) > 0) return;
  const on = <T>(daysAgo: number, time: string, work: () => Promise<T>): Promise<T> =>
    atTime(`${addDays(today, -daysAgo)}T${time}Z`, work);
  const sweep = (daysAgo: number): Promise<void> => on(daysAgo, '00:30', runSweep);

  async function identify(daysAgo: number, unknown?: DemoVehicle): Promise<void> {
    const { id } = await on(daysAgo, '07:00', () => requestOwners(registrar, {}));
    const asked = new Set((await liveCases(eq(uninsuredCases.requestId, id))).map(({ vin }) => vin));
    const known = [...demoFleet, ...countryFleet].filter((one) => asked.has(one.vin) && one !== unknown);
    await on(daysAgo, '09:00', () => deliverReply(mvr, { id, content: tableOf(known.flatMap(ownerRows)) }));
  }
  async function notify(daysAgo: number): Promise<void> {
    const { id } = await on(daysAgo, '10:00', () => prepareNotices(registrar, {}));
    await on(daysAgo, '13:00', () => recordSending(registrar, { id, sentOn: addDays(today, -daysAgo) }));
  }

  // Under its plate and a mistyped chassis number.
  const { plate, vin } = found(lapsedOn(28)[0]);
  const mistyped = policyRow(
    { plate, vin: vin.replace('ZZD', 'ZDZ') },
    `${plate}-2`,
    addDays(today, -27),
    addDays(today, 337),
  );
  await on(40, '04:00', async () => {
    await feed(countryFleet);
    await loadTable('policies', [
      ...openingPolicies(today),
      ...renewals(today, (days) => days > RENEWAL_DAYS_AGO),
      mistyped,
    ]);
  });
  await database().execute(sql`analyze vehicles, policy_objects`);
  await countEarlierWeeks(today);

  await sweep(FIRST_SWEEP_DAYS_AGO);
  await identify(FIRST_SWEEP_DAYS_AGO);
  await notify(38);
  await sweep(32);
  const disputed = await casesOf(lapsedOn(200));
  for (const [index, [ground, note]] of HOLDS.entries())
    await on(31 - index, '11:00', () => holdCase(registrar, { id: found(disputed[index]), ground, note }));
  for (const daysAgo of [25, 18]) await sweep(daysAgo);

  const ended = lapsedOn(70, 130);
  const ids = await casesOf(ended);
  const { batch } = await on(16, '08:00', () => releaseDeregistrations(registrar, { ids }));
  await on(16, '09:00', () => acknowledgeMvrFile(mvr, found(batch ?? undefined)));
  await on(15, '04:00', () => feed(ended, true));
  await on(RENEWAL_DAYS_AGO, '12:00', () =>
    loadTable(
      'policies',
      renewals(today, (days) => days === RENEWAL_DAYS_AGO),
    ),
  );

  await sweep(10);
  await identify(10, lapsedOn(14)[0]);
  await notify(9);
  const { restoration } = await on(4, '08:00', () => advanceCases(operator('job'), {}));
  await on(4, '09:00', () => acknowledgeMvrFile(mvr, found(restoration)));
  await on(3, '00:00', () => feed(lapsedOn(70)));

  await sweep(3);
  await identify(3);
  await on(2, '10:00', async () => prepareNotices(registrar, { ids: await casesOf(lapsedOn(5)) }));
  await sweep(1);
  // Once acknowledged, it never reaches the simulator, and is left for whoever plays MVR in the portal.
  await on(1, '07:00', async () => acknowledgeMvrFile(mvr, await requestOwners(registrar, {})));
  await runSweep();
}

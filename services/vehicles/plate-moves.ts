import { sql } from 'drizzle-orm';
import { vehicleKeyOf } from '@/db/schema/policies';
import { dayOf } from '@/domain/time';
import type { ImportRun } from '../imports/import-kind';

/** Writes the plate history of a feed whose rows have just been written. */
export async function recordPlateMoves(run: ImportRun): Promise<void> {
  await recordChangedPlates(run);
  await recordPassedPlates(run);
  await recordPreviousPlates(run);
}

const planKey = vehicleKeyOf(sql`plan.vin`, sql`plan.plate`);

/** The row puts its plate on its vehicle: a new vehicle, another plate, or a registration that is restored. */
const takesPlate = sql`(plan.outcome = 'added' or plan.outcome = 'changed' and (
  plan.plate <> plan.before ->> 'plate' or plan.ended_on is null and plan.before ->> 'ended_on' is not null))`;

async function recordChangedPlates({ tx, now }: ImportRun): Promise<void> {
  await tx.execute(sql`
    insert into vehicle_plates (vehicle_id, plate, worn_to)
    select v.id, plan.before ->> 'plate', ${dayOf(now)}::date
    from plan join vehicles v on v.id = plan.record_id
    where plan.outcome = 'changed' and plan.plate <> plan.before ->> 'plate' and not v.plate_passed
    on conflict do nothing`);
  await tx.execute(sql`
    update vehicles v set plate_passed = false from plan where v.id = plan.record_id and v.plate_passed and ${takesPlate}`);
}

/** A plate leaves a vehicle when a registered one takes it, or has it while this one's registration has ended. */
async function recordPassedPlates({ tx, now }: ImportRun): Promise<void> {
  await tx.execute(sql`
    with takers as materialized (select ${planKey} as vehicle_key, plate from plan where ${takesPlate}),
    shared as (
      select plate from vehicles where plate in (select plate from takers) and not plate_passed
      group by plate having count(*) > 1
    ), claims as (
      select v.id, v.plate, v.ended_on is null as is_live, takers.vehicle_key is not null as is_new
      from shared join vehicles v using (plate) left join takers using (vehicle_key) where not v.plate_passed
    ), passed as (
      update vehicles v set plate_passed = true from claims weaker
      where v.id = weaker.id and exists (
        select from claims stronger where stronger.plate = weaker.plate and stronger.is_live
          and (not weaker.is_live or stronger.is_new and not weaker.is_new))
      returning v.id, v.plate, v.ended_on
    )
    insert into vehicle_plates (vehicle_id, plate, worn_to)
    select id, plate, least(ended_on, ${dayOf(now)}::date) from passed
    on conflict do nothing`);
}

/** A former plate that the register hears of only now. Where another vehicle has worn it, its dates cannot be guessed. */
async function recordPreviousPlates({ tx, now }: ImportRun): Promise<void> {
  await tx.execute(sql`
    insert into vehicle_plates (vehicle_id, plate, worn_to)
    select v.id, plan.previous_plate, ${dayOf(now)}::date
    from plan join vehicles v on v.vehicle_key = ${planKey}
    where plan.outcome in ('added', 'changed') and plan.previous_plate is not null
      and not exists (select from vehicles other where other.plate = plan.previous_plate)
      and not exists (select from vehicle_plates known where known.plate = plan.previous_plate)`);
}

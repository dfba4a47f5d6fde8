import { sql } from 'drizzle-orm';
import { vehicleKeyOf } from '@/db/schema/policies';
import { isShortVin } from '@/db/schema/vehicles';
import { column, columnList, commaList } from '../imports/columns';
import type { ImportRun } from '../imports/import-kind';
import { findInsurers } from '../imports/shared-rules';
import { type Level, policyLevel, policyRows, vehicleLevel } from './policy-rows';

/** Makes each staged row a whole one, from its policy's other rows and from the register. */
export async function completeRows(run: ImportRun): Promise<void> {
  await findInsurers(run);
  if (!run.present.includes('plate')) await recallPlates(run);
  await run.tx.execute(sql`update staged set vehicle_key = ${vehicleKeyOf(sql`vin`, sql`plate`)}`);
  await run.tx.execute(sql`analyze staged`);
  for (const level of [policyLevel, vehicleLevel]) {
    await shareAmongRows(run, level);
    await keepStored(run, level);
  }
  await recallOwners(run);
}

/** Without its plate, a short chassis number would look like a further vehicle. */
async function recallPlates({ tx }: ImportRun): Promise<void> {
  await tx.execute(sql`
    update staged s set plate = (
      select min(o.plate) from policies p join policy_objects o on o.policy_id = p.id
      where (p.insurer_id, p.number, o.vin) = (s.insurer_id, s.number, s.vin) having count(*) = 1)
    where ${isShortVin(sql`s.vin`)}`);
}

/** A further row need not repeat what another row has said. */
async function shareAmongRows({ tx }: ImportRun, { key, columns }: Level): Promise<void> {
  const said = columns.map((name) => sql`min(${column(name)}) as ${column(name)}`);
  const filled = columns.map((name) => sql`coalesce(${column(name, 's')}, ${column(name, 'said')})`);
  await tx.execute(sql`
    update staged s set (${columnList(columns)}) = row(${commaList(filled)})
    from (select ${columnList(key)}, ${commaList(said)} from staged where is_valid
          group by ${columnList(key)} having count(*) > 1) said
    where s.is_valid and (${columnList(key, 's')}) = (${columnList(key, 'said')})`);
}

/** A column that the file lacks keeps its stored value, also in a row that adds a vehicle or an owner. */
async function keepStored({ tx, present, sender }: ImportRun, { key, columns }: Level): Promise<void> {
  const lacking = columns.filter((name) => !present.includes(name));
  if (lacking.length === 0) return;
  const kept = lacking.map((name) => {
    const role = /^(\w+)_name$/.exec(name)?.[1];
    // A name stays only with the person whose name it is.
    const isSamePerson =
      role &&
      present.includes(`${role}_id`) &&
      sql`${column(`${role}_id`, 's')} = ${column(`${role}_id`, 'c')}`;
    return sql`coalesce(${column(name, 's')}, case when ${isSamePerson || sql`true`} then ${column(name, 'c')} end)`;
  });
  await tx.execute(sql`
    update staged s set (${columnList(lacking)}) = row(${commaList(kept)}) from (${policyRows(!!sender.insurerId)}) c
    where s.insurer_id = c.insurer_id and (${columnList(key, 's')}) = (${columnList(key, 'c')})`);
}

/** A row that names no owner is about the vehicle as it is stored. */
async function recallOwners({ tx, sender }: ImportRun): Promise<void> {
  await tx.execute(sql`
    update staged s set (owner_id_type, owner_id, owner_name) = (
      select owner_id_type, owner_id, owner_name from (${policyRows(!!sender.insurerId)}) c
      where (c.insurer_id, c.number, c.vehicle_key) = (s.insurer_id, s.number, s.vehicle_key)
      order by owner_id, owner_id_type limit 1)
    where s.is_valid and s.owner_id is null
      and exists (select from policies p where (p.insurer_id, p.number) = (s.insurer_id, s.number))`);
}

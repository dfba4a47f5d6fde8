import { and, gte, type SQL, sql } from 'drizzle-orm';
import { type Database, query } from '@/db/connection';
import { carriedClasses } from '@/db/schema/retention';
import { scales } from '@/db/schema/scales';
import { classToCarry } from '@/domain/carried-class';
import type { PersonId } from '@/domain/identifiers';
import type { Vehicle } from '@/domain/policies';
import type { RetentionCategory } from '@/domain/retention';
import type { Day } from '@/domain/time';
import { underScale } from '../bonus-malus/carried-classes';
import { type PairRecords, readPair } from '../bonus-malus/read-pair';
import { asScale, isApproved, scaleInForce, type StoredScale } from '../scales/stored-scales';
import type { Context } from '../use-case';

type Pair = PersonId & Vehicle & { vehicleKey: string };

/** The insured vehicles whose owners' classes may rest on some records. */
const objectsBehind: Partial<Record<RetentionCategory, (ids: SQL) => SQL>> = {
  // A policy also decides whose vehicle an offence was made with.
  policies: (ids) => sql`
    select other.id from policy_objects own
    join policy_objects other on other.vehicle_key = own.vehicle_key or other.plate = own.plate
    where own.policy_id = any(${ids}) and other.policy_id <> all(${ids})`,
  claims: (ids) => sql`select object_id from claims where id = any(${ids})`,
  offences: (ids) => sql`
    select object_id from offences f join policy_parties party on party.identifier = f.person_id where f.id = any(${ids})`,
  // Protocols tell the accidents of one day apart, which matters only where a vehicle has several claims of that day.
  accident_protocols: (ids) => sql`
    select object_id from claims where event_date in (select event_date from accident_protocols where id = any(${ids}))
    group by object_id, event_date having count(*) > 1`,
};

function ownersOf(tx: Database, objects: SQL): Promise<Pair[]> {
  return query(
    tx,
    sql`select distinct on (party.id_type, party.identifier, o.vehicle_key)
               party.id_type as "idType", party.identifier as id, o.vin, o.plate, o.vehicle_key as "vehicleKey"
        from policy_objects o join policy_parties party on party.object_id = o.id and party.role = 'owner'
        where o.is_liability and o.id in (${objects})`,
  );
}

/** The one in force, and those approved for later. */
async function scalesAhead(tx: Database, today: Day): Promise<StoredScale[]> {
  const from = (await scaleInForce(tx, today))?.validFrom ?? today;
  return tx
    .select()
    .from(scales)
    .where(and(isApproved, gte(scales.validFrom, from)));
}

async function carry(
  { tx, now }: Context,
  pair: Pair,
  before: PairRecords,
  ahead: StoredScale[],
): Promise<void> {
  const after = await readPair(tx, pair, pair);
  if (after.covers.length === 0) return;
  const { idType, identifier, vehicleKey, scaleId } = carriedClasses;
  for (const scale of ahead) {
    const carried = classToCarry(asScale(scale), underScale(scale, before), underScale(scale, after), now);
    if (!carried) continue;
    await tx
      .insert(carriedClasses)
      .values({
        idType: pair.idType,
        identifier: pair.id,
        vehicleKey: pair.vehicleKey,
        scaleId: scale.id,
        ...carried,
      })
      .onConflictDoUpdate({ target: [identifier, idType, vehicleKey, scaleId], set: carried });
  }
}

/** Erasure never changes a class: each pair that still has a policy is read before and after, and the difference is stored. */
export async function keepingClasses<Result>(
  context: Context,
  category: RetentionCategory,
  ids: string[],
  erase: () => Promise<Result>,
): Promise<Result> {
  const { tx, today } = context;
  const objects = objectsBehind[category]?.(sql`${sql.param(ids)}::uuid[]`);
  const ahead = await scalesAhead(tx, today);
  const pairs = objects && ahead.length > 0 ? await ownersOf(tx, objects) : [];
  const histories = new Map<Pair, PairRecords>();
  for (const pair of pairs) histories.set(pair, await readPair(tx, pair, pair));
  const result = await erase();
  for (const [pair, before] of histories) await carry(context, pair, before, ahead);
  return result;
}

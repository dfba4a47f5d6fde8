import { type SQL, sql } from 'drizzle-orm';
import { type Database, only } from '@/db/connection';
import { policies, policyObjects } from '@/db/schema/policies';
import { type Slots, statement } from '@/db/statement';
import type { CoverQuestion, Span } from '@/domain/cover';
import type { Seen } from '@/domain/history';
import { FULL_VIN } from '@/domain/plates';
import { type Day, dayOf } from '@/domain/time';
import { isSecret, wearerOf } from '../vehicles/find-vehicle';
import { insures, underUnregisteredPlate, vehicleInsuredBy } from './find-subject';

/** The effective term: a termination has already cut it short. */
export const coverSpan = {
  startsAt: sql`lower(${policyObjects.cover})`.mapWith(policies.startsAt),
  endsAt: sql`upper(${policyObjects.cover})`.mapWith(policies.endsAt),
};

/** The register's vehicle, if the question names one, and the liability cover in force. */
interface Found<Term = Span> {
  vehicle: (Seen & { isSecret: boolean; deregisteredUninsured: boolean }) | null;
  cover: (Seen & Term & { insurer: string }) | null;
}

interface Asked {
  name: string | number;
  at: string;
  day: Day;
}

type Finder = (db: Database, name: Asked['name'], at: Date) => Promise<Found>;

/** `objects` may refer to `vehicle`. Past policies may overlap: the one that lasts longest answers. */
function finder(subject: (asked: Slots<Asked>) => { vehicleId: SQL; objects: SQL }): Finder {
  const find = statement<Asked, Found<Record<keyof Span, string>>>((asked) => {
    const { vehicleId, objects } = subject(asked);
    return sql`
      select to_json(vehicle) as vehicle, to_json(cover) as cover
      from (select) question
      left join (
        select id, version, ${isSecret(sql`"group"`)} as "isSecret", deregistered_uninsured as "deregisteredUninsured"
        from vehicles where id = ${vehicleId}) vehicle on true
      left join lateral (
        select policy_objects.id, policy_objects.version,
               ${coverSpan.startsAt} as "startsAt", ${coverSpan.endsAt} as "endsAt",
               (select i.name from policies p join insurers i on i.id = p.insurer_id where p.id = policy_id) as insurer
        from policy_objects where ${objects} and is_liability and policy_objects.cover @> ${asked.at}::timestamptz
        order by "endsAt" desc, id limit 1) cover on true`;
  });
  return async (db, name, at) => {
    const { vehicle, cover } = only(await find(db, { name, at: at.toISOString(), day: dayOf(at) }));
    return {
      vehicle,
      cover: cover && { ...cover, startsAt: new Date(cover.startsAt), endsAt: new Date(cover.endsAt) },
    };
  };
}

export const coverOfVehicle = finder(({ name }) => ({ vehicleId: name, objects: insures(name) }));

const byPlate = finder(({ name, day }) => ({
  vehicleId: wearerOf(name, day),
  objects: insures(sql`vehicle.id`),
}));

const byUnregisteredPlate = finder(({ name, day }) => ({
  vehicleId: sql`null`,
  objects: underUnregisteredPlate(name, day),
}));

const byVin = finder(({ name }) => ({
  vehicleId: sql`(select id from vehicles where vehicle_key = ${name})`,
  objects: sql`vehicle_key = ${name}`,
}));

/** An annulled sticker never proved cover. An invalid one did, until it was declared so. */
const bySticker = finder(({ name, at, day }) => {
  const objects = sql`policy_objects.id = (
    select object_id from stickers where number = ${name} and valid_until >= ${day}
      and (withdrawal is null or withdrawal = 'invalid' and withdrawn_at > ${at}))`;
  const vehicleId = vehicleInsuredBy(objects);
  return { vehicleId, objects };
});

export async function findCover(
  db: Database,
  { plate, vin, sticker }: CoverQuestion,
  at: Date,
): Promise<Found> {
  if (sticker !== null) return bySticker(db, sticker, at);
  if (plate === null)
    return vin && vin.length >= FULL_VIN ? byVin(db, vin, at) : { vehicle: null, cover: null };
  const found = await byPlate(db, plate, at);
  return found.vehicle ? found : byUnregisteredPlate(db, plate, at);
}

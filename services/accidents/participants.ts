import { type SQL, sql } from 'drizzle-orm';
import { isCode } from '@/db/schema/accidents';
import { vehicleKeyOf } from '@/db/schema/policies';
import { wholeDay } from '@/db/sofia-days';
import type { Side } from '@/domain/accidents';
import { keysOf, wearerOf } from '../vehicles/find-vehicle';

/** One side of a protocol, as SQL expressions. */
export interface Participant {
  /** A plate or a ZZZ code. */
  plate: SQL;
  vin: SQL;
  day: SQL;
}

export function participantOf(protocol: SQL, side: Side): Participant {
  const own = (name: string): SQL => sql`${protocol}.${sql.identifier(`${side}_${name}`)}`;
  return { plate: own('plate'), vin: own('vin'), day: sql`${protocol}.event_date` };
}

/** The id of the register's vehicle: the one with that chassis number, or else the one that wore the plate that day. */
export function vehicleOf({ plate, vin, day }: Participant): SQL {
  const byChassis = sql`(select id from vehicles where vehicle_key = ${vehicleKeyOf(vin, plate)})`;
  return sql`coalesce(${byChassis}, ${wearerOf(plate, day)})`;
}

/** Selects the ids of the objects of policies that are this participant, whatever their term. */
export function objectsOf(participant: Participant): SQL {
  const { plate, vin } = participant;
  // Dealer plates and vehicles that MVR has yet to report are known only from their policies.
  const isUnknownPlate = sql`${vehicleOf(participant)} is null
    and not exists (select from vehicle_plates where plate = ${plate})`;
  return sql`
    select id from policy_objects where vehicle_key = any(array(
      select keys.vehicle_key from vehicles own, lateral (${keysOf(sql`own`)}) keys where own.id = ${vehicleOf(participant)}
      union select ${vehicleKeyOf(vin, plate)}))
    union all
    select id from policy_objects where plate = ${plate} and ${isUnknownPlate}`;
}

/** Selects the participant's liability cover for any part of the day. A protocol has no time. */
export function coversOf(participant: Participant): SQL {
  return sql`
    select * from policy_objects covering
    where covering.id = any(array(${objectsOf(participant)}))
      and covering.is_liability and covering.cover && ${wholeDay(participant.day)}`;
}

/** A vehicle whose cover would be in the register. A foreign one may have a Green Card, which is not. */
export function needsCover({ plate, vin }: Participant): SQL {
  return sql`(not ${isCode(plate)} or ${plate} = 'ZZZ500' and ${vin} is not null)`;
}

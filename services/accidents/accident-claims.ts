import { type SQL, sql } from 'drizzle-orm';
import { type Database, query } from '@/db/connection';
import { isCode } from '@/db/schema/accidents';
import { isShortVin } from '@/db/schema/vehicles';
import { sides } from '@/domain/accidents';
import type { Actor } from '@/domain/permissions';
import { accidentKey, citedAccident, cites, inScope, type Scope } from './linking';
import { objectsOf, participantOf } from './participants';

/** The claim's insured or damaged vehicle took part. */
function involves(claim: SQL, protocol: SQL): SQL {
  const ways = sides.map((side) => {
    const participant = participantOf(protocol, side);
    const { plate, vin } = participant;
    return sql`${claim}.object_id = any(array(${objectsOf(participant)})) or ${claim}.vin = ${vin} and not ${isShortVin(vin)}
      or not ${isCode(plate)} and ${plate} in (${claim}.damaged_object, ${claim}.plate)`;
  });
  return sql`(${sql.join(ways, sql` or `)})`;
}

/** A claim belongs to the accident that it cites. One that cites none goes by its day and its vehicles. */
export function belongsTo(claim: SQL, protocol: SQL, scope: Scope): SQL {
  const accident = accidentKey(protocol, scope);
  // `case`, so that the accident is worked out only for the few claims that come into question.
  return sql`${claim}.event_date = ${protocol}.event_date and ${inScope(claim, scope)} and not ${protocol}.withdrawn
    and case when ${cites(claim, protocol)} or ${involves(claim, protocol)}
      then coalesce(${citedAccident(claim, scope)} = ${accident}, true) else false end`;
}

/** Selects the protocols of its day that share a number, a plate or a chassis with a claim. All that it belongs to are among them. */
function protocolsNear(claimId: string): SQL {
  const named = sides.flatMap((side) => {
    const { plate, vin } = participantOf(sql`near`, side);
    return [sql`${plate} = any(known.plates)`, sql`${vin} = any(known.vins)`];
  });
  return sql`
    with known as materialized (
      select claim.event_date, array[claim.protocol_number, claim.number] as numbers, array[claim.vin, o.vin] as vins,
             array[claim.damaged_object, claim.plate, o.plate] || array(
               select unnest(v.plate || array(select plate from vehicle_plates where vehicle_id = v.id)) from vehicles v
               where v.vehicle_key = o.vin or v.vin = o.vin and ${isShortVin(sql`v.vin`)}) as plates
      from claims claim left join policy_objects o on o.id = claim.object_id where claim.id = ${claimId})
    select near.id from known join accident_protocols near on near.event_date = known.event_date
    where near.number = any(known.numbers) or ${sql.join(named, sql` or `)}`;
}

/** The id of a protocol of a claim's accident, as far as the actor may see. */
export async function findAccidentOfClaim(
  db: Database,
  actor: Actor,
  claimId: string,
): Promise<string | null> {
  const [protocol] = await query<{ id: string }>(
    db,
    sql`select p.id from claims c, accident_protocols p
        where c.id = ${claimId} and p.id = any(array(${protocolsNear(claimId)}))
          and ${inScope(sql`p`, actor.insurerId)} and ${belongsTo(sql`c`, sql`p`, actor.insurerId)}
        order by p.kind, p.id limit 1`,
  );
  return protocol?.id ?? null;
}

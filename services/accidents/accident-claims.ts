import { type SQL, sql } from 'drizzle-orm';
import { type Database, query } from '@/db/connection';
import { isCode } from '@/db/schema/accidents';
import { sides } from '@/domain/accidents';
import type { Actor } from '@/domain/permissions';
import { accidentKey, citedAccident, cites, inScope, type Scope } from './linking';
import { objectsOf, participantOf } from './participants';

/** The claim's insured or damaged vehicle took part. */
function involves(claim: SQL, protocol: SQL): SQL {
  const ways = sides.map((side) => {
    const participant = participantOf(protocol, side);
    const { plate, vin } = participant;
    return sql`${claim}.object_id = any(array(${objectsOf(participant)})) or ${claim}.vin = ${vin} and length(${vin}) >= 17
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

/** The id of a protocol of a claim's accident, as far as the actor may see. */
export async function findAccidentOfClaim(
  db: Database,
  actor: Actor,
  claimId: string,
): Promise<string | null> {
  const [protocol] = await query<{ id: string }>(
    db,
    sql`select p.id from claims c, accident_protocols p
        where c.id = ${claimId} and ${inScope(sql`p`, actor.insurerId)} and ${belongsTo(sql`c`, sql`p`, actor.insurerId)}
        order by p.kind, p.id limit 1`,
  );
  return protocol?.id ?? null;
}

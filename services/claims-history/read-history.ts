import { type SQL, sql } from 'drizzle-orm';
import { type Database, query } from '@/db/connection';
import { sofiaDay, wholeDay } from '@/db/sofia-days';
import type { CertifiedClaim, CertifiedCover, DayRange } from '@/domain/claims-history';
import type { Seen } from '@/domain/history';
import type { PersonId } from '@/domain/identifiers';
import type { Vehicle } from '@/domain/policies';
import { standingOn } from '../claims/standing';

export interface HeldCover extends Seen, CertifiedCover, Vehicle {
  vehicleKey: string;
  policy: Seen;
  party: Seen & { name: string | null };
}

/**
 * The liability cover of which the person was the policyholder, for the time that they were.
 * A past policy that names no policyholder is its owner's.
 */
function heldBy({ idType, id }: PersonId): SQL {
  return sql`
    select o.id, o.version, o.policy_id, o.vin, o.plate, o.vehicle_key, o.cover * held as cover, held,
           json_build_object('id', party.id, 'version', party.version,
                             'name', case when not party.is_from_mvr then party.name end) as party
    from policy_parties party join policy_objects o on o.policy_id = party.policy_id,
         tstzrange(party.since, party.until) as held
    where (party.identifier, party.id_type) = (${id}, ${idType}) and (not party.is_removed or party.until is not null)
      and o.is_liability and o.cover && held
      and (party.role = 'policyholder' or party.role = 'owner' and party.object_id = o.id and not exists (
        select from policy_parties named where named.policy_id = o.policy_id and named.role = 'policyholder'))`;
}

/** The person's cover, oldest first, for each vehicle that they insured under the plate. */
export function readCovers(db: Database, holder: PersonId, plate: string): Promise<HeldCover[]> {
  return query(
    db,
    sql`with own as (${heldBy(holder)})
        select o.id, o.version, o.vin, o.plate, o.vehicle_key as "vehicleKey", o.party,
               json_build_object('id', p.id, 'version', p.version) as policy, p.number as "policyNumber", i.name as insurer,
               ${sofiaDay(sql`lower(o.cover)`)}::text as "from",
               ${sofiaDay(sql`(upper(o.cover) - interval '1 millisecond')`)}::text as "to"
        from own o join policies p on p.id = o.policy_id join insurers i on i.id = p.insurer_id
        where o.vehicle_key in (select vehicle_key from own where plate = ${plate})
        order by lower(o.cover), p.number`,
  );
}

/** A claim is settled once something is paid on it. One that is refused, still unpaid or repaid in full is not. */
export function readSettledClaims(
  db: Database,
  holder: PersonId,
  vehicleKey: string,
  { from, to }: DayRange,
): Promise<(Seen & CertifiedClaim)[]> {
  return query(
    db,
    sql`select c.id, c.version, p.number as "policyNumber", c.event_date::text as "eventDate",
               standing.status <> '1' as "isClosed",
               (select max(paid_on)::text from claim_movements
                where claim_id = c.id and payment > 0 and paid_on <= ${to}) as "paidOn"
        from (${heldBy(holder)}) o join policies p on p.id = o.policy_id join claims c on c.object_id = o.id,
             lateral (${standingOn(sql`c`, to)}) standing
        where o.vehicle_key = ${vehicleKey} and c.event_date between ${from} and ${to}
          and o.held && ${wholeDay(sql`c.event_date`)} and standing.paid > 0
        order by c.event_date, c.number`,
  );
}

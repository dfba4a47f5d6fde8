import { type SQL, sql } from 'drizzle-orm';
import { type Database, only } from '@/db/connection';
import { vehicleKeyOf } from '@/db/schema/policies';
import { sofiaDay, wholeDay } from '@/db/sofia-days';
import { type Slots, statement } from '@/db/statement';
import type { Claim, Offence, PairHistory } from '@/domain/bonus-malus';
import type { Seen } from '@/domain/history';
import type { PersonId } from '@/domain/identifiers';
import type { PartyRole, Vehicle } from '@/domain/policies';
import type { Day } from '@/domain/time';
import { citedAccident } from '../accidents/linking';
import { isSecretObject } from '../vehicles/find-vehicle';
import { carriedClassesOf, type StoredClass } from './carried-classes';

export interface PairOffence extends Seen, Offence {
  number: string;
  committedOn: Day;
  offender: PersonId;
  role: PartyRole;
}

export interface PairRecords extends PairHistory<PairOffence> {
  covers: (Seen & { from: Date; to: Date; policy: Seen & { number: string } })[];
  claims: (Seen & Claim & { payments: Seen[] })[];
  /** Under each scale that retention had to carry a class for. `underScale` picks one. */
  carriedClasses: StoredClass[];
}

/** A party that a change took away held until then. One that a correction took away never did. */
const wasEver = sql`(not party.is_removed or party.until is not null)`;

/** The owner's vehicles under liability policies that gave cover, for the time that they were the owner. */
function ownedBy({ idType, id }: Slots<PersonId>): SQL {
  return sql`
    select o.id, o.version, o.policy_id, o.vin, o.plate, o.vehicle_key, o.cover * held as cover, held
    from policy_parties party join policy_objects o on o.id = party.object_id, tstzrange(party.since, party.until) as held
    where (party.identifier, party.id_type, party.role) = (${id}, ${idType}, 'owner') and ${wasEver}
      and o.is_liability and o.cover && held`;
}

type OwnVehicle = Vehicle & { isSecret: boolean };

const lastWearer = statement<PersonId & { plate: string; at: string }, OwnVehicle>(
  ({ idType, id, plate, at }) => sql`
    select vin, plate, ${isSecretObject(sql`o`)} as "isSecret" from (${ownedBy({ idType, id })}) o where plate = ${plate}
    order by lower(cover) > ${at}, lower(cover) desc, vin limit 1`,
);

/** Of the owner's vehicles, the one that wore the plate last. Cover that is yet to start counts only if there is no other. */
export async function findVehicle(
  db: Database,
  { idType, id }: PersonId,
  plate: string,
  at: Date,
): Promise<OwnVehicle | undefined> {
  return (await lastWearer(db, { idType, id, plate, at: at.toISOString() }))[0];
}

const asJson = (rows: SQL): SQL => sql`to_json(array(select to_json(found) from (${rows}) found))`;

type Pair = PersonId & Vehicle;

const keyOf = ({ vin, plate }: Slots<Pair>): SQL => vehicleKeyOf(sql`${vin}::text`, sql`${plate}::text`);
const withPair = (asked: Slots<Pair>): SQL =>
  sql`with pair as materialized (${ownedBy(asked)} and o.vehicle_key = ${keyOf(asked)})`;

const readCovers = statement<
  Pair,
  Pick<PairRecords, 'covers' | 'carriedClasses'> & { mayHaveFacts: boolean }
>(
  (asked) => sql`
    ${withPair(asked)}
    select ${asJson(coversOf(sql`pair`))} as covers, ${asJson(carriedClassesOf(asked, keyOf(asked)))} as "carriedClasses",
           exists (select from pair o, lateral (
             select from claims where object_id = o.id
             union all
             select from offences where person_id = any(array(select identifier from policy_parties where object_id = o.id))
             limit 1) fact) as "mayHaveFacts"`,
);

const readFacts = statement<Pair, Pick<PairRecords, 'claims' | 'offences'>>(
  (asked) => sql`
    ${withPair(asked)} select ${asJson(claimsOf(sql`pair`))} as claims, ${asJson(offencesOf(sql`pair`))} as offences`,
);

/** Most pairs have no claim and no offence, and are spared the query that weighs those. */
export async function readPair(
  db: Database,
  { idType, id }: PersonId,
  { vin, plate }: Vehicle,
): Promise<PairRecords> {
  const pair = { idType, id, vin, plate };
  const { covers, carriedClasses, mayHaveFacts } = only(await readCovers(db, pair));
  // JSON has brought the times as text.
  for (const cover of covers) Object.assign(cover, { from: new Date(cover.from), to: new Date(cover.to) });
  for (const { carried } of carriedClasses) carried.countedFrom = new Date(carried.countedFrom);
  return {
    covers,
    carriedClasses,
    ...(mayHaveFacts ? only(await readFacts(db, pair)) : { claims: [], offences: [] }),
  };
}

function coversOf(pair: SQL): SQL {
  return sql`
    select o.id, o.version, lower(cover) as "from", upper(cover) as "to",
           json_build_object('id', p.id, 'version', p.version, 'number', p.number) as policy
    from ${pair} o join policies p on p.id = o.policy_id`;
}

function claimsOf(pair: SQL): SQL {
  return sql`
    select c.id, c.version, c.number, c.event_date as "eventDate", ${citedAccident(sql`c`)} as accident,
           json_agg(json_build_object('id', m.id, 'version', m.version, 'date', m.paid_on,
                                      'amount', m.payment::text, 'currency', m.currency)) as payments
    from ${pair} o join claims c on c.object_id = o.id join claim_movements m on m.claim_id = c.id
    where m.payment <> 0 and o.held && ${wholeDay(sql`c.event_date`)} group by c.id order by c.event_date, c.number`;
}

/**
 * An offence names a plate and a person, and the policies say what those meant on its day. A policy speaks from
 * its start, also through a gap in cover, until a later one gives the vehicle or the plate to another or renews it.
 */
function offencesOf(pair: SQL): SQL {
  const day = wholeDay(sql`f.committed_on`);
  const lastKnownPlate = sql`(
    select plate from policy_objects earlier
    where earlier.vehicle_key = o.vehicle_key and earlier.plate is not null and lower(earlier.cover) < lower(o.cover)
    order by lower(earlier.cover) desc limit 1)`;
  // An old sole trader's EIK is their EGN, so only an LNCh of the same digits is someone else.
  const isParty = sql`f.person_id = party.identifier and (f.person_id_type = 'lnch') = (party.id_type = 'lnch')`;
  return sql`
    select distinct on (f.final_on, f.id) f.id, f.version, f.number, f.category, party.role,
           f.committed_on::text as "committedOn", f.final_on::text as "finalOn", f.revoked_on::text as "revokedOn",
           json_build_object('idType', f.person_id_type, 'id', f.person_id) as offender
    from ${pair} o
    join policy_parties party on (party.policy_id, party.object_id) = (o.policy_id, o.id) and ${wasEver}
    join offences f on ${isParty} and f.plate = coalesce(o.plate, ${lastKnownPlate})
    where f.committed_on >= ${sofiaDay(sql`lower(o.cover)`)} and o.held * tstzrange(party.since, party.until) && ${day}
      and not exists (
      select from policy_objects later
      where (later.vehicle_key = o.vehicle_key or later.plate = f.plate) and later.is_liability
        and lower(later.cover) > lower(o.cover) and lower(later.cover) <= lower(${day})
        and (later.vehicle_key <> o.vehicle_key or later.plate <> f.plate or not o.cover && ${day}))
    order by f.final_on, f.id, party.role <> 'owner', party.role`;
}

import { and, eq, inArray, type SQL, sql } from 'drizzle-orm';
import { only, query } from '@/db/connection';
import { accidentProtocols } from '@/db/schema/accidents';
import { claims } from '@/db/schema/claims';
import { insurers } from '@/db/schema/insurers';
import { policies, policyObjects } from '@/db/schema/policies';
import { vehicles } from '@/db/schema/vehicles';
import { wholeDay } from '@/db/sofia-days';
import type { Accident } from '@/domain/accident-answer';
import { type Finding, findings, sides } from '@/domain/accidents';
import { isObjectCode } from '@/domain/claims';
import { found } from '@/domain/refusal';
import { standingOn } from '../claims/standing';
import { coverSpan } from '../cover/find-cover';
import type { Context } from '../use-case';
import { visibleTo } from '../vehicles/vehicle-view';
import { belongsTo } from './accident-claims';
import { isClaimedTwice, seesAllInsurers } from './findings';
import { citedAccident, protocolsOfAccident } from './linking';
import { coversOf, needsCover, vehicleOf } from './participants';
import { type Protocol, protocol, readProtocols } from './protocol-view';

type Named = Pick<Accident['participants'][number], 'plate' | 'vin' | 'atFault'>;

/** Each participant once, though one protocol may call A the vehicle that another calls B. */
function namedIn(protocols: Protocol[]): Named[] {
  const named = new Map<string, Named>();
  for (const each of protocols) {
    for (const side of sides) {
      const [plate, vin] = [each[`${side}Plate`], each[`${side}Vin`]];
      const key = isObjectCode(plate) ? `${plate} ${vin}` : plate;
      const known = named.get(key);
      const atFault = !!known?.atFault || each.atFault === side.toUpperCase();
      named.set(key, { plate, vin: known?.vin ?? vin, atFault });
    }
  }
  return [...named.values()];
}

async function lookUp(
  { tx, actor, journal }: Context,
  named: Named,
  eventDate: string,
): Promise<Accident['participants'][number]> {
  const participant = {
    plate: sql`${named.plate}::text`,
    vin: sql`${named.vin}::text`,
    day: sql`${eventDate}::date`,
  };
  const [vehicle] = await tx
    .select({ id: vehicles.id, version: vehicles.version, vin: vehicles.vin })
    .from(vehicles)
    .where(and(eq(vehicles.id, vehicleOf(participant)), visibleTo(actor)));
  const covers = await tx
    .select({
      id: policyObjects.id,
      version: policyObjects.version,
      policyId: policies.id,
      policyNumber: policies.number,
      insurerName: insurers.name,
      ...coverSpan,
      wholeDay: sql<boolean>`${policyObjects.cover} @> ${wholeDay(participant.day)}`,
    })
    .from(policyObjects)
    .innerJoin(policies, eq(policies.id, policyObjects.policyId))
    .innerJoin(insurers, eq(insurers.id, policies.insurerId))
    .where(sql`${policyObjects.id} = any(array(select id from (${coversOf(participant)}) found))`)
    .orderBy(coverSpan.startsAt);
  const needs = only(
    await query<{ needsCover: boolean }>(tx, sql`select ${needsCover(participant)} as "needsCover"`),
  );
  journal.gave(vehicles, vehicle ? [vehicle] : []);
  journal.gave(policyObjects, covers, ['policyId', 'cover']);
  return {
    ...named,
    ...needs,
    vin: named.vin ?? vehicle?.vin ?? null,
    vehicleId: vehicle?.id ?? null,
    covers,
  };
}

async function readClaims(
  { tx, actor, today, journal }: Context,
  isOfAccident: SQL,
): Promise<Accident['claims']> {
  const claim = sql`c`;
  const rows = await query<Accident['claims'][number]>(
    tx,
    sql`select c.id, c.version, c.number, i.name as "insurerName", c.claim_type as "claimType", c.recourse,
               c.damage_kind as "damageKind", c.damaged_object as "damagedObject",
               standing.status::int, standing.reserve::text, standing.paid::text, standing.currency,
               ${citedAccident(claim, actor.insurerId)} is not null as "citesProtocol",
               ${seesAllInsurers(actor) ? isClaimedTwice(claim, today) : sql`false`} as "claimedTwice"
        from claims c left join insurers i on i.id = c.insurer_id, lateral (${standingOn(claim, today)}) standing
        where c.id = any(array(
          select own.id from accident_protocols,
            lateral (select id from claims c where ${belongsTo(claim, protocol, actor.insurerId)} offset 0) own
          where ${isOfAccident}))
        order by c.damaged_object, c.filed_on, c.number`,
  );
  journal.gave(claims, rows);
  return rows;
}

/** An accident, from any of its protocols. A withdrawn protocol stands alone. */
export async function gatherAccident(
  context: Context,
  id: string,
  view: { withPersons: boolean },
): Promise<Accident> {
  const { actor } = context;
  const linked = sql`select linked.id from accident_protocols asked,
    lateral (${protocolsOfAccident(sql`asked`, actor.insurerId)}) linked where asked.id = ${id}`;
  const all = await readProtocols(
    context,
    sql`${accidentProtocols.id} = any(array(${linked}) || ${id}::uuid)`,
    view,
  );
  const asked = found(all.find((each) => each.id === id));
  const isOfAccident = inArray(
    accidentProtocols.id,
    all.map((each) => each.id),
  );

  const participants = [];
  if (seesAllInsurers(actor) && !asked.withdrawn)
    for (const named of namedIn(all)) participants.push(await lookUp(context, named, asked.eventDate));
  const claimed = await readClaims(context, isOfAccident);
  const holds: Record<Finding, boolean> = {
    'uninsured-at-fault': participants.some(
      (each) => each.atFault && each.needsCover && each.covers.length === 0,
    ),
    'claimed-twice': claimed.some((each) => each.claimedTwice),
  };
  return {
    protocols: [asked, ...all.filter((each) => each !== asked)],
    participants,
    claims: claimed,
    findings: findings.filter((finding) => holds[finding]),
  };
}

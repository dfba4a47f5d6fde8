import { and, eq, getTableColumns, inArray, isNull, type SQL, sql } from 'drizzle-orm';
import { only } from '@/db/connection';
import { insurers } from '@/db/schema/insurers';
import { policies, policyObjects, policyParties } from '@/db/schema/policies';
import { representatives } from '@/db/schema/representatives';
import type { Span } from '@/domain/cover';
import type { Contact, FoundPolicy } from '@/domain/injured-answer';
import { passengerKinds } from '@/domain/policies';
import { endOfDay, startOfDay } from '@/domain/time';
import { coverSpan } from '../cover/find-cover';
import { representativeColumns, servesOn } from '../representatives/representative-view';
import { placeOf } from '../settlements/places';
import type { Context } from '../use-case';
import { addressLine } from './address-line';
import type { StoredRequest } from './take-case';

function accidentDay({ injuredOn }: StoredRequest): SQL {
  return sql`tstzrange(${startOfDay(injuredOn).toISOString()}, ${endOfDay(injuredOn).toISOString()})`;
}

const { id, version, number, kind, insurerId } = policies;

interface PolicyInForce extends Span {
  id: string;
  version: number;
  number: string;
  kind: string;
  insurerId: string;
}

/** The vehicle's policies of either line that ran at any time of the day. */
export function policiesOfVehicle(
  { tx }: Context,
  request: StoredRequest,
  objects: SQL,
): Promise<(PolicyInForce & { objectId: string; isLiability: boolean })[]> {
  const object = { objectId: policyObjects.id, isLiability: policyObjects.isLiability, ...coverSpan };
  return tx
    .select({ id, version, number, kind, insurerId, ...object })
    .from(policyObjects)
    .innerJoin(policies, eq(policies.id, policyObjects.policyId))
    .where(and(objects, sql`${policyObjects.cover} && ${accidentDay(request)}`))
    .orderBy(coverSpan.startsAt, id);
}

/** Annex 1, part 7: a passenger accident policy that lists no vehicles is for all of the carrier's. */
export function policiesOfCarrier(
  { tx }: Context,
  request: StoredRequest,
  eik: string,
): Promise<PolicyInForce[]> {
  const endsAt = sql`least(${policies.endsAt}, ${policies.terminatedAt})`.mapWith(policies.endsAt);
  const term = sql`tstzrange(${policies.startsAt}, greatest(${policies.startsAt}, ${endsAt}))`;
  return tx
    .select({ id, version, number, kind, insurerId, startsAt: policies.startsAt, endsAt })
    .from(policyParties)
    .innerJoin(policies, eq(policies.id, policyParties.policyId))
    .where(
      and(
        eq(policyParties.role, 'policyholder'),
        eq(policyParties.idType, 'eik'),
        eq(policyParties.identifier, eik),
        heldOn(request),
        inArray(kind, [...passengerKinds]),
        isNull(policies.annulledAt),
        sql`${term} && ${accidentDay(request)}`,
        sql`not exists (select from policy_objects o where o.policy_id = ${id})`,
      ),
    )
    .orderBy(policies.startsAt, id);
}

/** A party that a change took away held until then. One that a correction took away never did. */
export function heldOn(request: StoredRequest): SQL {
  const { isRemoved, since, until } = policyParties;
  return sql`(not ${isRemoved} or ${until} is not null) and tstzrange(${since}, ${until}) && ${accidentDay(request)}`;
}

async function representativesOf(
  context: Context,
  request: StoredRequest,
  insurer: string,
): Promise<Contact[]> {
  const rows = await context.tx
    .select(representativeColumns)
    .from(representatives)
    .where(
      and(
        eq(representatives.insurerId, insurer),
        eq(representatives.country, request.applicantCountry),
        servesOn(context.today),
      ),
    )
    .orderBy(representatives.name);
  return rows.map((row) => contactOf(row, request));
}

function contactOf(row: Contact & Parameters<typeof addressLine>[0], request: StoredRequest): Contact {
  return {
    name: row.name,
    address: addressLine(row, request.letterLanguage),
    phone: row.phone,
    email: row.email,
  };
}

/** Adds whom to turn to, as the registers have it today. */
export async function withContacts(
  context: Context,
  request: StoredRequest,
  found: (PolicyInForce & { objectId?: string })[],
  line: 'mtpl' | 'passenger-accident',
): Promise<FoundPolicy[]> {
  const described: FoundPolicy[] = [];
  for (const policy of found) {
    const insurer = only(
      await context.tx
        .select({ ...getTableColumns(insurers), place: placeOf(insurers.settlement) })
        .from(insurers)
        .where(eq(insurers.id, policy.insurerId)),
    );
    described.push({
      policyId: policy.id,
      objectId: policy.objectId,
      policyVersion: policy.version,
      policyNumber: policy.number,
      startsAt: policy.startsAt.toISOString(),
      endsAt: policy.endsAt.toISOString(),
      insurer: contactOf(insurer, request),
      representatives: line === 'mtpl' ? await representativesOf(context, request, policy.insurerId) : [],
    });
  }
  return described;
}

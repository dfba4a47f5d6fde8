import { and, desc, eq, getTableColumns, inArray, isNull, or } from 'drizzle-orm';
import { carriers } from '@/db/schema/carriers';
import { policyParties } from '@/db/schema/policies';
import { gapsIn, type Span } from '@/domain/cover';
import type { Contact, Facts, Holder } from '@/domain/injured-answer';
import { passengerKinds } from '@/domain/policies';
import { type Day, endOfDay, startOfDay } from '@/domain/time';
import { SECRET_GROUP } from '@/domain/vehicles';
import { carrierStatus } from '../carriers/carrier-view';
import { findSubject } from '../cover/find-subject';
import { placeOf } from '../settlements/places';
import type { Context } from '../use-case';
import type { StoredVehicle } from '../vehicles/find-vehicle';
import { addressLine } from './address-line';
import { heldOn, policiesOfCarrier, policiesOfVehicle, withContacts } from './find-policies';
import type { StoredRequest } from './take-case';

type StoredParty = typeof policyParties.$inferSelect;

function coversAllDay(covers: Span[], day: Day): boolean {
  return (
    covers.some(({ startsAt }) => startsAt <= startOfDay(day)) && gapsIn(covers, endOfDay(day)).length === 0
  );
}

function partiesOf(
  { tx }: Context,
  request: StoredRequest,
  covers: { id: string; objectId: string }[],
): Promise<StoredParty[]> {
  const [policyIds, objectIds] = [covers.map(({ id }) => id), covers.map(({ objectId }) => objectId)];
  const ofVehicle = or(isNull(policyParties.objectId), inArray(policyParties.objectId, objectIds));
  return tx
    .select()
    .from(policyParties)
    .where(and(inArray(policyParties.policyId, policyIds), ofVehicle, heldOn(request)))
    .orderBy(policyParties.role, policyParties.identifier, policyParties.changedAt, policyParties.id);
}

/** Each person once in each role, though two policies of the day may name them. */
function holdersAmong(parties: StoredParty[], language: string): Holder[] {
  const holders = new Map<string, Holder>();
  for (const { role, idType, identifier: id, name, address } of parties) {
    if (!name || (role !== 'owner' && role !== 'document-owner' && role !== 'user')) continue;
    const key = `${role} ${idType} ${id}`;
    const line =
      address && addressLine({ ...address, address: address.line, city: address.settlementName }, language);
    holders.set(key, {
      role,
      name,
      address: line ?? holders.get(key)?.address ?? null,
      person: { idType, id },
    });
  }
  return [...holders.values()];
}

/** The carrier that was named, or else the one party of the vehicle's policies that held a licence on the day. */
async function carrierOf(
  { tx }: Context,
  { carrierEik, injuredOn, letterLanguage }: StoredRequest,
  parties: StoredParty[],
): Promise<{ eik: string | null; carrier: Contact | null }> {
  const wasLicensed = eq(carrierStatus(injuredOn), 'valid');
  const companies = parties.filter(({ idType }) => idType === 'eik').map(({ identifier }) => identifier);
  const rows = await tx
    .select({ ...getTableColumns(carriers), place: placeOf(carriers.settlement) })
    .from(carriers)
    .where(carrierEik ? eq(carriers.eik, carrierEik) : and(inArray(carriers.eik, companies), wasLicensed))
    .orderBy(desc(wasLicensed), desc(carriers.changedAt), carriers.id);
  const [row] = rows;
  if (!row || rows.some(({ eik }) => eik !== row.eik)) return { eik: carrierEik, carrier: null };
  return {
    eik: row.eik,
    carrier: { name: row.name, address: addressLine({ ...row, country: 'BG' }, letterLanguage) },
  };
}

/** Searches the registers for the vehicle that wore the plate on the day of the accident. */
export async function findFacts(
  context: Context,
  request: StoredRequest,
): Promise<{ facts: Facts; vehicle?: StoredVehicle }> {
  const { plate, injuredOn, wasPassenger } = request;
  const { vehicle, objects } = await findSubject(context.tx, plate, injuredOn);
  const covers = await policiesOfVehicle(context, request, objects);
  const liability = covers.filter(({ isLiability }) => isLiability);
  const parties = await partiesOf(context, request, covers);

  const { eik, carrier } = wasPassenger
    ? await carrierOf(context, request, parties)
    : { eik: null, carrier: null };
  const passengerPolicies = [
    ...covers.filter(({ kind }) => wasPassenger && passengerKinds.some((one) => one === kind)),
    ...(eik ? await policiesOfCarrier(context, request, eik) : []),
  ];
  const facts = {
    isRestricted: !!vehicle?.group?.includes(SECRET_GROUP),
    liability: await withContacts(context, request, liability, 'mtpl'),
    isCoveredAllDay: coversAllDay(liability, injuredOn),
    holders: holdersAmong(parties, request.letterLanguage),
    carrier,
    passengerPolicies: await withContacts(context, request, passengerPolicies, 'passenger-accident'),
  };
  return { facts, vehicle };
}

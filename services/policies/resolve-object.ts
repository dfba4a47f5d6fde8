import { and, desc, eq, gte, isNull, sql } from 'drizzle-orm';
import type { vehicleLookups } from '@/db/schema/mvr';
import { dealerPlates, vehicles } from '@/db/schema/vehicles';
import { statement } from '@/db/statement';
import { HOUR_MS } from '@/domain/durations';
import type { dataSources, objectTypes } from '@/domain/policies';
import type { ObjectRequest } from '@/domain/policy-requests';
import type { Findings } from '@/domain/refusal';
import type { Day } from '@/domain/time';
import { dealerPlate, type LookedUp } from '@/domain/vehicles';
import { isWithinLookups } from '../mvr/own-register';
import { isSecret } from '../vehicles/find-vehicle';
import {
  checkAgainstMvr,
  checkDescription,
  type Described,
  describingFields,
  noDetails,
  overlay,
} from './describe-vehicle';
import { completeAddress, type Desk } from './desk';
import { checkDocumentOwner, type PartiesByRole, partiesFromMvr, partiesGiven } from './parties';

/** An object of a policy, with all that MVR and the registers add to what the insurer sent. */
export interface Resolved {
  type: (typeof objectTypes)[number];
  source: (typeof dataSources)[number];
  lookupId: string | null;
  vehicle: Described;
  parties: PartiesByRole;
}

const blank: Described = { ...noDetails, vin: null, plate: null };

export async function resolveObject(
  desk: Desk,
  request: ObjectRequest,
  findings: Findings,
): Promise<Resolved> {
  const { type, lookupId } = request;
  const given = overlay(blank, request);
  const parties = partiesGiven(desk, request, findings);
  const resolved: Resolved = { type, source: 'insurer', lookupId: null, vehicle: given, parties };
  const forbid = (...names: (keyof ObjectRequest)[]): void =>
    names
      .filter((name) => (request[name] ?? null) !== null)
      .forEach((name) => findings.add(name, 'not-for-this-object'));
  if (type !== 'registered') forbid('lookupId');

  if (type === 'dealer-plate') {
    forbid(...describingFields.filter((name) => name !== 'plate'), 'owners', 'user', 'documentOwner');
    return { ...resolved, ...(await resolveDealerPlate(desk, given, parties, findings)) };
  }
  if (type === 'registered' && lookupId) {
    const lookup = await findLookup(desk, lookupId, findings);
    if (!lookup) return resolved;
    Object.assign(resolved, { source: lookup.source, lookupId });
    checkAgainstMvr(lookup.found.vehicle, given, lookup.source === 'mvr', findings);
    resolved.vehicle = overlay(given, lookup.found.vehicle);
    if (lookup.source === 'mvr') {
      for (const name of ['owners', 'user'] as const) if (request[name]) findings.add(name, 'comes-from-mvr');
      Object.assign(parties, partiesFromMvr(desk, lookup.found));
    }
  } else if (type !== 'foreign') {
    await checkUnknownToMvr(desk, type, given, findings);
  }

  if (resolved.source !== 'mvr') resolved.vehicle = checkDescription(desk, type, resolved.vehicle, findings);
  if (type === 'foreign') forbid('owners', 'user', 'documentOwner');
  else if (resolved.source !== 'mvr' && !request.owners?.length) findings.add('owners', 'required');
  checkDocumentOwner(desk, parties, findings);
  return resolved;
}

const readLookup = statement<
  { id: string; insurerId: string },
  Pick<typeof vehicleLookups.$inferSelect, 'result' | 'outcome'> & { at: string }
>(
  ({ id, insurerId }) =>
    sql`select result, outcome, to_json(at) as at from vehicle_lookups where id = ${id} and insurer_id = ${insurerId}`,
);

/** Another insurer's lookup looks absent. */
export async function findLookup(
  { tx, insurerId, now, settings }: Desk,
  id: string,
  findings: Findings,
): Promise<{ source: 'mvr' | 'fund'; found: LookedUp } | undefined> {
  const [lookup] = await readLookup(tx, { id, insurerId });
  const hours = settings.lookupValidHours;
  if (!lookup?.result) return void findings.add('lookupId', 'unknown-lookup');
  if (now.getTime() - Date.parse(lookup.at) > hours * HOUR_MS)
    return void findings.add('lookupId', 'lookup-too-old', { hours });
  return { source: lookup.outcome === 'fund' ? 'fund' : 'mvr', found: lookup.result };
}

// Each value stands in a subquery, or a missing one would make PostgreSQL plan every call anew.
const findRegistered = statement<Pick<Described, 'vin' | 'plate'> & { today: Day }>(
  ({ vin, plate, today }) => sql`
    select from vehicles where (vehicle_key = (select ${vin}::text) or plate = (select ${plate}::text) and not plate_passed)
      and ${isWithinLookups(today)} and not ${isSecret(vehicles.group)}`,
);

/**
 * Art. 8(3): an insurer describes a vehicle itself only where MVR gives no data.
 * One in group б is treated as one that the register lacks, so that this check tells nothing of it.
 */
export async function checkUnknownToMvr(
  { tx, today }: Desk,
  type: Resolved['type'],
  { vin, plate }: Described,
  findings: Findings,
): Promise<void> {
  if ((await findRegistered(tx, { vin, plate, today })).length === 0) return;
  findings.add(type === 'registered' ? 'lookupId' : 'type', 'lookup-needed');
}

/** Art. 4(3): a dealer plate's validity and its trader come from MVR's feed. */
async function resolveDealerPlate(
  desk: Desk,
  given: Described,
  parties: PartiesByRole,
  findings: Findings,
): Promise<Partial<Resolved>> {
  const { data: plate } = dealerPlate.safeParse(given.plate);
  if (!plate) {
    findings.add('plate', given.plate ? 'bad-dealer-plate' : 'required');
    return {};
  }
  const [held] = await desk.tx
    .select()
    .from(dealerPlates)
    .where(
      and(
        eq(dealerPlates.plate, plate),
        isNull(dealerPlates.returnedOn),
        gte(dealerPlates.validTo, desk.today),
      ),
    )
    .orderBy(desc(dealerPlates.validTo));
  if (!held) {
    findings.add('plate', 'unknown-dealer-plate');
    return {};
  }
  const address = completeAddress(desk, {
    country: 'BG',
    settlement: held.settlement,
    postcode: null,
    line: held.address,
    note: null,
  });
  const trader = {
    role: 'owner',
    idType: held.traderIdType,
    identifier: held.traderId,
    name: held.traderName,
    address,
    isFromMvr: true,
  } as const;
  return {
    source: 'mvr',
    vehicle: { ...blank, plate, registrationValidTo: held.validTo },
    parties: { ...parties, owner: [trader] },
  };
}

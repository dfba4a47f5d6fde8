import { eq } from 'drizzle-orm';
import { type policies, policyObjects } from '@/db/schema/policies';
import { vehicleKey } from '@/domain/plates';
import type { Amendment } from '@/domain/policy-requests';
import { type Findings, refuseField } from '@/domain/refusal';
import { linesOf } from './check-policy';
import { claimCover } from './claim-cover';
import { checkAgainstMvr, checkDescription, overlay } from './describe-vehicle';
import type { Desk } from './desk';
import { type StoredObject, vehicleColumns, vehicleOf } from './object-rows';
import {
  checkDocumentOwner,
  type PartiesByRole,
  partiesGiven,
  partyRow,
  replaceParties,
  storedParties,
} from './parties';
import { accidentColumns, carrierColumns } from './passenger-cover';
import { checkUnknownToMvr } from './resolve-object';
import { coverLeft, type HeldPolicy } from './take-policy';

// What a correction and a change have in common (Annex 1, part 2).

export interface PolicyAmendment {
  columns: Partial<typeof policies.$inferInsert>;
  parties: PartiesByRole;
}

export async function amendPolicy(
  desk: Desk,
  policy: HeldPolicy,
  request: Amendment,
  findings: Findings,
): Promise<PolicyAmendment> {
  const { policyholder, passengerAccident } = request;
  const { liability, passengers } = linesOf(policy.kind);
  const amendment: PolicyAmendment = { columns: {}, parties: {} };
  if (policyholder) {
    if (liability && !policyholder.address) findings.add('policyholder.address', 'required');
    amendment.parties.policyholder = [
      partyRow(desk, 'policyholder', policyholder, findings.within('policyholder')),
    ];
    if (passengers) amendment.columns = await carrierColumns(desk, policyholder, findings);
  }
  if (passengerAccident && !passengers) findings.add('passengerAccident', 'not-for-this-kind');
  if (passengerAccident) Object.assign(amendment.columns, accidentColumns(passengerAccident));
  return amendment;
}

export function touchesObject({ vehicle, owners, user, driver, documentOwner }: Amendment): boolean {
  return !!vehicle || !!owners || [user, driver, documentOwner].some((party) => party !== undefined);
}

export interface ObjectAmendment {
  object: StoredObject;
  columns: Partial<StoredObject>;
  parties: PartiesByRole;
}

/** The insurer amends what the insurer supplied. MVR's data changes only by a new lookup (art. 8(3)). */
export async function amendObject(
  desk: Desk,
  object: StoredObject,
  request: Amendment,
  findings: Findings,
): Promise<ObjectAmendment> {
  const parties = partiesGiven(desk, request, findings);
  const type = object.type ?? 'registered';
  const stored = vehicleOf(object);
  let vehicle = stored;
  if (request.vehicle) {
    const ofVehicle = findings.within('vehicle');
    if (object.source === 'insurer') {
      // A model that is named replaces a description, and the other way round.
      const { model, modelDescription, make } = request.vehicle;
      const kept = {
        ...stored,
        ...((model || modelDescription) && { model: null, modelDescription: null }),
        ...(make && { makeDescription: null }),
      };
      vehicle = checkDescription(desk, type, overlay(kept, request.vehicle), ofVehicle);
      const isAnother = vehicle.vin !== stored.vin || vehicle.plate !== stored.plate;
      if (isAnother && type !== 'foreign') await checkUnknownToMvr(desk, type, vehicle, ofVehicle);
    } else {
      checkAgainstMvr(stored, request.vehicle, true, ofVehicle);
    }
  }

  const hasNoOwners = type === 'foreign' || type === 'dealer-plate';
  for (const name of ['owners', 'user', 'documentOwner'] as const) {
    if (request[name] === undefined || (name === 'owners' && !request.owners)) continue;
    if (hasNoOwners) findings.add(name, 'not-for-this-object');
    else if (object.source === 'mvr' && name !== 'documentOwner') findings.add(name, 'comes-from-mvr');
  }
  if (request.owners?.length === 0) findings.add('owners', 'required');
  const owners =
    parties.owner ??
    (await storedParties(desk, object.policyId, object.id)).filter(({ role }) => role === 'owner');
  checkDocumentOwner(desk, { ...parties, owner: owners }, findings);
  return { object, columns: vehicle === stored ? {} : vehicleColumns(vehicle), parties };
}

export async function writeObject(
  desk: Desk,
  policy: HeldPolicy,
  { object, columns, parties }: ObjectAmendment,
  amendedAt: Date | null,
): Promise<void> {
  const { vin, plate } = { ...object, ...columns };
  if (vin !== object.vin || plate !== object.plate) {
    const others = policy.objects.filter(({ id }) => id !== object.id);
    if (others.some((other) => vehicleKey(other) === vehicleKey({ vin, plate })))
      refuseField('vehicle.vin', 'vehicle-repeated');
    await claimCover(desk, {
      ...coverLeft(policy, object),
      kind: policy.kind,
      policyId: policy.id,
      vehicles: [{ field: 'vehicle', vin, plate }],
    });
  }
  if (Object.keys(columns).length > 0)
    await desk.tx.update(policyObjects).set(columns).where(eq(policyObjects.id, object.id));
  await replaceParties(desk, { policyId: policy.id, objectId: object.id }, parties, amendedAt);
}

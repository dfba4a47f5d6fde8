import { eq } from 'drizzle-orm';
import { policies } from '@/db/schema/policies';
import { changeRequest } from '@/domain/policy-requests';
import { Findings, Refusal } from '@/domain/refusal';
import { beginChange } from '../history/begin-change';
import { defineUseCase } from '../use-case';
import { amendObject, amendPolicy, type ObjectAmendment, touchesObject, writeObject } from './amend';
import { answerFor } from './answer';
import { type Desk, openDesk } from './desk';
import { vehicleColumns } from './object-rows';
import { partiesFromMvr, replaceParties } from './parties';
import { findLookup } from './resolve-object';
import { coverLeft, pickObject, refuseIfOver, takePolicy } from './take-policy';

/** Annex 1, part 2: new circumstances, such as another owner, driver or plate. The vehicle and the premium stay. */
export const changePolicy = defineUseCase({
  event: 'change-policy',
  permission: 'issue-policies',
  input: changeRequest,
  condition: ({ id, reason }) => ({ id, reason }),
  async run(context, request) {
    const { now } = context;
    const desk = await openDesk(context);
    const policy = await takePolicy(context, request.id);
    const object = touchesObject(request) || request.lookupId ? pickObject(policy, request) : undefined;
    if (!object && !request.policyholder && !request.passengerAccident)
      throw new Refusal('invalid', 'nothing-to-change');
    const amendedAt = request.amendedAt ?? now;
    refuseIfOver(coverLeft(policy, object), amendedAt);

    const findings = new Findings();
    if (amendedAt > now || amendedAt < (policy.concludedAt ?? policy.startsAt))
      findings.add('amendedAt', 'since-conclusion');
    const amendment = await amendPolicy(desk, policy, request, findings);
    const { accidentPremium = policy.accidentPremium, accidentCurrency = policy.accidentCurrency } =
      amendment.columns;
    if (accidentPremium !== policy.accidentPremium || accidentCurrency !== policy.accidentCurrency) {
      findings.add('passengerAccident.premium', 'use-premium-correction');
    }
    const ofObject = object && (await amendObject(desk, object, request, findings));
    if (ofObject && request.lookupId) await takeFromLookup(desk, ofObject, request.lookupId, findings);
    if (ofObject?.columns.vin && ofObject.columns.vin !== object?.vin)
      findings.add(request.lookupId ? 'lookupId' : 'vehicle.vin', 'another-vehicle');
    findings.refuseIfAny();

    await beginChange(context, request);
    await context.tx
      .update(policies)
      .set({ ...amendment.columns, recordType: 'changed', amendedAt })
      .where(eq(policies.id, policy.id));
    await replaceParties(context, { policyId: policy.id, objectId: null }, amendment.parties, amendedAt);
    if (ofObject) await writeObject(desk, policy, ofObject, amendedAt);
    return answerFor(context, policy.id);
  },
});

/** MVR's present data replaces the stored. This is also how a vehicle that was insured unregistered gets its plate. */
async function takeFromLookup(
  desk: Desk,
  amendment: ObjectAmendment,
  lookupId: string,
  findings: Findings,
): Promise<void> {
  const { type } = amendment.object;
  if (type === 'foreign' || type === 'dealer-plate') return findings.add('lookupId', 'not-for-this-object');
  const lookup = await findLookup(desk, lookupId, findings);
  if (!lookup) return;
  if (lookup.source !== 'mvr') return findings.add('lookupId', 'lookup-not-from-mvr');
  // A past policy stays outside the constraint against overlaps, which goes by the type.
  const origin = {
    type: type && ('registered' as const),
    source: 'mvr' as const,
    lookupId,
    unverified: false,
  };
  amendment.columns = { ...vehicleColumns(lookup.found.vehicle), ...origin };
  Object.assign(amendment.parties, partiesFromMvr(desk, lookup.found));
}

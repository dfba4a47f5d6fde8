import { eq } from 'drizzle-orm';
import { only } from '@/db/connection';
import { policies, policyObjects } from '@/db/schema/policies';
import type { LookedUp } from '@/domain/vehicles';
import { beginChange } from '../history/begin-change';
import type { Context } from '../use-case';
import { describingFields } from './describe-vehicle';
import { openDesk } from './desk';
import { vehicleColumns, vehicleOf, worstClass } from './object-rows';
import { isSamePerson, partiesFromMvr, replaceParties, storedParties } from './parties';

/**
 * Checks a policy from an outage against MVR's answer, which then replaces what the insurer supplied.
 * Returns the fields that differed. Another chassis is another vehicle: nothing is replaced, and the mark stays.
 */
export async function confirmFromMvr(context: Context, objectId: string, found: LookedUp): Promise<string[]> {
  const { tx } = context;
  const { object, policy } = only(
    await tx
      .select({ object: policyObjects, policy: policies })
      .from(policyObjects)
      .innerJoin(policies, eq(policies.id, policyObjects.policyId))
      .where(eq(policyObjects.id, objectId))
      .for('no key update'),
  );
  const desk = await openDesk({ ...context, actor: { ...context.actor, insurerId: policy.insurerId } });
  const stored = vehicleOf(object);
  const differing: string[] = describingFields.filter(
    (name) => stored[name] !== null && stored[name] !== found.vehicle[name],
  );
  await beginChange(context);
  if (stored.vin !== found.vehicle.vin) {
    await tx.update(policyObjects).set({ source: 'insurer' }).where(eq(policyObjects.id, objectId));
    return differing;
  }

  const parties = partiesFromMvr(desk, found);
  const owners = parties.owner ?? [];
  const supplied = (await storedParties(context, policy.id, objectId)).filter(({ role }) => role === 'owner');
  if (
    supplied.length !== owners.length ||
    !supplied.every((owner) => owners.some((theirs) => isSamePerson(owner, theirs)))
  )
    differing.push('owners');
  // The contract was made at the stored coefficient, so the insurer is told of another, and decides.
  if ((await worstClass(context, found.vehicle, owners, policy.startsAt)).coefficient !== object.coefficient)
    differing.push('coefficient');
  await tx
    .update(policyObjects)
    .set({ ...vehicleColumns(found.vehicle), source: 'mvr', unverified: false })
    .where(eq(policyObjects.id, objectId));
  await replaceParties(context, { policyId: policy.id, objectId }, parties, null);
  context.journal.wrote(policyObjects, object);
  return differing;
}

import { and, eq } from 'drizzle-orm';
import { policies, policyObjects } from '@/db/schema/policies';
import type { Target } from '@/domain/policy-requests';
import type { Span } from '@/domain/policy-terms';
import { found, Refusal, refuseField } from '@/domain/refusal';
import type { Context } from '../use-case';
import { policiesInScope } from './answer';
import type { StoredObject } from './object-rows';

export type HeldPolicy = typeof policies.$inferSelect & { objects: StoredObject[] };

/** Locks one of the caller's own policies for an operation. Nothing more happens to an annulled one. */
export async function takePolicy({ tx, actor }: Context, id: string): Promise<HeldPolicy> {
  const [row] = await tx
    .select()
    .from(policies)
    .where(and(eq(policies.id, id), policiesInScope(actor)))
    .for('no key update');
  const policy = found(row);
  if (policy.annulledAt) throw new Refusal('conflict', 'policy-annulled');
  return { ...policy, objects: await tx.select().from(policyObjects).where(eq(policyObjects.policyId, id)) };
}

export function namesObject({ objectId, plate, vin }: Target): boolean {
  return !!(objectId ?? plate ?? vin);
}

/** The vehicle that a call is about. Under a group policy the call must name it (Annex 1, parts 2, 3 and 5). */
export function pickObject({ objects }: HeldPolicy, target: Target): StoredObject {
  const { objectId, plate, vin } = target;
  const [object, another] = objects.filter(
    (held) =>
      held.id === (objectId ?? held.id) &&
      held.plate === (plate ?? held.plate) &&
      held.vin === (vin ?? held.vin),
  );
  if (object && !another) return object;
  return refuseField(
    plate ? 'plate' : vin ? 'vin' : 'objectId',
    object ? 'name-the-vehicle' : 'vehicle-not-on-policy',
  );
}

/** What is left of the term, for the policy or for one of its vehicles. */
export function coverLeft(policy: HeldPolicy, object?: StoredObject): Span {
  const ends = [policy.endsAt, policy.terminatedAt, object?.terminatedAt].flatMap(
    (end) => end?.getTime() ?? [],
  );
  return {
    startsAt: policy.startsAt,
    endsAt: new Date(Math.max(policy.startsAt.getTime(), Math.min(...ends))),
  };
}

export function refuseIfOver({ startsAt, endsAt }: Span, now: Date): void {
  if (endsAt <= now || endsAt <= startsAt) throw new Refusal('conflict', 'cover-is-over');
}

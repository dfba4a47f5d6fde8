import { eq, sql } from 'drizzle-orm';
import { policyObjects } from '@/db/schema/policies';
import { NEUTRAL_COEFFICIENT } from '@/domain/bonus-malus';
import { shortTermKinds, type TermRule } from '@/domain/policy-terms';
import { endOfDay } from '@/domain/time';
import { classOf } from '../bonus-malus/class-of';
import type { Context } from '../use-case';
import { type Described, noDetails } from './describe-vehicle';
import type { PartyRow } from './parties';
import { coverOf } from './policy-rows';
import type { Resolved } from './resolve-object';

export type StoredObject = typeof policyObjects.$inferSelect;

export function vehicleOf({
  vin,
  plate,
  details,
}: Pick<StoredObject, 'vin' | 'plate' | 'details'>): Described {
  return { ...noDetails, ...details, vin, plate };
}

export function vehicleColumns(vehicle: Described): Pick<StoredObject, 'vin' | 'plate' | 'details'> {
  const details = Object.fromEntries(
    Object.keys(noDetails).map((name) => [name, vehicle[name as keyof Described]]),
  );
  return { vin: vehicle.vin, plate: vehicle.plate, details: details as typeof noDetails };
}

/** Annex 1, part 1: the Fund sets the coefficient. With several owners it is the worst of theirs. */
export async function worstClass(
  { tx }: Context,
  { vin, plate }: Described,
  owners: readonly PartyRow[],
  at: Date,
): Promise<Pick<StoredObject, 'coefficient' | 'bonusMalusClass'>> {
  const classes = vin
    ? await Promise.all(
        owners.map(({ idType, identifier }) => classOf(tx, { idType, id: identifier }, { vin, plate }, at)),
      )
    : [];
  const [worst] = classes.sort((a, b) => Number(b.coefficient) - Number(a.coefficient));
  return { coefficient: worst?.coefficient ?? NEUTRAL_COEFFICIENT, bonusMalusClass: worst?.class ?? null };
}

/** The strictest rule among a policy's objects. */
export function termRuleOf(
  kind: string,
  objects: readonly Pick<Resolved, 'type' | 'vehicle'>[],
  years: number,
): TermRule {
  if (kind === '4') return { for: 'border' };
  if (objects.length === 0) return { for: 'passengers' };
  if (objects.every(({ type }) => type === 'dealer-plate')) {
    const [first = '2999-01-01'] = objects.flatMap(({ vehicle }) => vehicle.registrationValidTo ?? []).sort();
    return { for: 'dealer-plates', validUntil: endOfDay(first) };
  }
  const allowsShort = objects.every(
    ({ type, vehicle }) =>
      type === 'unregistered' ||
      (vehicle.registrationKind ?? 'permanent') !== 'permanent' ||
      shortTermKinds.includes(vehicle.kind ?? ''),
  );
  return { for: 'vehicles', years, allowsShort };
}

/** After a policy's term, termination or annulment has changed: each object's cover follows. */
export async function refreshCover({ tx }: Context, policyId: string): Promise<void> {
  await tx
    .update(policyObjects)
    .set({
      cover: sql`(select ${coverOf('p')} * tstzrange(null, policy_objects.terminated_at) from policies p where p.id = ${policyId})`,
    })
    .where(eq(policyObjects.policyId, policyId));
}

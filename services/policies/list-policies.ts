import { and, desc, eq, gt, inArray, isNotNull, isNull, lte, type SQL, sql } from 'drizzle-orm';
import type { PgColumn } from 'drizzle-orm/pg-core';
import { z } from 'zod';
import { insurers } from '@/db/schema/insurers';
import { policies, policyObjects } from '@/db/schema/policies';
import * as f from '@/domain/fields';
import { PAGE_SIZE } from '@/domain/listing';
import { policyKinds, policyStatus, policyStatuses } from '@/domain/policies';
import type { PolicySummary } from '@/domain/policy-answer';
import { isOfInsurer } from '../insurers/of-insurer';
import { when } from '../listing';
import { type Context, defineUseCase } from '../use-case';
import { policiesInScope } from './answer';

export const policyFilters = z.object({
  kind: f.choice('policyKind', policyKinds).orEmpty(),
  status: f.choice('policyStatus', policyStatuses).orEmpty(),
  verification: f.choice('verification', ['unverified']).orEmpty(),
  insurerCode: f.numbered('insurer-code').orEmpty(),
});

/** The same as `policyStatus`, as a condition. */
function hasStatus(status: (typeof policyStatuses)[number], at: Date): SQL | undefined {
  const { startsAt, endsAt, annulledAt, terminatedAt } = policies;
  if (status === 'annulled') return isNotNull(annulledAt);
  const isTerminated = sql`coalesce(${terminatedAt} <= greatest(${at.toISOString()}, ${startsAt}), false)`;
  if (status === 'terminated') return and(isNull(annulledAt), isNotNull(terminatedAt), isTerminated);
  const inTime = {
    upcoming: gt(startsAt, at),
    'in-force': and(lte(startsAt, at), gt(endsAt, at)),
    expired: lte(endsAt, at),
  };
  return and(isNull(annulledAt), sql`not ${isTerminated}`, inTime[status]);
}

/** The latest policies in the caller's scope that meet a condition. No party is among their fields. */
export async function summarise(
  { tx, actor, now, journal }: Context,
  condition: SQL | undefined,
  limit: number,
  sortBy: PgColumn = policies.startsAt,
): Promise<PolicySummary[]> {
  const rows = await tx
    .select({ policy: policies, insurerName: insurers.name })
    .from(policies)
    .innerJoin(insurers, eq(insurers.id, policies.insurerId))
    .where(and(policiesInScope(actor), condition))
    .orderBy(desc(sortBy), desc(policies.id))
    .limit(limit);
  const { id, version, policyId, plate, vin, position, unverified } = policyObjects;
  const firstObjects = await tx
    .selectDistinctOn([policyId], {
      ...{ id, version, policyId, plate, vin },
      objectCount: sql<number>`count(*) over (partition by ${policyId})::int`,
      unverified: sql<boolean>`bool_or(${unverified}) over (partition by ${policyId})`,
    })
    .from(policyObjects)
    .where(
      inArray(
        policyId,
        rows.map(({ policy }) => policy.id),
      ),
    )
    .orderBy(policyId, position);
  journal.gave(
    policies,
    rows.map(({ policy }) => policy),
    ['number', 'kind', 'startsAt', 'endsAt', 'terminatedAt'],
  );
  journal.gave(policyObjects, firstObjects, ['plate', 'vin']);

  return rows.map(({ policy, insurerName }) => {
    const {
      plate = null,
      vin = null,
      objectCount = 0,
      unverified = false,
    } = firstObjects.find((object) => object.policyId === policy.id) ?? {};
    const term = {
      startsAt: policy.startsAt.toISOString(),
      endsAt: policy.endsAt.toISOString(),
      terminatedAt: policy.terminatedAt?.toISOString() ?? null,
      status: policyStatus(policy, now),
    };
    return {
      id: policy.id,
      number: policy.number,
      kind: Number(policy.kind),
      insurerName,
      ...term,
      objectCount,
      plate,
      vin,
      unverified,
    };
  });
}

/** Paged by cursor on screen too: the register holds tens of millions. */
export const listPolicies = defineUseCase({
  event: 'list-policies',
  permission: 'read-insurance',
  input: policyFilters.extend({ number: f.reference().orEmpty(), cursor: f.recordId.nullish() }),
  async run(context, filters) {
    const { tx, actor, now } = context;
    // By their start, a year of policies in force would stand before the first that has expired.
    const sortBy = filters.status === 'expired' ? policies.endsAt : policies.startsAt;
    const insurer = await isOfInsurer(tx, policies.insurerId, filters.insurerCode);
    const place = (cursor: string): SQL =>
      sql`${tx
        .select({ sortBy, id: policies.id })
        .from(policies)
        .where(and(eq(policies.id, cursor), policiesInScope(actor)))}`;
    const condition = and(
      when(filters.number, (number) => eq(policies.number, number)),
      when(filters.kind, (kind) => eq(policies.kind, kind)),
      when(filters.status, (status) => hasStatus(status, now)),
      insurer,
      when(
        filters.verification,
        () => sql`${policies.id} in (select policy_id from policy_objects where unverified)`,
      ),
      when(filters.cursor, (cursor) => sql`(${sortBy}, ${policies.id}) < ${place(cursor)}`),
    );
    const items = await summarise(context, condition, PAGE_SIZE, sortBy);
    return { items, next: items.length === PAGE_SIZE ? (items.at(-1)?.id ?? null) : null };
  },
});

import { and, eq, isNull, or, type SQL, sql } from 'drizzle-orm';
import { z } from 'zod';
import { claims } from '@/db/schema/claims';
import { policyObjects } from '@/db/schema/policies';
import { claimFlags, type ClaimSummary } from '@/domain/claim-answer';
import { claimRowSchema, claimStatuses, FUND_CODE } from '@/domain/claims';
import * as f from '@/domain/fields';
import { PAGE_SIZE } from '@/domain/listing';
import { foldPlate, foldVin } from '@/domain/plates';
import { isOfInsurer } from '../insurers/of-insurer';
import { when } from '../listing';
import { type Context, defineUseCase } from '../use-case';
import { claimsInScope, isFlagged, summariseClaims } from './claim-view';

export const claimFilters = z.object({
  status: f.choice('claimStatus', claimStatuses).orEmpty(),
  claimType: claimRowSchema.shape.claimType,
  damageKind: claimRowSchema.shape.damageKind,
  flag: f.choice('claimFlag', claimFlags).orEmpty(),
  insurerCode: claimRowSchema.shape.insurerCode.orEmpty(),
});

/** Only a claim with a movement has left status 0. Asking that first spares working out the ledgers of the newest. */
function hasStatus(status: (typeof claimStatuses)[number]): SQL | undefined {
  const hasMoved = sql`exists (select from claim_movements m where m.claim_id = ${claims.id} offset 0)`;
  return and(status === '0' ? undefined : hasMoved, sql`standing.status = ${status}`);
}

export const listClaims = defineUseCase({
  event: 'list-claims',
  permission: 'read-insurance',
  input: claimFilters.extend({ policyId: f.recordId.nullish(), cursor: f.recordId.nullish() }),
  async run(context, filters) {
    const place = (cursor: string): SQL =>
      sql`${context.tx
        .select({ filedOn: claims.filedOn, id: claims.id })
        .from(claims)
        .where(and(eq(claims.id, cursor), claimsInScope(context.actor)))}`;
    const condition = and(
      when(filters.status, hasStatus),
      when(filters.claimType, (type) => eq(claims.claimType, type)),
      when(filters.damageKind, (kind) => eq(claims.damageKind, kind)),
      when(filters.flag, (flag) => isFlagged[flag]),
      filters.insurerCode === FUND_CODE
        ? isNull(claims.insurerId)
        : await isOfInsurer(context.tx, claims.insurerId, filters.insurerCode),
      when(filters.policyId, (id) => eq(policyObjects.policyId, id)),
      when(filters.cursor, (cursor) => sql`(${claims.filedOn}, ${claims.id}) < ${place(cursor)}`),
    );
    const items = await summariseClaims(context, condition, { limit: PAGE_SIZE });
    return { items, next: items.length === PAGE_SIZE ? (items.at(-1)?.id ?? null) : null };
  },
});

/** Claims by their own or their policy's number, and by the vehicle that did the damage or suffered it. */
export function searchClaims(context: Context, text: string): Promise<ClaimSummary[]> {
  const [plate, vin] = [foldPlate(text), foldVin(text)];
  const insured = sql`${claims.objectId} = any(array(
    select id from policy_objects o where o.plate = ${plate} or o.vin = ${vin}))`;
  const condition = or(
    eq(claims.number, text),
    eq(claims.policyNumber, text),
    eq(claims.damagedObject, plate),
    insured,
    and(isNull(claims.insurerId), or(eq(claims.plate, plate), eq(claims.vin, vin))),
  );
  return summariseClaims(context, condition, { limit: PAGE_SIZE });
}

import { and, asc, desc, eq, getTableColumns, type SQL, sql } from 'drizzle-orm';
import { claimMovements, claims } from '@/db/schema/claims';
import { insurers } from '@/db/schema/insurers';
import { policyObjects } from '@/db/schema/policies';
import { wholeDay } from '@/db/sofia-days';
import { type ClaimAnswer, claimFlags, type ClaimSummary } from '@/domain/claim-answer';
import { FUND_CODE } from '@/domain/claims';
import type { Actor } from '@/domain/permissions';
import { found } from '@/domain/refusal';
import type { Day } from '@/domain/time';
import type { Context } from '../use-case';
import { standingOn } from './standing';

export function claimsInScope({ insurerId }: Actor): SQL | undefined {
  return insurerId ? eq(claims.insurerId, insurerId) : undefined;
}

/** Worked out when read, since a policy's cover may change after its claim is reported. */
export const isFlagged: Record<(typeof claimFlags)[number], SQL> = {
  late: sql`(${claims.reportedOn} > ${claims.dueOn} or exists (
    select from claim_movements m where m.claim_id = ${claims.id} and m.reported_on > m.due_on))`,
  'outside-cover': sql`not ${policyObjects.cover} && ${wholeDay(sql`${claims.eventDate}`)}`,
  incomplete: sql`${claims.eventSettlement} is null`,
};

const standing = {
  status: sql<number>`standing.status::int`,
  reserve: sql<string>`standing.reserve`,
  paid: sql<string>`standing.paid`,
  currency: sql<string>`standing.currency`,
  expenseReserve: sql<string>`standing.expense_reserve`,
  expensesPaid: sql<string>`standing.expenses_paid`,
  expenseCurrency: sql<string | null>`standing.expense_currency`,
};

/** The latest claims in the caller's scope that meet a condition, which may name `standing`. */
export async function summariseClaims(
  { tx, actor, today, journal }: Context,
  condition: SQL | undefined,
  { limit, on = today }: { limit: number; on?: Day },
): Promise<ClaimSummary[]> {
  const { changeId, changedAt, objectId, reserve, currency, ...stored } = getTableColumns(claims);
  const flagged = claimFlags.map((flag) => sql`case when ${isFlagged[flag]} then ${flag}::text end`);
  const rows = await tx
    .select({
      ...stored,
      ...standing,
      firstReserve: reserve,
      firstCurrency: currency,
      insurerCode: sql<string>`coalesce(${insurers.insurerCode}, ${FUND_CODE})`,
      insurerName: insurers.name,
      policyId: policyObjects.policyId,
      flags: sql<ClaimSummary['flags']>`to_json(array_remove(array[${sql.join(flagged, sql`, `)}], null))`,
    })
    .from(claims)
    .leftJoin(insurers, eq(insurers.id, claims.insurerId))
    .leftJoin(policyObjects, eq(policyObjects.id, claims.objectId))
    .crossJoin(sql`lateral (${standingOn(claims, on)}) standing`)
    .where(and(claimsInScope(actor), condition))
    .orderBy(desc(claims.filedOn), desc(claims.id))
    .limit(limit);
  journal.gave(claims, rows, [...Object.keys(stored), 'reserve', 'currency']);
  return rows.map((row) => ({
    ...row,
    registeredAt: row.registeredAt.toISOString(),
    damageKind: Number(row.damageKind),
    basis: Number(row.basis),
  }));
}

/** A claim with its whole ledger. Its status and sums are those at the end of the day `on`. */
export async function claimWithLedger(context: Context, id: string, on?: Day): Promise<ClaimAnswer> {
  const claim = found((await summariseClaims(context, eq(claims.id, id), { limit: 1, on }))[0]);
  const { changeId, changedAt, serial, claimId, paidOn, ...columns } = getTableColumns(claimMovements);
  const rows = await context.tx
    .select(columns)
    .from(claimMovements)
    .where(eq(claimId, id))
    .orderBy(asc(columns.date), asc(serial));
  context.journal.gave(claimMovements, rows);
  const movements = rows.map(({ version, paidAt, ...row }) => ({
    ...row,
    paidAt: paidAt?.toISOString() ?? null,
  }));
  return { ...claim, movements };
}

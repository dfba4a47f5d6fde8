import { and, eq, isNull, type SQL } from 'drizzle-orm';
import type { Database } from '@/db/connection';
import { itemisedReports } from '@/db/schema/itemised';
import type { Facts } from '@/domain/itemised/facts';
import type { Share } from '@/domain/market/figures';
import { Tally } from '@/domain/market/tally';
import { lastDayOf } from '@/domain/quarters';
import { addDays, type Day, dayOf } from '@/domain/time';

export const isApplied = and(eq(itemisedReports.state, 'accepted'), isNull(itemisedReports.repeatOf));

/** For each insurer, the first day that its quarterly reports do not cover. Past it, a contract would count without its claims. */
export async function readReportedUntil(tx: Database, among?: SQL): Promise<Map<string, Day>> {
  const { insurerId, quarter, receivedAt } = itemisedReports;
  const until = new Map<string, Day>();
  for (const report of await tx
    .select({ insurerId, quarter, receivedAt })
    .from(itemisedReports)
    .where(and(isApplied, among))) {
    if (!report.insurerId || !report.quarter) continue;
    const [last, received] = [lastDayOf(report.quarter), dayOf(report.receivedAt)];
    const next = addDays(last < received ? last : received, 1);
    if (next > (until.get(report.insurerId) ?? '')) until.set(report.insurerId, next);
  }
  return until;
}

/** Streams the contracts that some insurers hold, each with its claims. */
export async function countShares(tx: Database, insurerIds: string[]): Promise<Share[]> {
  const tally = new Tally(await readReportedUntil(tx));
  const batches = tx.$client<{ contract: string; claims: string | null }[]>`
    select facts::text as contract,
      (select jsonb_agg(facts) from itemised_records claim where contract_id = contract.id and not is_deleted)::text as claims
    from itemised_records contract
    where insurer_id in ${tx.$client(insurerIds)} and level = 'contract' and not is_deleted`.cursor(2000);
  for await (const rows of batches) {
    for (const row of rows) {
      const contract = JSON.parse(row.contract) as Facts;
      tally.addContract(contract);
      for (const claim of JSON.parse(row.claims ?? '[]') as Facts[]) tally.addClaim(claim, contract);
    }
  }
  return tally.shares;
}

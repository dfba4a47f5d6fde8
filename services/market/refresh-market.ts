import { and, inArray, isNotNull, notInArray, sql } from 'drizzle-orm';
import { type Database, database, transaction } from '@/db/connection';
import { insertAll } from '@/db/insert-all';
import { holdLock, tryLock } from '@/db/locks';
import { itemisedCalls, itemisedRecords, itemisedReports } from '@/db/schema/itemised';
import { marketReports, marketShares } from '@/db/schema/market';
import { enqueue } from '../jobs/enqueue';
import { countShares, isApplied } from './count-shares';

/** A page counts this many records itself sooner than show stale figures. */
const QUICK_RECORDS = 20_000;

export function uncountedReports(db: Database): Promise<{ id: string; insurerId: string | null }[]> {
  const { id, insurerId } = itemisedReports;
  return db
    .select({ id, insurerId })
    .from(itemisedReports)
    .where(and(isApplied, notInArray(id, db.select().from(marketReports))));
}

/** After a transfer, either insurer's report can change the other's figures. */
async function withTransferPartners(tx: Database, insurerIds: string[]): Promise<string[]> {
  const { insurerId, cedingInsurerId, answeredBy } = itemisedCalls;
  const transfers = await tx
    .select({ acquirer: insurerId, ceding: sql<string>`${cedingInsurerId}` })
    .from(itemisedCalls)
    .where(and(isNotNull(cedingInsurerId), isNotNull(answeredBy)));
  const linked = new Set(insurerIds);
  // The loop also visits what it adds.
  for (const id of linked)
    for (const { acquirer, ceding } of transfers)
      if (id === acquirer || id === ceding) linked.add(acquirer).add(ceding);
  return [...linked];
}

/** A report that commits meanwhile stays uncounted, and so gets a refresh of its own. */
async function refresh(tx: Database, mostRecords?: number): Promise<void> {
  const reports = await uncountedReports(tx);
  if (reports.length === 0) return;
  const insurerIds = await withTransferPartners(
    tx,
    reports.flatMap(({ insurerId }) => insurerId ?? []),
  );
  if (mostRecords) {
    const { id, insurerId } = itemisedRecords;
    const beyond = tx.select({ id }).from(itemisedRecords).where(inArray(insurerId, insurerIds));
    if ((await beyond.offset(mostRecords).limit(1)).length > 0) return;
  }
  const shares = await countShares(tx, insurerIds);
  await tx.delete(marketShares).where(inArray(marketShares.insurerId, insurerIds));
  await insertAll(
    tx,
    marketShares,
    shares.filter(({ insurerId }) => insurerIds.includes(insurerId)),
  );
  await insertAll(
    tx,
    marketReports,
    reports.map(({ id }) => ({ reportId: id })),
  );
}

/** The job. It counts afresh the insurers that have reported since it last ran. */
export function refreshMarket(): Promise<void> {
  return transaction(async (tx) => {
    await holdLock(tx, 'market');
    await refresh(tx);
  });
}

/** For a page, which waits neither for the job nor for a large portfolio. */
export function refreshMarketIfQuick(): Promise<void> {
  return transaction(async (tx) => {
    if (await tryLock(tx, 'market')) await refresh(tx, QUICK_RECORDS);
  });
}

export async function queueMarketRefresh(): Promise<void> {
  const [report] = await uncountedReports(database());
  if (report) await enqueue(database(), 'refresh-market', { id: report.id });
}

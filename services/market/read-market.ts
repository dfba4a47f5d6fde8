import { and, between, eq, inArray, min, type SQL } from 'drizzle-orm';
import { type Database, only } from '@/db/connection';
import { itemisedReports } from '@/db/schema/itemised';
import { marketReports, marketShares } from '@/db/schema/market';
import { pastedId } from '@/domain/journal';
import type { Share } from '@/domain/market/figures';
import { type MarketTable, marketTables } from '@/domain/market/tables';
import { addQuarters, lastDayOf, type Quarter, quarter } from '@/domain/quarters';
import { record } from '@/domain/record';
import { Refusal } from '@/domain/refusal';
import type { Settings } from '@/domain/settings';
import { addDays, type Day } from '@/domain/time';
import { when } from '../listing';
import { readSettings } from '../settings/read-settings';
import { defineUseCase } from '../use-case';
import { isApplied, readReportedUntil } from './count-shares';
import { refreshMarketIfQuick, uncountedReports } from './refresh-market';

const QUARTERS_SHOWN = 8;

export const marketFilters = record({ insurerId: pastedId.orEmpty(), lastQuarter: quarter.orEmpty() });

export interface Market {
  /** Every quarter that has figures. */
  known: Quarter[];
  quarters: Quarter[];
  tables: MarketTable[];
  /** Quarters that are not reported in full. An insurer is not shown these, and its list also has the too recent. */
  incomplete: Quarter[];
  /** Whether an accepted report is yet to be counted. */
  isStale: boolean;
  /** The rules by which the viewer's tables withhold. */
  rules: Pick<Settings, 'marketLeastInsurers' | 'marketDominancePercent' | 'marketReleaseDays'> | null;
}

/** Whether everyone who has figures for a quarter, or took contracts into it, has reported all of it. */
function isComplete(of: Quarter, shares: Share[], reportedUntil: Map<string, Day>): boolean {
  const [before, lastDay] = [addQuarters(of, -1), lastDayOf(of)];
  return shares
    .filter((share) => share.quarter === of || (share.quarter === before && share.measure === 'contracts'))
    .every(({ insurerId }) => (reportedUntil.get(insurerId) ?? '') > lastDay);
}

/** Before the first quarter that was filed, only the contracts that lasted into it are known. */
async function readQuarters(tx: Database, chosen?: SQL): Promise<{ known: Quarter[]; firstFiled: Quarter }> {
  const rows = await tx.selectDistinct({ quarter: marketShares.quarter }).from(marketShares).where(chosen);
  const { first } = only(
    await tx
      .select({ first: min(itemisedReports.quarter) })
      .from(itemisedReports)
      .where(isApplied),
  );
  return { known: rows.map((row) => row.quarter).sort(), firstFiled: first ?? '' };
}

export const readMarket = defineUseCase({
  event: 'read-market',
  permission: 'read-supervision',
  impersonal: true,
  input: marketFilters,
  prepare: refreshMarketIfQuick,
  async run({ tx, actor, today }, { insurerId, lastQuarter }): Promise<Market> {
    if (actor.insurerId && insurerId) throw new Refusal('forbidden');
    // Asked first, so that figures which are called fresh are so.
    const isStale = (await uncountedReports(tx)).length > 0;
    // A report that is not yet in the figures completes no quarter.
    const isCounted = inArray(itemisedReports.id, tx.select().from(marketReports));
    const reportedUntil = await readReportedUntil(tx, isCounted);
    const chosen = when(insurerId, (id) => eq(marketShares.insurerId, id));
    const { known, firstFiled } = await readQuarters(tx, chosen);
    const recent = known
      .filter((each) => (lastQuarter ? each <= lastQuarter : each >= firstFiled))
      .slice(-QUARTERS_SHOWN);
    const [first = '', last = ''] = [recent[0], recent.at(-1)];
    const shares = await tx
      .select()
      .from(marketShares)
      .where(and(chosen, between(marketShares.quarter, first && addQuarters(first, -1), last)));
    const incomplete = recent.filter((each) => each < firstFiled || !isComplete(each, shares, reportedUntil));
    if (!actor.insurerId)
      return {
        known,
        quarters: recent,
        tables: marketTables(shares, recent),
        incomplete,
        isStale,
        rules: null,
      };

    // A total seen before and after one insurer's report would give that report away.
    const { marketLeastInsurers, marketDominancePercent, marketReleaseDays } = await readSettings(tx);
    const rules = { marketLeastInsurers, marketDominancePercent, marketReleaseDays };
    const waiting = recent.filter(
      (each) => incomplete.includes(each) || today <= addDays(lastDayOf(each), marketReleaseDays),
    );
    const quarters = recent.filter((each) => !waiting.includes(each));
    const tables = marketTables(shares, quarters, { ...rules, insurerId: actor.insurerId });
    return { known, quarters, tables, incomplete: waiting, isStale, rules };
  },
});

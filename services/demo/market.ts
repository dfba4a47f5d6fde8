import { eq } from 'drizzle-orm';
import { database } from '@/db/connection';
import { itemisedIdentifiers } from '@/db/schema/itemised';
import type { ReportHeader } from '@/domain/itemised/reports';
import { addQuarters, firstDayOf, lastDayOf, quarterOf } from '@/domain/quarters';
import { addDays, type Day, dayOf, startOfDay } from '@/domain/time';
import { type OutgoingRecord, writeReport } from '@/formats/itemised/write-report';
import { atTime, now } from '../clock';
import { importReport } from '../itemised/send-report';
import { refreshMarket } from '../market/refresh-market';
import { operator } from '../use-case';
import { inventPortfolio } from './market-portfolio';

const QUARTERS = 4;

/** Insurers with no policies in the demo's registers, and how many contracts each reports. */
const portfolios = { 95: 750, 96: 650, 97: 500, 98: 600 };

/** What there is to say of a record for the days after `after`, up to `last`. */
function newsOf(record: OutgoingRecord, after: Day, last: Day): OutgoingRecord[] {
  const series = Object.entries(record.series).map(
    ([name, entries]) => [name, entries.filter(({ day }) => day > after && day <= last)] as const,
  );
  const subClaims = record.subClaims?.flatMap((subClaim) => newsOf(subClaim, after, last)) ?? [];
  const hasNews = subClaims.length > 0 || series.some(([, entries]) => entries.length > 0);
  return hasNews ? [{ ...record, series: Object.fromEntries(series), subClaims }] : [];
}

async function send(day: Day, header: ReportHeader, records: OutgoingRecord[]): Promise<void> {
  const file = {
    fileName: `${header.insurer}-${header.quarter ?? header.kind}.xml`,
    content: writeReport(header, [records]),
  };
  const morning = new Date(startOfDay(day).getTime() + 7 * 3_600_000);
  const { errors } = await atTime(day < dayOf(now()) ? morning : now(), () =>
    importReport(operator('command'), file),
  );
  if (errors.length > 0)
    throw new Error(`The demo's ${file.fileName} is refused: ${JSON.stringify(errors[0])}`);
}

/** Enough of a market for the charts, and for an insurer to be shown its totals. */
export async function loadDemoMarket(today: Day): Promise<void> {
  if ((await database().$count(itemisedIdentifiers, eq(itemisedIdentifiers.identifier, 'DEMO-95-0001'))) > 0)
    return;
  const quarters = Array.from({ length: QUARTERS }, (_, index) =>
    addQuarters(quarterOf(today), index - QUARTERS),
  );
  const first = firstDayOf(addQuarters(quarterOf(today), -QUARTERS));
  for (const [insurer, size] of Object.entries(portfolios)) {
    const records = inventPortfolio(Number(insurer), size, first, QUARTERS * 92);
    let after = '';
    for (const quarter of quarters) {
      const last = lastDayOf(quarter);
      const news = records.flatMap((record) => newsOf(record, after, last));
      await send(addDays(last, Number(insurer) - 85), { kind: 'regular', insurer, quarter }, news);
      after = last;
    }
  }
  await refreshMarket();
}

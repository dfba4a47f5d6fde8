import { text } from 'node:stream/consumers';
import { database } from '@/db/connection';
import { itemisedReports } from '@/db/schema/itemised';
import { HOUR_MS } from '@/domain/durations';
import type { Caller } from '@/domain/permissions';
import { addQuarters, lastDayOf, type Quarter, quarterOf } from '@/domain/quarters';
import { addDays, type Day, startOfDay } from '@/domain/time';
import { produceReport } from '../from-registers/produce-report';
import { refreshMarket } from '../market/refresh-market';
import { operator } from '../use-case';
import { loadDemoMarket } from './market';
import { type DemoReport, sendItemised } from './send-itemised';

const QUARTERS = 4;
const INSURERS = ['91', '92', '93', '94'];

/** The latest premium in a report, overstated by 18.00. No earlier report has had it. */
function withMistake(xml: string): string {
  const premiums = xml.match(/<premium from="[\d-]+" amount="[1-9]\d*/g) ?? [];
  const latest = premiums.sort().at(-1) ?? '';
  return xml.replace(
    latest,
    latest.replace(/\d+$/, (whole) => String(Number(whole) + 18)),
  );
}

/** In the latest quarter, insurer 91 has made a mistake, and 93 has not filed. */
async function reportsFromRegisters(quarter: Quarter, isLatest: boolean): Promise<DemoReport[]> {
  const reports: DemoReport[] = [];
  for (const insurerCode of INSURERS.filter((code) => !isLatest || code !== '93')) {
    const xml = await text((await produceReport(operator('command'), { insurerCode, quarter })).content);
    const content = [Buffer.from(isLatest && insurerCode === '91' ? withMistake(xml) : xml)];
    reports.push({ insurerCode, fileName: `${insurerCode}-${quarter}.xml`, content });
  }
  return reports;
}

/** The last four quarters, with the reports numbered in the order of their arrival. */
export async function loadDemoItemised(kfn: Caller, today: Day): Promise<void> {
  if ((await database().$count(itemisedReports)) > 0) return;
  const running = quarterOf(today);
  const market = await loadDemoMarket(addQuarters(running, -QUARTERS), today);
  for (let back = QUARTERS; back > 0; back--) {
    const quarter = addQuarters(running, -back);
    const reports = [...(await reportsFromRegisters(quarter, back === 1)), ...market.reportsFor(quarter)];
    for (const [index, report] of reports.entries()) {
      const day = addDays(lastDayOf(quarter), 8 + index);
      await sendItemised(new Date(+startOfDay(day) + (9.25 + index * 0.9) * HOUR_MS), report);
    }
  }
  await market.transfer(kfn);
  await refreshMarket();
}

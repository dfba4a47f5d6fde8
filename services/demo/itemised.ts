import { text } from 'node:stream/consumers';
import { database } from '@/db/connection';
import { itemisedReports } from '@/db/schema/itemised';
import { HOUR_MS } from '@/domain/durations';
import { addQuarters, lastDayOf, type Quarter, quarterOf } from '@/domain/quarters';
import { addDays, type Day, startOfDay } from '@/domain/time';
import { atTime, now } from '../clock';
import { produceReport } from '../from-registers/produce-report';
import { importReport } from '../itemised/send-report';
import { operator } from '../use-case';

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

async function file(insurerCode: string, quarter: Quarter, edit = (xml: string) => xml): Promise<void> {
  const caller = operator('command');
  const { fileName, content } = await produceReport(caller, { insurerCode, quarter });
  const { errors } = await importReport(caller, {
    fileName,
    content: [Buffer.from(edit(await text(content)))],
  });
  if (errors.length > 0) throw new Error(`The demo's ${fileName} was refused: ${JSON.stringify(errors[0])}`);
}

/** The last four quarters, from the registers. In the latest, insurer 91 has made a mistake, and 93 has not filed. */
export async function loadDemoItemised(today: Day): Promise<void> {
  if ((await database().$count(itemisedReports)) > 0) return;
  for (const back of [4, 3, 2, 1]) {
    const quarter = addQuarters(quarterOf(today), -back);
    for (const [index, code] of INSURERS.entries()) {
      if (back === 1 && code === '93') continue;
      const usualTime = +startOfDay(addDays(lastDayOf(quarter), 8 + 2 * index)) + 10 * HOUR_MS;
      await atTime(new Date(Math.min(usualTime, +now())), () =>
        file(code, quarter, back === 1 && code === '91' ? withMistake : undefined),
      );
    }
  }
}

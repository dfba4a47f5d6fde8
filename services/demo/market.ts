import { eq } from 'drizzle-orm';
import { database } from '@/db/connection';
import { itemisedIdentifiers } from '@/db/schema/itemised';
import type { Caller } from '@/domain/permissions';
import { addQuarters, firstDayOf, lastDayOf, quarterOf } from '@/domain/quarters';
import { addDays, type Day, startOfDay } from '@/domain/time';
import { type OutgoingRecord, writeReport } from '@/formats/itemised/write-report';
import { element } from '@/formats/xml/write';
import { atTime, now } from '../clock';
import { issueCall } from '../itemised/keep-calls';
import { importReport } from '../itemised/send-report';
import { refreshMarket } from '../market/refresh-market';
import { operator } from '../use-case';
import { loadTable, type Row } from './load-table';
import { inventPortfolio, type Portfolio } from './market-portfolio';
import { WITHDRAWN_DAYS_AGO } from './registers';

const QUARTERS = 4;

/** Insurers that compile their own reports, and how many vehicles each covers. With fewer, 94 would dominate the market. */
const sizes = { 95: 380, 96: 330, 97: 260, 98: 300 };

/** What there is to say of a record for the days after `after`, up to `last`. */
function newsOf(record: OutgoingRecord, after: Day, last: Day): OutgoingRecord[] {
  const series = Object.entries(record.series).map(
    ([name, entries]) => [name, entries.filter(({ day }) => day > after && day <= last)] as const,
  );
  const subClaims = record.subClaims?.flatMap((subClaim) => newsOf(subClaim, after, last)) ?? [];
  const hasNews = subClaims.length > 0 || series.some(([, entries]) => entries.length > 0);
  return hasNews ? [{ ...record, series: Object.fromEntries(series), subClaims }] : [];
}

async function send(
  at: Date,
  fileName: string,
  content: AsyncIterable<Uint8Array> | Uint8Array[],
): Promise<void> {
  const { errors } = await atTime(at < now() ? at : now(), () =>
    importReport(operator('command'), { fileName, content }),
  );
  if (errors.length > 0) throw new Error(`The demo's ${fileName} is refused: ${JSON.stringify(errors[0])}`);
}

/** Insurer 97, whose licence is withdrawn, hands its buses to 95, which then corrects one of them. */
async function transferBuses(kfn: Caller, records: OutgoingRecord[], on: Day, today: Day): Promise<void> {
  const buses = records.filter(({ series }) => series.vehicleCategory?.[0]?.value === 'bus');
  const claims = records.filter(({ constants }) => buses.some(({ id }) => id === constants.contract));
  const moved = [...buses, ...claims].filter((record) => newsOf(record, '', addDays(on, -1)).length > 0);
  const renamed = (id = ''): string => id.replace('DEMO-97-', 'DEMO-95-T');
  const earlier = new Date(Math.max(+startOfDay(on), +now() - 3_600_000));
  const { number } = await atTime(earlier, () =>
    issueCall(kfn, {
      ...{ kind: 'transfer', insurerCode: '95', cedingInsurerCode: '97', transferOn: on, dueOn: today },
      reason: 'Одобрено прехвърляне на застраховките на автобуси.',
    }),
  );
  const transfer = element(
    'transferReport',
    { insurer: '95', call: String(number), from: '97', on },
    ...moved.map(({ level, id }) => element(level, { id, newId: renamed(id) })),
  );
  await send(earlier, '95-transfer.xml', [Buffer.from(transfer.join('\n'))]);
  const fix = element(
    'contract',
    { id: renamed(moved[0]?.id), mass: '13500' },
    element('modeOfUse', { value: 'passengers' }),
  );
  await send(now(), '95-correction.xml', [
    Buffer.from(element('correctiveReport', { insurer: '95' }, fix).join('\n')),
  ]);
}

/** The same contracts and claims go to the Fund's registers, so the reports reconcile. */
async function register(portfolios: [string, Portfolio][], today: Day): Promise<void> {
  const tables: Record<string, (portfolio: Portfolio) => Row[]> = {
    policies: ({ contracts }) => contracts.map(({ row }) => row),
    claims: ({ claims }) => claims.map(({ row }) => row),
    'claim-movements': ({ claims }) =>
      claims.map(({ movement }) => movement).filter(({ date }) => date < today),
  };
  for (const [kind, rowsOf] of Object.entries(tables))
    await loadTable(
      kind,
      portfolios.flatMap(([code, portfolio]) =>
        rowsOf(portfolio).map((row) => ({ insurer_code: code, ...row })),
      ),
    );
}

/** Enough of a market for the charts, and for an insurer to be shown its totals. */
export async function loadDemoMarket(kfn: Caller, today: Day): Promise<void> {
  if ((await database().$count(itemisedIdentifiers, eq(itemisedIdentifiers.identifier, 'DEMO-95-0001'))) > 0)
    return;
  const running = quarterOf(today);
  const quarters = Array.from({ length: QUARTERS }, (_, index) => addQuarters(running, index - QUARTERS));
  const [first, last] = [firstDayOf(addQuarters(running, -QUARTERS)), addDays(firstDayOf(running), -1)];
  const lastLicensed = addDays(today, -WITHDRAWN_DAYS_AGO - 1);
  const portfolios = Object.entries(sizes).map(([insurer, size]): [string, Portfolio] => {
    const lastSale = insurer === '97' && lastLicensed < last ? lastLicensed : last;
    return [insurer, inventPortfolio(Number(insurer), size, { first, last, lastSale })];
  });
  await register(portfolios, today);
  for (const [insurer, { contracts, claims }] of portfolios) {
    const records = [...contracts, ...claims].map(({ record }) => record);
    let after = '';
    for (const quarter of quarters) {
      const end = lastDayOf(quarter);
      const news = records.flatMap((record) => newsOf(record, after, end));
      const sent = startOfDay(addDays(end, Number(insurer) - 85)).getTime() + 11 * 3_600_000;
      await send(
        new Date(sent),
        `${insurer}-${quarter}.xml`,
        writeReport({ kind: 'regular', insurer, quarter }, [news]),
      );
      after = end;
    }
    if (insurer === '97') await transferBuses(kfn, records, firstDayOf(running), today);
  }
  await refreshMarket();
}

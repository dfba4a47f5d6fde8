import { HOUR_MS } from '@/domain/durations';
import type { Caller } from '@/domain/permissions';
import { firstDayOf, lastDayOf, type Quarter, quarterOf } from '@/domain/quarters';
import { addDays, type Day, startOfDay } from '@/domain/time';
import { type OutgoingRecord, writeReport } from '@/formats/itemised/write-report';
import { element } from '@/formats/xml/write';
import { atTime, now } from '../clock';
import { issueCall } from '../itemised/keep-calls';
import { loadTable, type Row } from './load-table';
import { inventPortfolio, type Portfolio } from './market-portfolio';
import { WITHDRAWN_DAYS_AGO } from './registers';
import { type DemoReport, sendItemised } from './send-itemised';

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

/** Insurer 97, whose licence is withdrawn, hands its buses to 95, which then corrects one of them. */
async function transferBuses(kfn: Caller, records: OutgoingRecord[], on: Day): Promise<void> {
  const send = (at: Date, fileName: string, lines: string[]): Promise<void> =>
    sendItemised(at, { insurerCode: '95', fileName, content: [Buffer.from(lines.join('\n'))] });
  const buses = records.filter(({ series }) => series.vehicleCategory?.[0]?.value === 'bus');
  const claims = records.filter(({ constants }) => buses.some(({ id }) => id === constants.contract));
  const moved = [...buses, ...claims].filter((record) => newsOf(record, '', addDays(on, -1)).length > 0);
  const renamed = (id = ''): string => id.replace('DEMO-97-', 'DEMO-95-T');
  const workingHour = (days: number): number => +startOfDay(addDays(on, days)) + 11 * HOUR_MS;
  // Early in a quarter those days have not come. The history must still tell the transfer from the correction.
  const earlier = (days: number): Date =>
    new Date(Math.min(workingHour(days), Math.max(+startOfDay(on), +now() - HOUR_MS)));
  const { number } = await atTime(earlier(16), () =>
    issueCall(kfn, {
      ...{
        kind: 'transfer',
        insurerCode: '95',
        cedingInsurerCode: '97',
        transferOn: on,
        dueOn: addDays(on, 30),
      },
      reason: 'Одобрено прехвърляне на застраховките на автобуси.',
    }),
  );
  const transfer = element(
    'transferReport',
    { insurer: '95', call: String(number), from: '97', on },
    ...moved.map(({ level, id }) => element(level, { id, newId: renamed(id) })),
  );
  await send(earlier(21), '95-transfer.xml', transfer);
  const fix = element(
    'contract',
    { id: renamed(moved[0]?.id), mass: '13500' },
    element('modeOfUse', { value: 'passengers' }),
  );
  await send(
    new Date(workingHour(35)),
    '95-correction.xml',
    element('correctiveReport', { insurer: '95' }, fix),
  );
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

interface DemoMarket {
  /** What each of its insurers has to report for a quarter. */
  reportsFor(quarter: Quarter): DemoReport[];
  transfer(kfn: Caller): Promise<void>;
}

/** Enough of a market for the charts, and for an insurer to be shown its totals. */
export async function loadDemoMarket(firstQuarter: Quarter, today: Day): Promise<DemoMarket> {
  const runningFrom = firstDayOf(quarterOf(today));
  const [first, last] = [firstDayOf(firstQuarter), addDays(runningFrom, -1)];
  const lastLicensed = addDays(today, -WITHDRAWN_DAYS_AGO - 1);
  const portfolios = Object.entries(sizes).map(([insurer, size]): [string, Portfolio] => {
    const lastSale = insurer === '97' && lastLicensed < last ? lastLicensed : last;
    return [insurer, inventPortfolio(Number(insurer), size, { first, last, lastSale })];
  });
  await register(portfolios, today);
  const recordsOf = (insurer: string): OutgoingRecord[] =>
    portfolios
      .filter(([code]) => code === insurer)
      .flatMap(([, { contracts, claims }]) => [...contracts, ...claims].map(({ record }) => record));
  return {
    reportsFor: (quarter) =>
      portfolios.map(([insurer]) => {
        const after = quarter === firstQuarter ? '' : addDays(firstDayOf(quarter), -1);
        const news = recordsOf(insurer).flatMap((record) => newsOf(record, after, lastDayOf(quarter)));
        const content = writeReport({ kind: 'regular', insurer, quarter }, [news]);
        return { insurerCode: insurer, fileName: `${insurer}-${quarter}.xml`, content };
      }),
    transfer: (kfn) => transferBuses(kfn, recordsOf('97'), runningFrom),
  };
}

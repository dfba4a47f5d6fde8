import { eq, inArray } from 'drizzle-orm';
import { database } from '@/db/connection';
import { codes } from '@/db/schema/codes';
import { insurers } from '@/db/schema/insurers';
import { stickerRanges } from '@/db/schema/stickers';
import type { Scale } from '@/domain/scales';
import { found } from '@/domain/refusal';
import { addDays, type Day, monthsAfter, startOfDay } from '@/domain/time';
import { atTime } from '../clock';
import { illustrativeScale } from '../demo/illustrative-scale';
import { inventEik } from '../demo/invent';
import { loadTable } from '../demo/load-table';
import { addPartitions } from '../journal/partitions';
import { importScale } from '../scales/import-scale';
import { asScale, scaleInForce } from '../scales/stored-scales';
import { readCalendar, readSettings } from '../settings/read-settings';
import { operator } from '../use-case';
import type { Shares } from './chance';

export const OLDEST_FEED_WEEKS = 105;

/** No call and no change that is invented lies further back. */
const DAYS_BACK = 750;

/** In hundredths, for the codes from 61 on. */
const MARKET_SHARES = [21, 17, 14, 12, 10, 8, 6, 5, 3, 2, 1, 1];

/** An insurer has a range of stickers for each hundredth of the market, and two more. */
export const RANGE_SIZE = 100_000;

export interface Insurer {
  name: string;
  id: string;
  code: string;
  ranges: { id: string; first: number }[];
}

export interface PastDay {
  day: Day;
  startsAt: number;
  /** The terms for reporting a claim that was filed, and a reserve that was changed, on this day. */
  claimDueOn: Day;
  movementDueOn: Day;
}

/** What a population is invented against. */
export interface Setting {
  insurers: Shares<Insurer>;
  scale: Scale;
  models: Map<string, string[]>;
  ago(days: number): PastDay;
}

/** They come in as real ones do. Doing it again changes nothing. */
async function addInsurers(on: Day): Promise<Shares<Insurer>> {
  const market = MARKET_SHARES.map((share, index) => ({ share, index, code: String(61 + index) }));
  await loadTable(
    'insurers',
    market.map(({ code }) => ({
      ...{ country: 'BG', identification_code: inventEik(600_000 + Number(code)), insurer_code: code },
      ...{ name: `ЗАД „Измислен застраховател ${code}“`, mtpl_from: '2010-01-04' },
      ...{ settlement: '68134', address: `бул. „Образцов“ ${code}`, phone: `+359 2 000 ${code}00` },
    })),
  );
  const db = database();
  const isOurs = inArray(
    insurers.insurerCode,
    market.map(({ code }) => code),
  );
  const ranges = market.flatMap(({ code, share, index }) =>
    Array.from({ length: share + 2 }, (_, place) => {
      const first = 600_000_001 + index * 10_000_000 + place * RANGE_SIZE;
      return { insurer_code: code, first, last: first + RANGE_SIZE - 1, handed_on: on };
    }),
  );
  await loadTable('sticker-ranges', ranges);
  const { id, first, insurerId } = stickerRanges;
  const stored = await db
    .select({ id, first, insurerId, code: insurers.insurerCode, name: insurers.name })
    .from(stickerRanges)
    .innerJoin(insurers, eq(insurers.id, insurerId))
    .where(isOurs)
    .orderBy(first);
  return market.map(({ code, share }) => {
    const own = stored.filter((range) => range.code === code);
    const { insurerId: id, name } = found(own[0]);
    return [{ id, code, name, ranges: own }, share];
  });
}

async function ensureScale(today: Day): Promise<Scale> {
  const inForce = await scaleInForce(database(), today);
  if (inForce) return asScale(inForce);
  const content = Buffer.from(JSON.stringify(illustrativeScale));
  await importScale(operator('command'), { fileName: 'illustrative-scale.json', content });
  return illustrativeScale;
}

async function pastDays(today: Day): Promise<Setting['ago']> {
  const [calendar, settings] = await Promise.all([readCalendar(database()), readSettings(database())]);
  const known: PastDay[] = [];
  const describe = (day: Day): PastDay => ({
    day,
    startsAt: startOfDay(day).getTime(),
    claimDueOn: calendar.afterWorkingDays(day, settings.claimReportWorkingDays),
    movementDueOn: calendar.afterDays(
      monthsAfter(day, settings.reserveReportMonths),
      settings.reserveReportDays,
    ),
  });
  return (days) => (known[days] ??= describe(addDays(today, -days)));
}

/** Adds the insurers, their stickers and, unless one is in force, a scale. */
export async function prepareSetting(today: Day): Promise<Setting> {
  const db = database();
  const opening = addDays(today, -DAYS_BACK);
  await addPartitions(startOfDay(opening), startOfDay(today));
  const models = new Map<string, string[]>();
  for (const { parent, code } of await db
    .select()
    .from(codes)
    .where(eq(codes.list, 'model'))
    .orderBy(codes.code))
    models.set(parent, [...(models.get(parent) ?? []), code]);
  return atTime(startOfDay(opening), async () => ({
    insurers: await addInsurers(opening),
    scale: await ensureScale(today),
    models,
    ago: await pastDays(today),
  }));
}

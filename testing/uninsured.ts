import { buffer } from 'node:stream/consumers';
import { sql } from 'drizzle-orm';
import { database, query } from '@/db/connection';
import { deliverReply } from '@/services/uninsured/deliver-reply';
import { fetchMvrFile } from '@/services/uninsured/mvr-files';
import { prepareNotices, recordSending } from '@/services/uninsured/notify-owners';
import { requestOwners } from '@/services/uninsured/request-owners';
import { sweepUninsured } from '@/services/uninsured/sweep';
import { person } from './callers';
import { mustLoad } from './insurance';
import { at } from './policies';

export const [registrar, mvr] = [person('registrar'), person('mvr')];

export const REPLY_HEADER =
  'region,plate,vin,owner_name,settlement_code,province,municipality,settlement,address';

export const ownerLine = (plate: string, vin: string, name = 'Ана Примерова') =>
  `SOF,${plate},${vin},${name},68134,София,Столична,София,ул. Примерна 1`;

export const feed = (time: string, rows: string, more = '') =>
  at(time, () => mustLoad('vehicles', `plate,vin,kind${more}\n${rows}`));

export const sweep = (time: string) => at(time, () => sweepUninsured(registrar, {}));

export function casesOf(plate: string) {
  return query<{ id: string; state: string; why: string | null }>(
    database(),
    sql`select c.id, c.state, case c.state when 'held' then c.hold else c.ground end as why
        from uninsured_cases c join vehicles v on v.id = c.vehicle_id where v.plate = ${plate} order by c.opened_at`,
  );
}

/** `state ground` for each of a vehicle's cases. */
export const statesOf = async (plate: string) =>
  (await casesOf(plate)).map(({ state, why }) => [state, why ?? []].flat().join(' '));

export async function rowsOf({ id }: { id: string }): Promise<Record<string, string>[]> {
  return JSON.parse(String(await buffer((await fetchMvrFile(mvr, { id, format: 'json' })).content)));
}

export const reply = (id: string, ...lines: string[]) =>
  deliverReply(mvr, { id, content: [Buffer.from([REPLY_HEADER, ...lines].join('\n'))] });

/** Takes a new vehicle as far as a notice that is sent on Monday 02.11.2026. */
export async function notified(plate: string, vin: string) {
  await feed('2026-11-02T01:00', `${plate},${vin},car,SOF`, ',region');
  await sweep('2026-11-02T02:30');
  const ids = (await casesOf(plate)).map(({ id }) => id);
  return at('2026-11-02T10:00', async () => {
    await reply((await requestOwners(registrar, { ids })).id, ownerLine(plate, vin));
    const notices = await prepareNotices(registrar, { ids });
    await recordSending(registrar, { id: notices.id, sentOn: '2026-11-02' });
    return { id: ids[0]!, ids, notices };
  });
}

import { sql } from 'drizzle-orm';
import { z } from 'zod';
import { query } from '@/db/connection';
import { stickerRanges, stickers } from '@/db/schema/stickers';
import type { InsurerStock, RangeStock } from '@/domain/stickers';
import { talliesOf } from '@/db/tallies';
import { defineUseCase } from '../use-case';

function byInsurer(ranges: RangeStock[]): InsurerStock[] {
  const totals = new Map<string, InsurerStock>();
  for (const { insurerCode, insurerName, handed, inUse, withdrawn, free, nextFree } of ranges) {
    const total = totals.get(insurerCode);
    totals.set(insurerCode, {
      insurerCode,
      insurerName,
      handed: handed + (total?.handed ?? 0),
      inUse: inUse + (total?.inUse ?? 0),
      withdrawn: withdrawn + (total?.withdrawn ?? 0),
      free: free + (total?.free ?? 0),
      nextFree: total?.nextFree ?? nextFree,
    });
  }
  return [...totals.values()];
}

/** The numbers are gone through only where there is a gap among those used, and then only as far as the gap. */
const NEXT_FREE = sql`case
  when used.total > r.last - r.first then null
  when not exists (select from stickers where number between r.first + used.total and r.last order by number limit 1 offset 0)
    then r.first + used.total
  else (select (r.first + place)::int from (
          select number, row_number() over (order by number) - 1 as place from stickers where number between r.first and r.last
        ) numbered where number > r.first + place limit 1) end`;

/** A sticker is used once, so one that was withdrawn never becomes free again. */
export const readStickerStock = defineUseCase({
  event: 'read-sticker-stock',
  permission: 'read-insurance',
  input: z.object({}),
  async run({ tx, actor, journal }) {
    const ranges = await query<RangeStock>(
      tx,
      sql`
        select r.id, r.version, i.insurer_code as "insurerCode", i.name as "insurerName",
               r.first, r.last, r.handed_on::text as "handedOn", r.last - r.first + 1 as handed,
               used.total - used.withdrawn as "inUse", used.withdrawn, r.last - r.first + 1 - used.total as free,
               ${NEXT_FREE} as "nextFree"
        from sticker_ranges r
        join insurers i on i.id = r.insurer_id
        left join (
          select range_id, sum(count)::int as total, (sum(count) filter (where withdrawal is not null))::int as withdrawn
          from ${talliesOf(stickers)} tally group by range_id
        ) counted on range_id = r.id
        cross join lateral (select coalesce(total, 0) as total, coalesce(withdrawn, 0) as withdrawn) used
        where r.insurer_id = coalesce(${actor.insurerId}::uuid, r.insurer_id)
        order by i.insurer_code, r.first`,
    );
    journal.gave(stickerRanges, ranges);
    return { insurers: byInsurer(ranges), ranges };
  },
});

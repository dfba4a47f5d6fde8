import { sql } from 'drizzle-orm';
import { z } from 'zod';
import { query } from '@/db/connection';
import { stickerRanges } from '@/db/schema/stickers';
import type { InsurerStock, RangeStock } from '@/domain/sticker-ranges';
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
               case when used.unbroken <= r.last - r.first then r.first + used.unbroken end as "nextFree"
        from sticker_ranges r
        join insurers i on i.id = r.insurer_id
        cross join lateral (
          select count(*)::int as total, count(withdrawal)::int as withdrawn,
                 count(*) filter (where number = r.first + place - 1)::int as unbroken
          from (select number, withdrawal, row_number() over (order by number) as place
                from stickers where range_id = r.id) numbered
        ) used
        where r.insurer_id = coalesce(${actor.insurerId}::uuid, r.insurer_id)
        order by i.insurer_code, r.first`,
    );
    journal.gave(stickerRanges, ranges);
    return { insurers: byInsurer(ranges), ranges };
  },
});

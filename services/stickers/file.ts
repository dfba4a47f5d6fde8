import { sql } from 'drizzle-orm';
import { stickerRanges, stickers } from '@/db/schema/stickers';
import { stickerRangeSchema } from '@/domain/stickers';
import type { ImportKind, ImportRule } from '../imports/import-kind';
import { findInsurers, insurerRule, ownRecords } from '../imports/shared-rules';
import { writeRows } from '../imports/write-plan';

const lastUsed = sql`(select max(number) from stickers where range_id = plan.record_id)`;

const keepsUsedStickers: ImportRule = {
  column: 'last',
  code: 'range-loses-sticker',
  when: sql`plan.last < ${lastUsed}`,
  params: { number: sql`${lastUsed}::text` },
};

const apartInFile: ImportRule = {
  column: 'first',
  code: 'ranges-overlap-in-file',
  when: sql`plan."row" in (
    select "row" from (
      select "row", first <= max(last) over earlier or last >= lead(first) over in_order as is_overlapping
      from plan where outcome in ('added', 'changed')
      window in_order as (order by first, "row"), earlier as (in_order rows between unbounded preceding and 1 preceding)
    ) neighbours where is_overlapping)`,
};

/** A range that the file changes was compared in its new extent, so one file can split a range in two. */
const apartFromRegister: ImportRule = {
  column: 'first',
  code: 'sticker-ranges-overlap',
  when: sql`exists (
    select from sticker_ranges r
    where int8range(r.first, r.last, '[]') && int8range(plan.first, plan.last, '[]')
      and r.id not in (select record_id from plan where outcome = 'changed'))`,
};

export const stickerRangesFile: ImportKind = {
  name: 'sticker-ranges',
  schema: stickerRangeSchema,
  synonyms: {
    first: ['От номер', 'Начален номер', 'От', 'From'],
    last: ['До номер', 'Краен номер', 'До', 'To'],
    handed_on: ['Дата на протокол', 'Предадени на'],
  },
  upload: 'keep-registers',
  read: 'read-insurance',
  needsApproval: false,
  tables: [stickerRanges, stickers],
  key: ['insurer_code', 'first'],
  current: sql`select r.*, i.insurer_code from sticker_ranges r join insurers i on i.id = r.insurer_id`,
  scope: ownRecords,
  derived: { insurer_id: 'uuid' },
  resolve: findInsurers,
  rules: (run) => [insurerRule(run), keepsUsedStickers, apartInFile, apartFromRegister],
  write: (run) => writeRows(run, ['insurer_id', 'first', 'last', 'handed_on']),
};

import { database } from '@/db/connection';
import { stickerRanges } from '@/db/schema/stickers';
import { addDays, type Day } from '@/domain/time';
import { loadTable } from './load-table';

const ranges = [
  { insurer_code: 91, first: 100_000_001, last: 100_010_000 },
  { insurer_code: 92, first: 200_000_001, last: 200_010_000 },
  { insurer_code: 93, first: 300_000_001, last: 300_005_000 },
  { insurer_code: 94, first: 400_000_001, last: 400_005_000 },
];

export async function loadDemoStickerRanges(today: Day): Promise<void> {
  if ((await database().$count(stickerRanges)) > 0) return;
  await loadTable(
    'sticker-ranges',
    ranges.map((range) => ({ ...range, handed_on: addDays(today, -1096) })),
  );
}

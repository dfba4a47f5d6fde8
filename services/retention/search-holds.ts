import { sql } from 'drizzle-orm';
import { legalHolds } from '@/db/schema/retention';
import { listFields } from '@/domain/listing';
import { foldPlate } from '@/domain/plates';
import { holdSearchSchema } from '@/domain/retention';
import { timeline } from '../history/timeline';
import { matchesWords, pageOf, when } from '../listing';
import { defineUseCase } from '../use-case';

/** Holds in force come first, each with its history: who placed and lifted it, when and why. */
export const searchHolds = defineUseCase({
  event: 'search-holds',
  permission: 'read-retention',
  input: holdSearchSchema.safeExtend({ page: listFields.page }),
  async run({ tx, journal }, { q, page }) {
    const { id, identifier, vin, plate, policyNumber, reason, placedOn, liftedOn } = legalHolds;
    const matching = when(
      q,
      (text) =>
        sql`(${matchesWords(text, identifier, vin, policyNumber, reason)} or ${plate} = ${foldPlate(text)})`,
    );
    const holds = await pageOf(tx, () => tx.select().from(legalHolds).where(matching), {
      sortBy: sql`(${liftedOn} is null, ${placedOn})`,
      id,
      order: 'desc',
      page,
    });
    journal.gave(legalHolds, holds.items);
    for (const hold of holds.items)
      if (hold.idType && hold.identifier) journal.concerns({ idType: hold.idType, id: hold.identifier });
    const versions = (await timeline(tx, [legalHolds, holds.items.map((hold) => hold.id)])).reverse();
    const items = holds.items.map((hold) => ({
      ...hold,
      history: versions
        .filter(({ recordId }) => recordId === hold.id)
        .map(({ at, author, reason, version }) => ({ at, author, reason, version })),
    }));
    return { ...holds, items };
  },
});

export type Hold = Awaited<ReturnType<typeof searchHolds>>['items'][number];

import { and, eq, getTableColumns } from 'drizzle-orm';
import { offences } from '@/db/schema/offences';
import { turnFields } from '@/domain/listing';
import { offenceSearchSchema } from '@/domain/offences';
import { pageOf, when } from '../listing';
import { defineUseCase } from '../use-case';

/** The latest to become final come first. */
export const searchOffences = defineUseCase({
  event: 'search-offences',
  permission: 'read-registers',
  input: offenceSearchSchema.safeExtend(turnFields),
  // The journal files a person under these names, even when the search finds nothing.
  condition: ({ personIdType, personId, ...rest }) => ({ ...rest, idType: personIdType, id: personId }),
  async run({ tx, journal }, input) {
    const { changeId, changedAt, ...columns } = getTableColumns(offences);
    const matches = and(
      ...(['number', 'plate', 'personIdType', 'personId'] as const).map((name) =>
        when(input[name], (asked) => eq(offences[name], asked)),
      ),
    );
    const page = await pageOf(tx, (beyond) => tx.select(columns).from(offences).where(and(matches, beyond)), {
      page: input.page,
      bookmark: input.bookmark,
      placeOf: (row) => [row.finalOn, row.id],
      sortBy: offences.finalOn,
      order: 'desc',
      id: offences.id,
    });
    journal.gave(offences, page.items);
    for (const { personIdType, personId } of page.items)
      journal.concerns({ idType: personIdType, id: personId });
    return page;
  },
});

import { and, sql } from 'drizzle-orm';
import { journalEntries as entries } from '@/db/schema/journal';
import { journalFilters } from '@/domain/journal';
import { turnFields } from '@/domain/listing';
import { pageOf } from '../listing';
import { defineUseCase } from '../use-case';
import { asRecords, entriesMatching, insurerName } from './entry-view';

/** Persons are only counted here, so that browsing the list reveals nobody's identifier. */
const listed = {
  id: entries.id,
  at: entries.at,
  actorName: entries.actorName,
  role: entries.role,
  insurerName,
  event: entries.event,
  door: entries.door,
  outcome: entries.outcome,
  purpose: entries.purpose,
  recordCount: sql<number>`cardinality(${entries.records})`,
  personCount: sql<number>`coalesce(cardinality(${entries.persons}), 0)`,
};

export const listEntries = defineUseCase({
  event: 'list-journal',
  permission: 'read-insurers-journal',
  input: journalFilters.safeExtend(turnFields),
  async run({ tx, actor, journal }, input) {
    const page = await pageOf(
      tx,
      (beyond) =>
        tx
          .select(listed)
          .from(entries)
          .where(and(entriesMatching(actor, input), beyond)),
      {
        sortBy: entries.at,
        id: entries.id,
        order: 'desc',
        page: input.page,
        bookmark: input.bookmark,
        placeOf: (entry) => [entry.at, entry.id],
      },
    );
    journal.gave(entries, asRecords(page.items), Object.keys(listed));
    return page;
  },
});

export type EntryPage = Awaited<ReturnType<typeof listEntries>>;

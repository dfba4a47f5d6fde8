import { and, eq, type SQL, sql } from 'drizzle-orm';
import { itemisedRecords } from '@/db/schema/itemised';
import { listFields, type Page } from '@/domain/listing';
import { recordSearchSchema } from '@/domain/market/records';
import { pageOf, when } from '../listing';
import { defineUseCase } from '../use-case';
import { type RecordSummary, sightOf, summarise } from './record-view';

const { id, level, insurerId: holder, identifier: name, facts, isDeleted } = itemisedRecords;

/**
 * Past versions keep the identifiers that a correction or a deletion has freed. An insurer finds a record only by a name
 * of its own or one from before it held it, so that a former holder cannot guess at the new holder's.
 */
function named(identifier: string, viewerId: string | null): SQL {
  return sql`${id} in (
    select record_id from (
      select record_id, insurer_id from itemised_identifiers where identifier = ${identifier}
      union all
      select record_id, (data ->> 'insurer_id')::uuid from record_versions
      where table_name = 'itemised_records' and data ->> 'identifier' = ${identifier}) names
    where ${when(viewerId, (own) => sql`${own} in (names.insurer_id, (select insurer_id from itemised_records where id = record_id))`) ?? sql`true`})`;
}

function everHeldBy(insurerId: string): SQL {
  return sql`${facts} -> 'series' -> 'identifier' @> ${JSON.stringify([{ holder: insurerId }])}::text::jsonb`;
}

/** Without an identifier it lists what insurers hold now. With one, it also finds what was transferred or deleted. */
export const searchRecords = defineUseCase({
  event: 'search-itemised-records',
  permission: 'read-supervision',
  input: recordSearchSchema.safeExtend({ page: listFields.page }),
  async run(
    { tx, actor, journal },
    { identifier, recordLevel, page, ...input },
  ): Promise<Page<RecordSummary>> {
    const insurerId = actor.insurerId ?? input.insurerId;
    const matching = and(
      when(recordLevel, (chosen) => eq(level, chosen)),
      identifier
        ? and(named(identifier, actor.insurerId), when(insurerId, everHeldBy))
        : and(
            eq(isDeleted, false),
            when(insurerId, (chosen) => eq(holder, chosen)),
          ),
    );
    const found = await pageOf(tx, () => tx.select().from(itemisedRecords).where(matching), {
      sortBy: sql`${holder}, ${level}, ${name}`,
      id,
      page,
    });
    journal.gave(itemisedRecords, found.items, ['identifier']);
    const items = found.items.flatMap((record) => {
      const sight = sightOf(actor, record.facts);
      return sight ? summarise(record, sight) : [];
    });
    return { ...found, items };
  },
});

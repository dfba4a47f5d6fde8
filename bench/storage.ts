import { withSql } from './loading';
import type { Bench, Result } from './measure';
import { fullSize, population } from './population';

/** What is stored for one of each: first its own table, then those that go with it, and the events of its changes. */
// prettier-ignore
const RECORDS = {
  vehicle: ['vehicles vehicle_plates', ''],
  policy: ['policies policy_objects policy_parties stickers green_cards vehicle_lookups', 'issue-policy terminate-policy'],
  claim: ['claims claim_movements accident_protocols', 'report-claim add-movement report-protocol'],
  offence: ['offences', 'store-offences'],
  'journal entry': ['journal_entries journal_seals journal_checkpoints', ''],
} as const;

interface Sizes {
  records: number;
  tables: number;
  indexes: number;
  history: number;
}

/** Prints the bytes on disk for each record of a generated population. History is its share of the two tables that all registers use. */
export async function benchStorage(bench: Bench): Promise<Result[]> {
  const site = await population(bench, fullSize(bench));
  const printed: Record<string, object> = {};
  for (const [record, [names, events]] of Object.entries(RECORDS)) {
    const tables = names.split(' ');
    const [sizes] = await withSql(
      site,
      (sql) => sql<Sizes[]>`
        with stored as (
          select coalesce(relid, name::regclass) as id from unnest(${tables}::text[]) name left join pg_partition_tree(name) on true
        )
        select (select count(*) from ${sql(tables[0] ?? '')})::float8 as records,
               sum(pg_table_size(id))::float8 as tables, sum(pg_indexes_size(id))::float8 as indexes,
               (select pg_total_relation_size('changes') * avg((event = any(${events.split(' ')}::text[]))::int) from changes)::float8
               + (select pg_total_relation_size('record_versions') * coalesce(avg((table_name = any(${tables}::text[]))::int), 0)
                  from record_versions)::float8 as history
        from stored`,
    );
    if (!sizes) continue;
    const each = (bytes: number): number => Math.round(bytes / sizes.records);
    printed[record] = {
      records: sizes.records,
      'table bytes': each(sizes.tables),
      'index bytes': each(sizes.indexes),
      'history bytes': each(sizes.history),
      'bytes in all': each(sizes.tables + sizes.indexes + sizes.history),
    };
  }
  console.table(printed);
  return [];
}

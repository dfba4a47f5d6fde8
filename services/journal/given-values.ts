import { getTableColumns, getTableName, sql, type Table } from 'drizzle-orm';
import { type Database, query } from '@/db/connection';
import { type FieldKind, recordId } from '@/domain/fields';
import { isSoleTraderEik, personKey } from '@/domain/identifiers';
import { snakeCase } from '@/domain/record';
import { registers } from '../imports/registers';
import type { Given } from './entry-draft';

const SHOWN_RECORDS = 50;

const BOOKKEEPING = ['id', 'version', 'changeId', 'changedAt'];

type Values = Record<string, unknown>;

export interface GivenValues {
  table: string;
  /** Every field given. With none, the records were written. */
  fields: string[];
  /** The fields whose values the register keeps, with the way that each reads. */
  columns: { name: string; kind?: FieldKind }[];
  total: number;
  records: { id: string; version?: number; values: Values }[];
}

/** Only registers are ever opened, so an entry cannot lead to an account's secrets. */
function tableNamed(name: string): Table | undefined {
  const table = registers.flatMap(({ tables }) => tables).find((each) => getTableName(each) === name);
  return table && 'version' in getTableColumns(table) ? table : undefined;
}

function kindOf(table: Table, name: string): FieldKind | undefined {
  if (getTableColumns(table)[name]?.dataType === 'date') return { type: 'time' };
  if (getTableColumns(table)[name]?.columnType === 'PgDateString') return { type: 'date' };
  const holders = registers.filter(({ tables }) => tables.includes(table));
  const kind = holders.map(({ schema }) => schema.shape[name]?.kind).find((each) => !!each);
  // An identifier's kind holds a function, which cannot be sent to a screen.
  return kind?.type === 'identifier' ? undefined : kind;
}

async function versionsOf(db: Database, table: Table, given: Given['records']): Promise<Values[]> {
  const records = given.filter(({ id }) => recordId.safeParse(id).success);
  const wanted = sql`
    select * from unnest(
      ${sql.param(records.map(({ id }) => id))}::uuid[], ${sql.param(records.map(({ version }) => version ?? 0))}::int[])`;
  const rows = await query<{ data: Values }>(
    db,
    sql`
      select to_jsonb(t) as data from ${table} t where (id, version) in (${wanted})
      union all
      select data from record_versions
      where table_name = ${getTableName(table)} and (record_id, version) in (${wanted})`,
  );
  return rows.map(({ data }) => data);
}

/** Public answers withhold a sole trader's EIK, so it was given only if the entry names that person. */
function wasWithheld(name: string, value: unknown, persons: string[]): boolean {
  const person = { idType: 'eik', id: String(value) } as const;
  return name === 'eik' && isSoleTraderEik(person) && !persons.includes(personKey(person));
}

/** Art. 26(6): the data given, as it stood in the versions given and no wider than the fields given. */
export async function givenValues(db: Database, given: Given, persons: string[]): Promise<GivenValues> {
  const table = tableNamed(given.table);
  const fields = given.fields.filter((name) => !BOOKKEEPING.includes(name));
  const columns = table
    ? fields
        .filter((name) => name in getTableColumns(table))
        .map((name) => ({ name, kind: kindOf(table, name) }))
    : [];
  const shown = given.records.slice(0, SHOWN_RECORDS);
  const versions = table && columns.length > 0 ? await versionsOf(db, table, shown) : [];

  const records = shown.map(({ id, version }) => {
    const stored = versions.find((each) => each.id === id && each.version === version);
    const values = columns
      .map(({ name }) => [name, stored?.[snakeCase(name)] ?? null] as const)
      .filter(([name, value]) => !wasWithheld(name, value, persons));
    return { id, version, values: Object.fromEntries(values) };
  });
  return { table: given.table, fields, columns, total: given.records.length, records };
}

import { and, getTableName, inArray, sql, type Table } from 'drizzle-orm';
import { type Database, query } from '@/db/connection';
import { imports } from '@/db/schema/imports';
import { differences, type TimelineEntry } from '@/domain/history';
import { may } from '@/domain/permissions';
import { camelCase } from '@/domain/record';
import { uploadsInScope } from '../imports/find-upload';
import type { Context } from '../use-case';

const BOOKKEEPING = ['id', 'version', 'change_id', 'changed_at'];

type Part = [table: Table, ids: readonly string[]];

type VersionRow = Omit<TimelineEntry, 'at' | 'values' | 'fields'> & {
  at: string;
  data: Record<string, unknown>;
};

/** Every version of some records, newest first, each with what it changed. */
export async function timeline(db: Database, ...parts: Part[]): Promise<TimelineEntry[]> {
  const versions = parts.map(
    ([table, ids], part) => sql`
      select ${part}::int as part, ${getTableName(table)}::text as table_name, to_jsonb(t) as data
      from ${table} t where id = any(${sql.param(ids)}::uuid[])
      union all
      select ${part}::int, table_name, data from record_versions
      where table_name = ${getTableName(table)} and record_id = any(${sql.param(ids)}::uuid[])`,
  );
  const rows = await query<VersionRow>(
    db,
    sql`
      select v.table_name as "table", v.data ->> 'id' as "recordId", (v.data -> 'version')::int as version, v.data,
             v.data ->> 'changed_at' as at, c.author, c.door, c.reason,
             (select json_build_object('id', i.id, 'fileName', f.name, 'sender', i.sender ->> 'name')
              from imports i join files f on f.id = i.file_id where i.id = c.import_id) as upload
      from (${sql.join(versions, sql` union all `)}) v
      join changes c on c.id = (v.data -> 'change_id')::bigint
      order by (v.data ->> 'changed_at')::timestamptz, version, c.id, v.part`,
  );

  const latest = new Map<string, Record<string, unknown>>();
  const entries = rows.map(({ data, at, ...row }) => {
    const stored = Object.entries(data).filter(([column]) => !BOOKKEEPING.includes(column));
    const values = Object.fromEntries(stored.map(([column, value]) => [camelCase(column), value]));
    const fields = differences(latest.get(row.recordId) ?? {}, values);
    latest.set(row.recordId, values);
    return { ...row, at: new Date(at), values, fields };
  });
  return entries.reverse();
}

/** The timeline of a record that the caller has just read. It names staff, so the public gets none. */
export async function timelineFor(
  { tx, actor, journal }: Context,
  ...parts: Part[]
): Promise<TimelineEntry[]> {
  if (!may(actor, 'read-registers')) return [];
  const entries = await timeline(tx, ...parts);
  for (const [table] of parts) {
    const ofTable = entries.filter((entry) => entry.table === getTableName(table));
    const versions = ofTable.map(({ recordId, version }) => ({ id: recordId, version }));
    journal.gave(table, versions, Object.keys(ofTable[0]?.values ?? {}));
  }
  return withOpenUploads({ tx, actor }, entries);
}

/** An upload that the caller may not open is still named, but has no id to link to. */
export async function withOpenUploads(
  { tx, actor }: Pick<Context, 'tx' | 'actor'>,
  entries: TimelineEntry[],
): Promise<TimelineEntry[]> {
  const ids = entries.flatMap(({ upload }) => upload?.id ?? []);
  const open = await tx
    .select({ id: imports.id })
    .from(imports)
    .where(and(inArray(imports.id, ids), uploadsInScope(actor)));
  return entries.map(({ upload, ...entry }) => ({
    ...entry,
    upload: upload && { ...upload, id: open.find(({ id }) => id === upload.id)?.id ?? null },
  }));
}

import { readMigrationFiles } from 'drizzle-orm/migrator';
import PgBoss from 'pg-boss';
import { database } from '@/db/connection';
import { migrationsFolder, retentionScript } from '@/db/schema-version';

/** The migrations make partitions only for the time at which they run. */
async function journalPartitions(): Promise<string[]> {
  const rows = await database().$client<{ statement: string }[]>`
    select format('select add_journal_partitions(%L, %L);', min(at), max(at)) as statement from journal_entries`;
  return rows.map(({ statement }) => statement);
}

async function queues(): Promise<string[]> {
  const rows = await database().$client<{ statement: string }[]>`
    select format('select pgboss.create_queue(%L, %L);', name, json_build_object('policy', policy)) as statement
    from pgboss.queue order by name`;
  return rows.map(({ statement }) => statement);
}

/** Triggers write `tallies` even while a dump loads, so its rows come last and replace theirs. */
async function tableRows(): Promise<string[]> {
  const { $client: client } = database();
  const tables = await client<{ name: string; columns: string[] }[]>`
    select c.oid::regclass::text as name, array_agg(quote_ident(attname) order by attnum) as columns
    from pg_class c join pg_attribute on attrelid = c.oid and attnum > 0 and not attisdropped and attgenerated = ''
    where relkind in ('r', 'p') and not relispartition and relnamespace::regnamespace::text in ('public', 'drizzle')
    group by c.oid order by c.oid = 'tallies'::regclass, name`;
  const statements: string[] = [];
  for (const { name, columns } of tables) {
    const values = `array_to_string(array[${columns.map((column) => `quote_nullable(${column})`).join()}], ', ')`;
    const rows = await client.unsafe<{ line: string }[]>(`select ${values} as line from ${name}`);
    if (rows.length === 0) continue;
    statements.push(
      `delete from ${name};\ninsert into ${name} (${columns.join(', ')}) overriding system value values
${rows.map(({ line }) => `  (${line})`).join(',\n')};`,
    );
  }
  return statements;
}

async function sequences(): Promise<string[]> {
  const rows = await database().$client<{ statement: string }[]>`
    select format('select setval(%L, %s);', format('%I.%I', schemaname, sequencename), last_value) as statement
    from pg_sequences where last_value is not null order by 1`;
  return rows.map(({ statement }) => statement);
}

/**
 * The database as one SQL script, which a superuser runs on an empty one. The schema is the text that built it, so
 * no `pg_dump` is needed. The version's stamp is left out, so that migrating the copy takes its whole path.
 */
export async function databaseAsSql(): Promise<string> {
  const parts = [
    ...readMigrationFiles({ migrationsFolder }).map(({ sql }) => sql.join('').trim()),
    'create schema drizzle;',
    'create table drizzle.__drizzle_migrations (id serial primary key, hash text not null, created_at bigint);',
    retentionScript(),
    PgBoss.getConstructionPlans('pgboss').replace(/ +$/gm, ''),
    (await queues()).join('\n'),
    ...(await journalPartitions()),
    'set session_replication_role = replica;',
    ...(await tableRows()),
    (await sequences()).join('\n'),
    'reset session_replication_role;',
  ];
  return `${parts.join('\n\n')}\n`;
}

import { hash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { readMigrationFiles } from 'drizzle-orm/migrator';
import { jobNames } from '@/domain/jobs';
import { type Database, only } from './connection';

/** How far a database has been migrated, or how far a program would migrate it. */
export interface SchemaVersion {
  release: string;
  migrations: number;
  /** Of what is installed beside the migrations: retention's rules, the privileges and the job queues. */
  digest: string;
}

export const migrationsFolder = path.join(import.meta.dirname, 'migrations');

function read(...names: string[]): string {
  return readFileSync(path.join(import.meta.dirname, ...names), 'utf8');
}

export function retentionScript(): string {
  const names = readdirSync(path.join(import.meta.dirname, 'retention')).sort();
  return names.map((name) => read('retention', name)).join('\n');
}

export function privilegesScript(): string {
  return read('privileges.sql');
}

export function programVersion(): SchemaVersion {
  return {
    release: (JSON.parse(read('..', 'package.json')) as { version: string }).version,
    migrations: readMigrationFiles({ migrationsFolder }).length,
    digest: hash('sha256', [retentionScript(), privilegesScript(), ...jobNames].join('\n')),
  };
}

/** The stamp is written last, so a migration that was cut short shows as more migrations under the old stamp. */
export async function databaseVersion({ $client: client }: Database): Promise<SchemaVersion> {
  const { isBegun, stamp } = only(
    await client<{ isBegun: boolean; stamp: string | null }[]>`
      select exists (select from pg_tables where (schemaname, tablename) = ('drizzle', '__drizzle_migrations')) as "isBegun",
             obj_description(to_regnamespace('drizzle'), 'pg_namespace') as stamp`,
  );
  const [release = '0', digest = ''] = stamp?.split(' ') ?? [];
  const applied = isBegun ? await client`select from drizzle.__drizzle_migrations` : [];
  return { release, migrations: applied.length, digest };
}

export async function stampVersion(db: Database, { release, digest }: SchemaVersion): Promise<void> {
  await db.$client.unsafe(`comment on schema drizzle is '${release} ${digest}'`);
}

export function isNewer(one: SchemaVersion, other: SchemaVersion): boolean {
  const numbers = ({ release }: SchemaVersion): string => release.replace(/[-+].*/, '');
  return (
    one.migrations > other.migrations ||
    numbers(one).localeCompare(numbers(other), 'en', { numeric: true }) > 0
  );
}

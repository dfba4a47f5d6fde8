import { randomBytes } from 'node:crypto';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { jobNames } from '@/domain/jobs';
import { describeProblem } from '@/messages';
import { uploadFile } from '@/services/imports/upload-file';
import { jobs } from '@/services/jobs/jobs';
import { startWorker } from '@/services/jobs/worker';
import { loadRows } from '@/testing/accidents';
import { person } from '@/testing/callers';
import { withDatabase } from '@/testing/database';
import { ANA, loadInsurers, mustLoad, vin } from '@/testing/insurance';
import { verify } from '@/testing/journal';
import { retain } from '@/testing/retention';
import { administer, dropDatabase } from '@/testing/server';
import { closeDatabase, database } from './connection';
import { migrateDatabase } from './migrate';
import { programVersion } from './schema-version';
import { refreshStatistics } from './statistics';

withDatabase();

const name = `roles_${randomBytes(4).toString('hex')}`;
const password = randomBytes(12).toString('hex');
const urls = { superuser: '', owner: '', app: '' };

const asOwner = (statements: string) => administer(urls.owner, (sql) => sql.unsafe(statements));
const asApp = (statements: string) => database().$client.begin((sql) => sql.unsafe(statements));
const refusalFor = (url: string) =>
  migrateDatabase(url).then(
    () => 'accepted',
    (refusal) => describeProblem(refusal, 'en'),
  );

beforeAll(async () => {
  urls.superuser = process.env.DATABASE_URL!;
  await administer(urls.superuser, async (sql) => {
    for (const role of ['owner', 'app'] as const) {
      await sql.unsafe(`create role ${name}_${role} login password '${password}'`);
      urls[role] = Object.assign(new URL(urls.superuser), {
        username: `${name}_${role}`,
        password,
        pathname: name,
      }).href;
    }
    await sql.unsafe(`create database ${name} owner ${name}_owner`);
  });
  process.env.DATABASE_URL = urls.app;
});

afterAll(async () => {
  await closeDatabase();
  await dropDatabase(urls.superuser, name);
  await administer(urls.superuser, (sql) => sql.unsafe(`drop role ${name}_owner, ${name}_app`));
});

describe('migrations', () => {
  test('are left to the owner, and the application’s role is told so', async () => {
    expect(await refusalFor(urls.app)).toMatch(
      /_app neither owns .* Run "guarantee-fund migrate" as its owner/,
    );
  });

  test('run once when three processes start together', async () => {
    const started = await Promise.all([1, 2, 3].map(() => migrateDatabase(urls.owner)));
    expect(started).toEqual(Array(3).fill(`${name}_app`));
    expect(await asApp('select from drizzle.__drizzle_migrations')).toHaveLength(programVersion().migrations);
    expect(await asApp("select from changes where event = 'migrate'")).toHaveLength(1);
    expect(await refusalFor(urls.app)).toBe('accepted');
  });

  test('from a later program are refused by this one, whatever its role', async () => {
    const { migrations } = programVersion();
    await asOwner("insert into drizzle.__drizzle_migrations (hash, created_at) values ('later', 9e12)");
    for (const url of [urls.owner, urls.app])
      expect(await refusalFor(url)).toMatch(
        new RegExp(`newer .*\\(${migrations + 1} migrations.*\\(${migrations} migrations`),
      );
    await asOwner("delete from drizzle.__drizzle_migrations where hash = 'later'");
  });

  test('do not put older retention rules over those of a later release', async () => {
    await asOwner("comment on schema drizzle is '10.0.0 other-rules'");
    expect(await refusalFor(urls.owner)).toMatch(/newer than this program: it is from version 10\.0\.0/);
  });

  test('that are due stop the application’s role until the owner has run them', async () => {
    await asOwner("comment on schema drizzle is '0.0.9 other-rules'; select pgboss.delete_queue('clean-up')");
    expect(await refusalFor(urls.app)).toMatch(
      /not up to date .* Run "guarantee-fund migrate" as the database’s owner/,
    );
    await migrateDatabase(urls.owner);
    expect(await refusalFor(urls.app)).toBe('accepted');
    expect(await asApp("select from pgboss.queue where name = 'clean-up'")).toHaveLength(1);
  });
});

describe('the application’s role', () => {
  const policy = {
    number: 'P1',
    insurer_code: '91',
    vin: vin(1),
    plate: 'A1',
    owner_id_type: 'egn',
    owner_id: ANA,
  };

  test('imports, keeps history, erases what is due and runs the scheduled jobs', async () => {
    await loadInsurers();
    for (const premium of ['100', '200'])
      await loadRows('policies', [{ ...policy, starts_at: '2015-01-01', ends_at: '2015-12-31', premium }]);
    expect(await asApp("select from record_versions where table_name like 'polic%'")).not.toHaveLength(0);

    await retain();
    expect(await asApp('select from policies')).toHaveLength(0);
    expect(await asApp("select from record_versions where table_name like 'polic%'")).toHaveLength(0);

    await mustLoad('vehicles', `plate,vin,kind\nCA1234XX,${vin(2)},car`);
    // The one left out needs MVR.
    for (const job of jobNames.filter((each) => jobs[each].cron && each !== 'fetch-offences'))
      await jobs[job].run('');
    expect(await verify()).toMatchObject({ fault: null });
  });

  test('queues jobs and works them off', async () => {
    const content = [Buffer.from('eik,name,licence_number\n175074752,Превозвач,L-1')];
    await uploadFile(person('transport'), { kind: 'carriers', fileName: 'a.csv', content, options: {} });
    const worker = await startWorker();
    const done = () => asApp("select from pgboss.job where name = 'run-import' and state = 'completed'");
    await expect.poll(done, { timeout: 30_000 }).not.toHaveLength(0).finally(worker.stop);
  });

  test('refreshes the planner’s statistics', async () => {
    await refreshStatistics(database(), 'insurers', ['name']);
    const analysed = await asApp("select attname from pg_stats where tablename = 'insurers'");
    expect(analysed).toContainEqual({ attname: 'name' });
  });

  test.each([
    'create table more ()',
    'create schema more',
    'alter table policies add column more text',
    'drop table journal_entries cascade',
    'alter table journal_entries disable trigger all',
    'drop trigger keep_rows on policies',
    'create trigger more before insert on journal_entries for each row execute function suppress_redundant_updates_trigger()',
    'create or replace function is_erasing() returns boolean language sql return true',
    'set session_replication_role = replica',
    `set role ${name}_owner`,
    'delete from drizzle.__drizzle_migrations',
    'insert into record_versions select * from record_versions',
    'update record_versions set version = 0',
    'update changes set author = author',
    'update journal_entries set purpose = null',
    'update journal_checkpoints set position = 0',
    'create temp table policies (); create trigger more before update on pg_temp.policies for each row execute function supersede()',
  ])('may not: %s', async (statement) => {
    await expect(asApp(statement)).rejects.toMatchObject({
      code: '42501',
      message: expect.stringMatching(/^(permission denied|must be owner)/),
    });
  });

  test('may truncate no table, and change no row of history or the journal, not even through a partition', async () => {
    const allowed = await asApp(`
      select relname, privilege from pg_class, unnest(array['update', 'delete', 'truncate', 'trigger']) as privilege
      where relnamespace = 'public'::regnamespace and has_table_privilege(oid, privilege)
        and (privilege in ('truncate', 'trigger') or relname ~ '^(changes|record_versions|journal_(?!unsealed|days))')`);
    expect([...allowed]).toEqual([]);
  });

  test('cannot hide a change behind a temporary table named like the history', async () => {
    const kept = await asApp(`
      create temp table record_versions (like public.record_versions) on commit drop;
      select set_config('guarantee_fund.change', '1', true), set_config('guarantee_fund.change_time', now()::text, true);
      update insurers set name = 'Тайно' where insurer_code = '92';
      select data ->> 'name' as name from public.record_versions where data ->> 'insurer_code' = '92'`);
    expect([...kept.at(-1)!]).toEqual([{ name: 'Б' }]);
  });
});

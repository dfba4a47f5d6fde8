import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readMigrationFiles } from 'drizzle-orm/migrator';
import { beforeAll, expect, test } from 'vitest';
import { readCarrier } from '@/services/carriers/read-carriers';
import { readClaim } from '@/services/claims/read-claim';
import { atTime } from '@/services/clock';
import { config } from '@/services/config';
import { checkCover } from '@/services/cover/check-cover';
import { sealJournal } from '@/services/journal/seal-journal';
import { readPolicy } from '@/services/policies/read-policy';
import { readStickerStock } from '@/services/stickers/read-stock';
import { anyone, person } from '@/testing/callers';
import { withDatabase } from '@/testing/database';
import { exported } from '@/testing/imports';
import { mustLoad } from '@/testing/insurance';
import { verify } from '@/testing/journal';
import { administer } from '@/testing/server';
import { database } from './connection';
import { migrateDatabase } from './migrate';
import { databaseVersion, migrationsFolder, programVersion } from './schema-version';

withDatabase();

const dump = join(import.meta.dirname, '../testing/first-version/dump');
const registrar = person('registrar');
let first: { migrations: string[]; entries: number };

const idIn = async (table: string, where = 'true'): Promise<string> =>
  (await database().$client.unsafe(`select id from ${table} where ${where}`))[0]!.id;

beforeAll(async () => {
  const url = process.env.DATABASE_URL!;
  await administer(url, async (sql) => {
    await sql.unsafe('drop schema public, drizzle, pgboss cascade; create schema public');
    await sql.unsafe(readFileSync(join(dump, 'database.sql'), 'utf8'));
    const applied = await sql`select hash from drizzle.__drizzle_migrations order by id`;
    const entries = await sql`select from journal_entries`;
    first = { migrations: applied.map(({ hash }) => hash), entries: entries.length };
  });
  cpSync(join(dump, 'data-dir'), config().DATA_DIR, { recursive: true });
  await migrateDatabase(url);
});

test('a migration of the first version is never edited, since no installation would run it again', () => {
  const present = readMigrationFiles({ migrationsFolder }).map(({ hash }) => hash);
  expect(present.slice(0, first.migrations.length)).toEqual(first.migrations);
});

test('a database of the first version is brought up to this one', async () => {
  expect(await databaseVersion(database())).toEqual(programVersion());
});

test('its journal verifies against its checkpoints', async () => {
  expect(first.entries).toBeGreaterThan(10);
  expect(await verify()).toMatchObject({ fault: null, withFile: true, checked: first.entries });
});

test.each([
  ['insurers', { name: 'Първи застраховател', insurer_code: '91', mtpl_from: '2020-01-01' }],
  ['representatives', { name: 'Beispiel GmbH', country: 'DE', appointed_on: '2021-03-01' }],
  ['carriers', { name: 'Нов превозвач', licence_number: 'L-1' }],
  ['exempt-vehicles', { country: 'DE', category: 'Military vehicles' }],
  ['vehicles', { plate: 'CA0001XX', vin: 'ZZT00000000000001', kind: 'car' }],
  ['policies', { number: 'P-1', owner_id: '7523169263', premium: '250.00', currency: 'BGN' }],
  ['offences', { number: 'N-1', person_id: '7523169263', final_on: '2025-07-01' }],
])('its %s are read as they were entered', async (kind, record) => {
  expect(await exported(kind)).toContainEqual(expect.objectContaining(record));
});

test('its issued policy has its parties, its sticker and its cover', async () => {
  const id = await idIn('policies', "number = 'BG/91/126000000001'");
  expect(await readPolicy(registrar, { id, purpose: 'Проверка' })).toMatchObject({
    policyholder: { id: '990000910', name: 'Пример ЕООД' },
  });
  expect(await checkCover(anyone, { sticker: '100000001', at: '2027-01-01' })).toMatchObject({
    insured: true,
    insurer: 'Първи застраховател',
  });
  expect((await readStickerStock(registrar, {})).ranges).toMatchObject([{ inUse: 1, free: 99 }]);
});

test('its claim stands where its ledger left it', async () => {
  const claim = await readClaim(registrar, { id: await idIn('claims') });
  expect(claim).toMatchObject({ number: 'C-1', status: 3, reserve: '0.00', paid: '1420.00' });
});

test('its history and its journal go on', async () => {
  expect(await exported('carriers', { asOf: '2026-12-15' })).toMatchObject([{ name: 'Стар превозвач' }]);
  await atTime('2027-01-04T08:00Z', async () => {
    await mustLoad('carriers', 'eik,name,licence_number\n103873594,Трети превозвач,L-1');
    await sealJournal();
  });
  const { history } = await readCarrier(registrar, { id: await idIn('carriers') });
  expect(history.map(({ version, values }) => `${version} ${values.name}`).sort()).toEqual([
    '1 Стар превозвач',
    '2 Нов превозвач',
    '3 Трети превозвач',
  ]);
  expect(await verify()).toMatchObject({ fault: null });
});

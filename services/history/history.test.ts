import { sql } from 'drizzle-orm';
import { expect, test } from 'vitest';
import { database } from '@/db/connection';
import { editing } from '@/domain/history';
import { anyone, person } from '@/testing/callers';
import { withDatabase } from '@/testing/database';
import { exported, load } from '@/testing/imports';
import { listCarriers, readCarrier } from '../carriers/read-carriers';
import { endCarrier, saveCarrier } from '../carriers/save-carrier';
import { atTime } from '../clock';
import { inventEik } from '../demo/invent';

withDatabase();

const [ana, boris] = [person('registrar'), person('registrar')];
let serial = 0;
const newCarrier = (name: string) => ({ eik: inventEik(++serial), name, licenceNumber: 'L-1' });

test('a change keeps the old version, with who, why, and before and after', async () => {
  const values = newCarrier('Старо име');
  const first = await saveCarrier(ana, { values });
  await saveCarrier(boris, {
    values: { ...values, name: 'Ново име' },
    replaces: first,
    reason: 'Пререгистрация',
  });
  expect((await readCarrier(ana, { id: first.id })).history).toMatchObject([
    {
      version: 2,
      author: boris.actor.name,
      reason: 'Пререгистрация',
      fields: [{ field: 'name', before: 'Старо име', after: 'Ново име' }],
    },
    { version: 1, author: ana.actor.name },
  ]);
});

test('a save that changes nothing leaves no version', async () => {
  const values = newCarrier('Същата');
  const first = await saveCarrier(ana, { values });
  expect(await saveCarrier(ana, { values, replaces: first })).toEqual({ id: first.id, version: 1 });
  expect((await readCarrier(ana, { id: first.id })).history).toHaveLength(1);
});

test('saving over a version that someone else has replaced is refused, with the difference', async () => {
  const values = newCarrier('Първо');
  const first = await saveCarrier(ana, { values });
  await saveCarrier(boris, { values: { ...values, name: 'Второ' }, replaces: first });
  await expect(
    saveCarrier(ana, { values: { ...values, address: 'ул. 1' }, replaces: first }),
  ).rejects.toMatchObject({
    code: 'replaced-meanwhile',
    params: { author: boris.actor.name },
    fields: [{ field: 'name', params: { before: 'Първо', after: 'Второ' } }],
  });
});

test('restoring a past version makes a new one', async () => {
  const values = newCarrier('Оригинал');
  const first = await saveCarrier(ana, { values });
  await saveCarrier(ana, { values: { ...values, name: 'Грешка' }, replaces: first });
  const record = await readCarrier(ana, { id: first.id });
  const edited = editing(record, record.history, '1');
  await saveCarrier(ana, { values: edited.values as typeof values, replaces: edited.seen });
  expect(await readCarrier(ana, { id: first.id })).toMatchObject({ name: 'Оригинал', version: 3 });
});

test('a record, a list and an export can be seen as of a past day', async () => {
  const values = { ...newCarrier('Минала януари'), validTo: '2021-12-31' };
  const first = await atTime('2021-01-10T12:00Z', () => saveCarrier(ana, { values }));
  // 00:00 on 2 March in Sofia.
  await atTime('2021-03-01T22:00Z', () =>
    saveCarrier(ana, { values: { ...values, name: 'Минала март' }, replaces: first }),
  );

  await expect(readCarrier(ana, { id: first.id, asOf: '09.01.2021' })).rejects.toMatchObject({
    kind: 'not-found',
  });
  expect(await readCarrier(ana, { id: first.id, asOf: '01.03.2021' })).toMatchObject({
    name: 'Минала януари',
    status: 'valid',
  });
  expect(await readCarrier(ana, { id: first.id })).toMatchObject({ name: 'Минала март', status: 'expired' });
  expect((await listCarriers(ana, { q: 'МИНАЛА', asOf: '2021-03-02' })).items).toMatchObject([
    { name: 'Минала март' },
  ]);
  expect(await exported('carriers', { asOf: '2021-02-01' })).toMatchObject([{ name: 'Минала януари' }]);
});

test('the public gets neither the timeline nor the past', async () => {
  const { id } = await saveCarrier(ana, { values: newCarrier('Публична') });
  expect((await readCarrier(anyone, { id })).history).toEqual([]);
  await expect(readCarrier(anyone, { id, asOf: '2030-01-01' })).rejects.toMatchObject({
    kind: 'unauthenticated',
  });
});

test('an ending needs a reason, hides the record from the list, and can be taken back', async () => {
  const first = await saveCarrier(ana, { values: newCarrier('Закрита') });
  await expect(
    endCarrier(ana, { values: { endedOn: '2024-01-01', endReason: '' }, replaces: first }),
  ).rejects.toMatchObject({ kind: 'invalid' });
  const ended = await endCarrier(ana, {
    values: { endedOn: '2024-01-01', endReason: 'Ликвидация' },
    replaces: first,
  });
  expect((await listCarriers(anyone, { q: 'Закрита' })).items).toEqual([]);
  expect((await listCarriers(anyone, { q: 'Закрита', status: 'ended' })).items).toHaveLength(1);
  await endCarrier(ana, { reopen: { reason: 'По погрешка' }, replaces: ended });
  expect(await readCarrier(ana, { id: first.id })).toMatchObject({
    status: 'valid',
    history: [{ reason: 'По погрешка' }, { reason: 'Ликвидация' }, {}],
  });
});

test('an import leaves history too, pointing at its file', async () => {
  const { id } = await saveCarrier(ana, {
    values: { eik: '175074752', name: 'Ръчно', licenceNumber: 'L-1' },
  });
  await load('carriers', 'eik,name,licence_number\n175074752,От файл,L-1');
  expect((await readCarrier(ana, { id })).history[0]).toMatchObject({
    version: 2,
    door: 'command',
    upload: { fileName: 'carriers.csv' },
  });
});

test.each([
  "update carriers set name = 'x'",
  'delete from carriers',
  'truncate carriers cascade',
  'delete from record_versions',
  "update changes set author = 'x'",
])('plain SQL cannot go around history: %s', async (statement) => {
  await expect(database().execute(sql.raw(statement))).rejects.toMatchObject({
    cause: { code: expect.stringMatching(/^(23502|42501)$/) },
  });
});

test('every table with versions keeps history', async () => {
  const unguarded = await database().execute(sql`
    select table_name from information_schema.columns where table_schema = 'public' and column_name = 'change_id'
    except select tgrelid::regclass::text from pg_trigger where tgname = 'supersede'`);
  expect([...unguarded]).toEqual([]);
});

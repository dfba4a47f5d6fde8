import { beforeAll, expect, test } from 'vitest';
import { anyone, person } from '@/testing/callers';
import { withDatabase } from '@/testing/database';
import { load } from '@/testing/imports';
import { inventEik } from '../demo/invent';
import { findSettlements } from '../settlements/find-settlements';
import { listCarriers, readCarrier } from './read-carriers';
import { saveCarrier } from './save-carrier';

withDatabase();

const registrar = person('registrar');
const names = async (input: object) => (await listCarriers(anyone, input)).items.map(({ name }) => name);

beforeAll(async () => {
  const rows = ['ЯНТРА бус', 'арда Бус', 'Бяла БУС', '100% транс'].map(
    (name, index) => `${inventEik(index + 1)},${name},L-1`,
  );
  const many = Array.from({ length: 30 }, (_, index) => `${inventEik(100 + index)},Еднакво име,M-${index}`);
  await load(
    'carriers',
    ['eik,name,licence_number', ...rows, ...many, '7523169263,ЕТ Пример,S-1'].join('\n'),
  );
});

test('search ignores case in Cyrillic and sorts by the alphabet, on a cluster with the C locale', async () => {
  expect(await names({ q: 'бУс' })).toEqual(['арда Бус', 'Бяла БУС', 'ЯНТРА бус']);
  expect(await names({ q: 'бус', order: 'desc' })).toEqual(['ЯНТРА бус', 'Бяла БУС', 'арда Бус']);
  expect(await names({ q: 'бус янтра' })).toEqual(['ЯНТРА бус']);
});

test('a search is text, not a pattern', async () => {
  expect(await names({ q: '%' })).toEqual(['100% транс']);
  expect(await names({ q: '_' })).toEqual([]);
});

test('pages and cursors both give every record once, also among equal names', async () => {
  const first = await listCarriers(anyone, { q: 'еднакво' });
  const byPage = await listCarriers(anyone, { q: 'еднакво', page: 2 });
  const byCursor = await listCarriers(anyone, { q: 'еднакво', cursor: first.items.at(-1)!.id });
  expect(first.total).toBe(30);
  expect(byCursor.items).toEqual(byPage.items);
  expect(new Set([...first.items, ...byPage.items].map(({ id }) => id)).size).toBe(30);
});

test("a sole trader's EGN is neither published nor searchable, and staff see it on the record", async () => {
  const [listed] = (await listCarriers(anyone, { q: 'ЕТ Пример' })).items;
  expect(JSON.stringify([listed, await readCarrier(anyone, { id: listed!.id })])).not.toContain('7523169263');
  expect(await names({ q: '7523169263' })).toEqual([]);
  expect((await readCarrier(registrar, { id: listed!.id })).eik).toBe('7523169263');
});

test('a settlement fills in its province, municipality and postcode', async () => {
  const values = { eik: inventEik(50), name: 'С адрес', licenceNumber: 'L-1', settlement: '68134' };
  const { id } = await saveCarrier(registrar, { values });
  expect((await readCarrier(anyone, { id })).place).toMatchObject({
    name: 'София',
    municipality: 'Столична',
    postcode: '1000',
  });
  expect((await findSettlements(anyone, { q: 'пЛо' })).items).toMatchObject([
    { code: '56784', name: 'Пловдив' },
  ]);
  await expect(saveCarrier(registrar, { values: { ...values, settlement: '12345' } })).rejects.toMatchObject({
    fields: [{ field: 'settlement', code: 'unknown-settlement' }],
  });
});

test('a form gets all its errors at once, and a doubled licence is named', async () => {
  const values = { eik: '1', name: '', licenceNumber: 'L', validFrom: '2.1.2020', validTo: '1.1.2020' };
  await expect(saveCarrier(registrar, { values })).rejects.toMatchObject({
    fields: [
      { code: 'bad-eik' },
      { code: 'required' },
      { field: 'values.validTo', code: 'ends-before-start' },
    ],
  });
  const doubled = { eik: inventEik(1), name: 'Друга', licenceNumber: 'L-1' };
  await expect(saveCarrier(registrar, { values: doubled })).rejects.toMatchObject({
    kind: 'conflict',
    code: 'carrier-exists',
  });
});

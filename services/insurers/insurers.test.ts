import { expect, test } from 'vitest';
import { anyone, person } from '@/testing/callers';
import { withDatabase } from '@/testing/database';
import { brief, exported, load } from '@/testing/imports';
import { inventEik } from '../demo/invent';
import { listInsurers } from './list-insurers';
import { readInsurer } from './read-insurer';
import { saveInsurer } from './save-insurer';
import { saveLicence } from './save-licence';

withDatabase();

const registrar = person('registrar');
const contacts = { address: 'ул. 1', phone: '123', fax: '124', email: 'a@b.example', website: 'b.example' };
const mtpl = { line: 'mtpl', hostCountry: 'BG', validFrom: '2020-01-01' };
const missing = async (id: string) => (await readInsurer(anyone, { id })).missing;

test('a record without contact data is accepted, and marked with what art. 14(1) still requires', async () => {
  await load('insurers', `country,identification_code,name\nBG,${inventEik(1)},Непълен`);
  const [insurer] = (await listInsurers(anyone, { q: 'непълен' })).items;
  expect(insurer).toMatchObject({
    regime: 'domestic',
    status: 'unlicensed',
    missing: ['address', 'phone', 'fax', 'email', 'website', 'licence'],
  });
});

test.each([
  ['branch', 'mtpl', ['localAddress', 'localPhone', 'localFax', 'localEmail', 'representative']],
  [
    'services',
    'mtpl',
    ['localName', 'localAddress', 'localPhone', 'localFax', 'localEmail', 'representative'],
  ],
  ['branch', 'passenger-accident', ['localAddress', 'localPhone', 'localFax', 'localEmail']],
  ['services', 'passenger-accident', []],
])('art. 14 and 15 ask of a foreign insurer by %s, for %s: %j', async (regime, line, expected) => {
  const values = { country: 'DE', identificationCode: regime + line, name: 'Muster', regime, ...contacts };
  const { id } = await saveInsurer(registrar, { values });
  await saveLicence(registrar, { insurerId: id, values: { ...mtpl, line } });
  expect(await missing(id)).toEqual(expected);
});

test('licences of one line and state never overlap, and business abroad needs its contact data', async () => {
  const { id: insurerId } = await saveInsurer(registrar, {
    values: { country: 'BG', identificationCode: inventEik(2), name: 'Лицензиран', ...contacts },
  });
  await saveLicence(registrar, { insurerId, values: { ...mtpl, validTo: '2022-12-31' } });
  await expect(
    saveLicence(registrar, { insurerId, values: { ...mtpl, validFrom: '2022-12-31' } }),
  ).rejects.toMatchObject({ code: 'licences-overlap' });
  await saveLicence(registrar, { insurerId, values: { ...mtpl, validFrom: '2023-01-01' } });
  expect(await missing(insurerId)).toEqual([]);
  await saveLicence(registrar, { insurerId, values: { ...mtpl, hostCountry: 'RO', hostRegime: 'branch' } });
  expect(await missing(insurerId)).toEqual(['hostContact']);
});

test('a state body gets every licence, and the branch abroad with its contacts (art. 14(1), art. 30)', async () => {
  const values = { country: 'BG', identificationCode: inventEik(77), name: 'С клон' };
  const { id: insurerId } = await saveInsurer(registrar, { values });
  const branch = { hostCountry: 'RO', hostRegime: 'branch', hostAddress: 'Str. 1', hostFax: '125' };
  for (const licence of [{ validTo: '2020-12-31' }, { validFrom: '2021-01-01' }, branch])
    await saveLicence(registrar, { insurerId, values: { ...mtpl, ...licence } });
  const rows = await exported('licences', {}, person('transport'));
  expect(rows.filter(({ name }) => name === values.name)).toMatchObject([
    { identification_code: values.identificationCode, host_country: 'BG', valid_to: '2020-12-31' },
    { line: 'mtpl', host_country: 'BG', valid_from: '2021-01-01', valid_to: null },
    { host_country: 'RO', host_regime: 'branch', host_address: 'Str. 1', host_fax: '125' },
  ]);
});

test.each([
  [{ country: 'BG', identificationCode: '175074751' }, 'bad-eik'],
  [{ country: 'DE', regime: 'domestic' }, 'wrong-regime'],
  [{ country: 'GB' }, 'not-a-member-state'],
  [{ website: 'javascript:alert(1)//x.example' }, 'bad-website'],
])('refuses %j', async (change, code) => {
  const values = { country: 'DE', identificationCode: 'X', name: 'X', ...change };
  await expect(saveInsurer(registrar, { values })).rejects.toMatchObject({ fields: [{ code }] });
});

test("a file's dates correct the latest licence when they overlap it, and add one when they follow it", async () => {
  const file = (from: string, to: string) =>
    `country,identification_code,name,mtpl_from,mtpl_to\nBG,${inventEik(3)},Датиран,${from},${to}`;
  await load('insurers', file('2010-01-01', ''));
  await load('insurers', file('2010-02-01', '2015-12-31'));
  await load('insurers', file('2018-01-01', ''));
  expect((await listInsurers(anyone, { q: 'Датиран' })).items[0]!.licences).toMatchObject([
    { validFrom: '2010-02-01', validTo: '2015-12-31' },
    { validFrom: '2018-01-01', validTo: null },
  ]);
  expect(brief((await load('insurers', file('2015-01-01', ''))).refused)).toEqual([
    '2 mtpl_from not-the-latest-licence',
  ]);
  expect(brief((await load('insurers', file('', ''))).refused)).toEqual(['2 mtpl_from licence-start-needed']);
});

test("the Fund's code belongs to one insurer", async () => {
  const file = (serial: number) =>
    `country,identification_code,name,insurer_code\nBG,${inventEik(serial)},С код,7`;
  await load('insurers', file(4));
  expect(await exported('insurers', { filters: { q: 'С код' } })).toMatchObject([{ insurer_code: '07' }]);
  expect(brief((await load('insurers', file(5))).refused)).toEqual(['2 insurer_code insurer-code-taken']);
});

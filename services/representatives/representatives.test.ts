import { beforeAll, expect, test } from 'vitest';
import type { Caller } from '@/domain/permissions';
import { anyone, person } from '@/testing/callers';
import { withDatabase } from '@/testing/database';
import { brief, exported, load, upload, uploadAndApprove } from '@/testing/imports';
import { atTime } from '../clock';
import { inventEik } from '../demo/invent';
import { readUpload } from '../imports/read-uploads';
import { listInsurers } from '../insurers/list-insurers';
import { listCoverage } from './list-coverage';
import { listRepresentatives } from './read-representatives';

withDatabase();

const HEADER = 'insurer_country,insurer_code,country,name,appointed_on,phone';
const registrar = person('registrar');
let alpha: Caller;
let beta: Caller;
const named = async (q: string) => (await listRepresentatives(anyone, { q })).items[0]!;

beforeAll(async () => {
  await load(
    'insurers',
    `country,identification_code,name,insurer_code,mtpl_from\nBG,${inventEik(1)},Алфа,01,2010-01-01\nBG,${inventEik(2)},Бета,02,2010-01-01`,
  );
  [alpha, beta] = (await listInsurers(anyone, {})).items.map(({ id }) => person('insurer', id)) as [
    Caller,
    Caller,
  ];
  await load('representatives', `${HEADER}\nBG,02,DE,На Бета,2020-01-01,`);
});

test('the three days of art. 18(2) move off a day off, and a late list is accepted and marked', async () => {
  // Three days from Wednesday 11.03.2026 end on a Saturday, and so on Monday.
  const file = `${HEADER}\nBG,01,DE,Навреме,11.03.2026,\nBG,01,FR,Закъснял,10.03.2026,`;
  const applied = await atTime('2026-03-16T12:00Z', () =>
    uploadAndApprove(alpha, registrar, 'representatives', file),
  );
  expect(applied.lateRows).toBe(1);
  expect(await named('Навреме')).toMatchObject({ dueOn: '2026-03-16', reportedOn: '2026-03-16' });
  expect((await listRepresentatives(anyone, { term: 'late' })).items).toMatchObject([
    { name: 'Закъснял', dueOn: '2026-03-13' },
  ]);
});

test('a new telephone number does not restart the term', async () => {
  const applied = await uploadAndApprove(
    alpha,
    registrar,
    'representatives',
    `${HEADER}\nBG,01,DE,Навреме,11.03.2026,+49 000`,
  );
  expect(applied).toMatchObject({ lateRows: 0, counts: { changed: 1, warnings: 0 } });
  expect(await named('Навреме')).toMatchObject({ phone: '+49 000', reportedOn: '2026-03-16' });
});

test('each Bulgarian insurer is shown with the states where it has nobody', async () => {
  const [coverage] = await listCoverage(anyone, {});
  // The EU's 27 and three more of the EEA, less Bulgaria, Germany and France.
  expect(coverage!.unrepresentedIn).toHaveLength(27);
  expect(coverage!.unrepresentedIn).toEqual(expect.arrayContaining(['IS', 'LI', 'NO', 'GR']));
  expect(coverage!.unrepresentedIn).not.toContain('FR');
});

test("an insurer can neither write, export nor see the uploads of another's list", async () => {
  const preview = await upload(alpha, 'representatives', `${HEADER}\nBG,02,DE,На Бета,2021-01-01,`);
  expect(brief(preview.rows.items[0]!.problems)).toEqual(['2 insurer_code not-your-record']);
  expect(await exported('representatives', {}, beta)).toMatchObject([{ name: 'На Бета' }]);
  await expect(readUpload(beta, { id: preview.id })).rejects.toMatchObject({ kind: 'not-found' });
});

test("an insurer's snapshot ends only its own representatives", async () => {
  await uploadAndApprove(
    alpha,
    registrar,
    'representatives',
    `${HEADER}\nBG,01,DE,Навреме,11.03.2026,+49 000`,
    { snapshot: true },
  );
  expect((await listRepresentatives(anyone, {})).items.map(({ name }) => name)).toEqual([
    'Навреме',
    'На Бета',
  ]);
});

test('a foreign insurer needs only a name, and is linked once it has a record', async () => {
  await load(
    'representatives',
    'insurer_country,insurer_name,country,name,appointed_on\nГермания,MUSTER AG,BG,В София,2020-01-01',
  );
  expect((await listRepresentatives(anyone, { direction: 'inbound' })).items).toMatchObject([
    { name: 'В София', insurerId: null },
  ]);
  await load('insurers', 'country,identification_code,name\nDE,HRB1,Muster AG');
  expect(await named('В София')).toMatchObject({ insurerName: 'Muster AG', insurerId: expect.any(String) });
});

test.each([
  ['BG,09,DE,X,2020-01-01,', 'insurer_code unknown-insurer'],
  ['BG,,DE,X,2020-01-01,', 'insurer_name insurer-needed'],
  ['BG,01,BG,X,2020-01-01,', 'country representative-at-home'],
])('refuses %s', async (row, problem) => {
  expect(brief((await load('representatives', `${HEADER}\n${row}`)).refused)).toEqual([`2 ${problem}`]);
});

test('a later appointment takes an ending back, also from a file with no such column', async () => {
  await load('representatives', `${HEADER},ended_on\nBG,02,IT,Отново,2020-01-01,,2021-01-01`);
  await load('representatives', `${HEADER}\nBG,02,IT,Отново,2022-01-01,`);
  expect(await named('Отново')).toMatchObject({ appointedOn: '2022-01-01', endedOn: null });
});

import { beforeAll, describe, expect, test } from 'vitest';
import { anyone, person } from '@/testing/callers';
import { withDatabase } from '@/testing/database';
import { brief, exportBytes, load, seen, upload, uploadAndApprove } from '@/testing/imports';
import { atTime } from '../clock';
import { inventEik } from '../demo/invent';
import { readUpload } from '../imports/read-uploads';
import { approveUpload } from '../imports/review-upload';
import { runImport } from '../imports/run-import';
import { submitUpload } from '../imports/submit-upload';
import { enterRow } from '../imports/upload-file';
import { listInsurers } from '../insurers/list-insurers';
import { readInsurer } from '../insurers/read-insurer';
import { addDayOff } from '../settings/keep-days-off';
import { saveSettings } from '../settings/keep-settings';
import { defaultSettings } from '@/domain/settings';

withDatabase();

const [kfn, registrar] = [person('kfn'), person('registrar')];
const HEADER = 'country,identification_code,action,line,decided_on,effective_on,host_country,regime,name';
const on = <T>(day: string, work: () => Promise<T>) => atTime(`${day}T10:00+02:00`, work);

async function insurer(q: string) {
  const { items } = await listInsurers(anyone, { q });
  return readInsurer(registrar, { id: items[0]!.id });
}

beforeAll(() => {
  const rows = [1, 2, 3, 4, 5, 6].map((serial) => `BG,${inventEik(serial)},Фирма-${serial},2010-01-01`);
  return on('2020-01-01', () =>
    load('insurers', ['country,identification_code,name,mtpl_from', ...rows].join('\n')),
  );
});

test('a withdrawal is shown, changes nothing until approved, and holds from its effective date', async () => {
  const id = await on('2026-03-10', async () => {
    const preview = await upload(
      kfn,
      'licensing',
      `${HEADER}\nBG,${inventEik(1)},withdrawn,mtpl,09.03.2026,01.04.2026,,,`,
    );
    expect(preview.rows.items).toMatchObject([
      {
        outcome: 'added',
        before: { validTo: null },
        after: { validTo: '2026-03-31', insurerName: 'Фирма-1' },
      },
    ]);
    await submitUpload(kfn, seen(preview));
    expect((await insurer('Фирма-1')).licences).toMatchObject([{ validTo: null }]);
    await approveUpload(registrar, seen(preview));
    await runImport(preview.id);
    return preview.id;
  });

  expect((await on('2026-03-31', () => insurer('Фирма-1'))).status).toBe('licensed');
  const after = await on('2026-04-01', () => insurer('Фирма-1'));
  expect(after.status).toBe('withdrawn');
  expect(after.history[0]).toMatchObject({
    author: registrar.actor.name,
    upload: { id, sender: kfn.actor.name },
    fields: [{ field: 'validTo', before: null, after: '2026-03-31' }],
  });
});

describe('the terms of art. 16(2)', () => {
  test('are one working day for a Bulgarian insurer and three for a foreign one; a late upload is accepted and marked', async () => {
    const file = `${HEADER}
      BG,${inventEik(2)},granted,passenger-accident,23.12.2026,,,,
      Germany,HRB 1,notified,mtpl,23.12.2026,,,services,Beispiel AG`;
    const applied = await on('2026-12-30', () => uploadAndApprove(kfn, registrar, 'licensing', file));
    expect(applied).toMatchObject({ state: 'applied', lateRows: 1 });
    expect((await insurer('Фирма-2')).notices).toMatchObject([
      { dueOn: '2026-12-29', receivedOn: '2026-12-30' },
    ]);
    expect(await insurer('Beispiel')).toMatchObject({
      regime: 'services',
      notices: [{ dueOn: '2026-12-31' }],
    });
  });

  test('stop at the submission, however long the approval takes', async () => {
    const preview = await on('2026-03-10', async () => {
      const sent = await upload(
        kfn,
        'licensing',
        `${HEADER}\nBG,${inventEik(3)},withdrawn,mtpl,09.03.2026,,,,`,
      );
      await submitUpload(kfn, seen(sent));
      return sent;
    });
    await on('2026-03-20', () => approveUpload(registrar, seen(preview)).then(() => runImport(preview.id)));
    expect((await insurer('Фирма-3')).notices).toMatchObject([
      { dueOn: '2026-03-10', receivedOn: '2026-03-10' },
    ]);
  });

  test("follow the admin's setting and the staff's days off", async () => {
    await saveSettings(person('admin'), { ...defaultSettings, domesticNoticeWorkingDays: 2 });
    await addDayOff(registrar, { day: '31.12.2025', note: 'Еврото' });
    const preview = await on('2026-01-05', () =>
      upload(kfn, 'licensing', `${HEADER}\nBG,${inventEik(4)},withdrawn,mtpl,29.12.2025,,,,`),
    );
    await saveSettings(person('admin'), defaultSettings);
    expect(preview.rows.items[0]!.after.dueOn).toBe('2026-01-02');
  });
});

test('business abroad is registered by state, and ends with the home licence', async () => {
  const report = await load(
    'licensing',
    `${HEADER}
    BG,${inventEik(5)},withdrawn,mtpl,01.06.2024,,,,
    BG,${inventEik(5)},notified,mtpl,01.02.2021,,EL,branch,`,
  );
  expect(brief(report.warnings)).toContain('2 ends-abroad-too');
  expect((await insurer('Фирма-5')).licences).toMatchObject([
    { hostCountry: 'BG', validTo: '2024-05-31' },
    { hostCountry: 'GR', hostRegime: 'branch', validFrom: '2021-02-01', validTo: '2024-05-31' },
  ]);
});

test.each([
  [`BG,${inventEik(6)},granted,mtpl,01.02.2021,,,,`, 'action already-licensed'],
  [`BG,${inventEik(6)},withdrawn,passenger-accident,01.02.2021,,,,`, 'action nothing-to-withdraw'],
  [`BG,${inventEik(6)},withdrawn,mtpl,01.02.2009,,,,`, 'effective_on withdrawn-before-start'],
  [`BG,${inventEik(6)},withdrawn,mtpl,01.02.2099,,,,`, 'decided_on decided-in-future'],
  [`BG,${inventEik(6)},notified,mtpl,01.02.2021,,,,`, 'host_country host-country-needed'],
  [`BG,${inventEik(6)},notified,mtpl,01.02.2021,,RO,,`, 'regime required'],
  [`BG,${inventEik(77)},withdrawn,mtpl,01.02.2021,,,,`, 'identification_code unknown-insurer'],
  [`BG,${inventEik(77)},granted,mtpl,01.02.2021,,,,`, 'name new-insurer-needs-name'],
  ['DE,HRB 2,notified,mtpl,01.02.2021,,RO,branch,Muster AG', 'host_country host-of-foreign-insurer'],
])('refuses %s', async (row, problem) => {
  expect(brief((await load('licensing', `${HEADER}\n${row}`)).refused)).toEqual([`2 ${problem}`]);
});

test('the same decision again changes nothing, and one that differs from it is refused', async () => {
  const row = `BG,${inventEik(8)},granted,mtpl,01.02.2021,,,,Нова`;
  await load('licensing', `${HEADER}\n${row}`);
  expect(await load('licensing', `${HEADER}\n${row}`)).toMatchObject({ added: 0, unchanged: 1 });
  expect(
    await atTime('2027-01-01', async () => load('licensing', await exportBytes('licensing', 'xlsx'))),
  ).toMatchObject({ added: 0, changed: 0, refused: [] });
  expect(brief((await load('licensing', `${HEADER}\n${row.replace(',,', ',05.02.2021,')}`)).refused)).toEqual(
    ['2 notice-differs'],
  );
});

test('a change entered in a form takes the same road', async () => {
  const values = {
    country: 'BG',
    identificationCode: inventEik(6),
    action: 'withdrawn',
    line: 'mtpl',
    decidedOn: '01.02.2021',
    phone: '+359 2 000',
  };
  await expect(
    enterRow(kfn, { kind: 'licensing', values: { ...values, decidedOn: '31.02.2021' } }),
  ).rejects.toMatchObject({
    fields: [{ field: 'decidedOn', code: 'bad-date' }],
  });
  const { id } = await enterRow(kfn, { kind: 'licensing', values });
  await runImport(id);
  expect(await readUpload(kfn, { id })).toMatchObject({
    state: 'previewed',
    rows: { items: [{ before: { phone: null }, after: { phone: '+359 2 000', validTo: '2021-01-31' } }] },
  });
});

test('a withdrawal voids business abroad that has not begun, and none can be notified after it', async () => {
  const row = (change: string) => `${HEADER}\nBG,${inventEik(9)},${change}`;
  await load('licensing', row('granted,mtpl,01.02.2021,,,,Фирма-9'));
  expect(
    await load(
      'licensing',
      `${row('notified,mtpl,01.03.2021,01.02.2030,RO,branch,')}\nBG,${inventEik(9)},notified,mtpl,01.03.2021,,RO,services,`,
    ),
  ).toMatchObject({ added: 2 });
  expect(await load('licensing', row('withdrawn,mtpl,01.06.2024,,,,'))).toMatchObject({
    added: 1,
    refused: [],
  });
  const later = await on('2030-02-01', () => insurer('Фирма-9'));
  expect(later.licences.map(({ validTo, inForce }) => [validTo, inForce])).toEqual([
    ['2024-05-31', false],
    ['2024-05-31', false],
    ['2030-01-31', false],
  ]);
  expect(brief((await load('licensing', row('notified,mtpl,01.07.2024,,GR,branch,'))).refused)).toEqual([
    '2 action no-home-licence',
  ]);
});

test("ceasing under another regime than the insurer's is refused", async () => {
  await load('licensing', `${HEADER}\nFR,RCS 1,notified,mtpl,01.02.2021,,,branch,Fictive SA`);
  expect(
    brief((await load('licensing', `${HEADER}\nFR,RCS 1,ceased,mtpl,01.02.2022,,,services,`)).refused),
  ).toEqual(['2 regime another-regime']);
});

test('a file of changes and a list of representatives can be imported at once', async () => {
  const changes = Array.from(
    { length: 60 },
    (_, index) => `BG,${inventEik(300 + index)},granted,mtpl,01.02.2021,,,,Много-${index}`,
  );
  const list = (index: number) =>
    load(
      'representatives',
      `insurer_country,insurer_name,country,name,appointed_on\nDE,X AG,BG,П-${index},2020-01-01`,
    );
  async function listsInTurn() {
    for (let index = 0; index < 5; index++) await list(index);
  }
  const [report] = await Promise.all([load('licensing', [HEADER, ...changes].join('\n')), listsInTurn()]);
  expect(report.added).toBe(60);
});

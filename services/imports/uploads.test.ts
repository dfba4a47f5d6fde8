import { buffer } from 'node:stream/consumers';
import { eq } from 'drizzle-orm';
import { describe, expect, test } from 'vitest';
import { database } from '@/db/connection';
import { imports } from '@/db/schema/imports';
import { person } from '@/testing/callers';
import { withDatabase } from '@/testing/database';
import { brief, exported, load, seen, upload, uploadAndApprove } from '@/testing/imports';
import { inventEik } from '../demo/invent';
import { startWorker } from '../jobs/worker';
import { downloadOriginal, downloadRefusedRows, downloadTemplate } from './download-upload';
import { importKinds } from './kinds';
import { listUploads, readUpload } from './read-uploads';
import { recheckUpload } from './recheck-upload';
import { approveUpload, returnUpload } from './review-upload';
import { runImport } from './run-import';
import { submitUpload } from './submit-upload';
import { uploadFile } from './upload-file';

withDatabase();

const [transport, registrar] = [person('transport'), person('registrar')];
const carriers = (...rows: [number, string][]) =>
  [
    'eik,name,licence_number',
    ...rows.map(([serial, name]) => `${inventEik(serial)},${name},L-${serial}`),
  ].join('\n');
const names = async () => (await exported('carriers')).map(({ name }) => name);

test('the preview counts the rows that have a warning, and not the warnings', async () => {
  const row = '694286,Без нули,L-0,x';
  const { id, counts } = await upload(
    transport,
    'carriers',
    `eik,name,licence_number,colour\n${row}\n${row}`,
  );
  // Both rows have lost their zeros and the second repeats the first. The unknown column is about neither.
  expect(counts?.warnings).toBe(2);
  expect((await readUpload(transport, { id, show: 'warnings' })).rows.total).toBe(2);
});

describe('approval', () => {
  test('is never by the sender, and the database holds that too', async () => {
    const preview = await upload(registrar, 'carriers', carriers([1, 'Своя']));
    await submitUpload(registrar, seen(preview));
    await expect(approveUpload(registrar, seen(preview))).rejects.toMatchObject({ code: 'own-upload' });
    const forced = database()
      .update(imports)
      .set({ reviewer: registrar.actor })
      .where(eq(imports.id, preview.id));
    await expect(forced).rejects.toMatchObject({ cause: { constraint_name: 'own_upload' } });
  });

  test('cannot be skipped, and happens once', async () => {
    const preview = await upload(transport, 'carriers', carriers([2, 'Веднъж']));
    await expect(approveUpload(registrar, seen(preview))).rejects.toMatchObject({ code: 'upload-moved-on' });
    await submitUpload(transport, seen(preview));
    await runImport(preview.id);
    expect(await names()).not.toContain('Веднъж');

    const approvals = await Promise.allSettled(
      [registrar, person('registrar')].map((one) => approveUpload(one, seen(preview))),
    );
    expect(approvals.map(({ status }) => status).sort()).toEqual(['fulfilled', 'rejected']);
    await Promise.all([runImport(preview.id), runImport(preview.id)]);
    await runImport(preview.id);
    expect((await names()).filter((name) => name === 'Веднъж')).toHaveLength(1);
  });

  test('may be refused with a reason, which the sender sees', async () => {
    const preview = await upload(transport, 'carriers', carriers([3, 'Върната']));
    await submitUpload(transport, seen(preview));
    await expect(returnUpload(registrar, { id: preview.id, values: { reason: ' ' } })).rejects.toMatchObject({
      kind: 'invalid',
    });
    await returnUpload(registrar, { id: preview.id, values: { reason: 'Грешен лиценз' } });
    expect(await readUpload(transport, { id: preview.id })).toMatchObject({
      state: 'returned',
      returnReason: 'Грешен лиценз',
    });
    expect(await names()).not.toContain('Върната');
  });

  test('of a plan that has gone stale applies nothing, and shows the new plan', async () => {
    const preview = await upload(transport, 'carriers', carriers([4, 'От файла'], [5, 'Друга']));
    await submitUpload(transport, seen(preview));
    await load('carriers', carriers([4, 'Междувременно']));
    await approveUpload(registrar, seen(preview));
    await runImport(preview.id);

    const again = await readUpload(registrar, { id: preview.id });
    expect(again).toMatchObject({
      state: 'submitted',
      problem: { code: 'plan-stale' },
      counts: { added: 1, changed: 1 },
    });
    expect(again.rows.items[0]).toMatchObject({
      before: { name: 'Междувременно' },
      after: { name: 'От файла' },
    });
    expect(await names()).not.toContain('Друга');
    await expect(approveUpload(registrar, seen(preview))).rejects.toMatchObject({ code: 'plan-stale' });
    await approveUpload(registrar, seen(again));
    await runImport(preview.id);
    expect(await names()).toEqual(expect.arrayContaining(['От файла', 'Друга']));
  });
});

test('a snapshot that ends more than a tenth needs the confirmation of sender and approver', async () => {
  const category = (index: number) => `DE,Категория ${index}`;
  const file = (count: number) =>
    ['country,category', ...Array.from({ length: count }, (_, index) => category(index))].join('\n');
  await load('exempt-vehicles', file(10));
  await submitUpload(
    registrar,
    seen(await upload(registrar, 'exempt-vehicles', file(9), { snapshot: true })),
  );

  const preview = await upload(registrar, 'exempt-vehicles', file(8), { snapshot: true });
  const refusal = { code: 'confirm-ending', params: { ended: 2, registered: 10 } };
  await expect(submitUpload(registrar, seen(preview))).rejects.toMatchObject(refusal);
  await submitUpload(registrar, { ...seen(preview), confirmEnding: true });
  await expect(approveUpload(person('registrar'), seen(preview))).rejects.toMatchObject(refusal);
  await approveUpload(person('registrar'), { ...seen(preview), confirmEnding: true });
  await runImport(preview.id);
  expect((await exported('exempt-vehicles')).filter((row) => row.ended_on)).toHaveLength(2);
});

test('the preview is paged, and filters by outcome', async () => {
  const rows = Array.from({ length: 30 }, (_, index): [number, string] => [
    100 + index,
    index === 28 ? '' : 'Фирма',
  ]);
  const { id, rows: first } = await upload(transport, 'carriers', carriers(...rows));
  expect(first).toMatchObject({ total: 30, items: { length: 25 } });
  expect((await readUpload(transport, { id, page: 2 })).rows.items.map(({ row }) => row)).toEqual([
    27, 28, 29, 30, 31,
  ]);
  expect((await readUpload(transport, { id, show: 'refused' })).rows.items).toMatchObject([
    { row: 30, problems: [{ column: 'name', code: 'required' }] },
  ]);
});

test.each(['csv', 'xlsx'])(
  'refused rows download as %s with an error column, and can be sent again',
  async (format) => {
    const file = `ЕИК;Фирма;Лиценз;Населено място (ЕКАТТЕ)\n${inventEik(6)};Добра;L-6;\n${inventEik(7)};=Без адрес;L-7;0000${format.length}`;
    const preview = await upload(transport, 'carriers', file);
    await expect(submitUpload(transport, seen(preview))).rejects.toMatchObject({ code: 'rows-refused' });
    const refused = await buffer(
      (await downloadRefusedRows(transport, { id: preview.id, format, locale: 'bg' })).content,
    );

    await load('settlements', `code,name\n0000${format.length},Примерно`);
    const again = await upload(transport, 'carriers', refused);
    expect(again.layout!.headers.at(-1)).toMatchObject({
      text: 'Грешка',
      sample: expect.stringContaining('settlement: Кодът липсва'),
    });
    expect(again).toMatchObject({
      counts: { added: 1, refused: 0, warnings: 0 },
      rows: { items: [{ after: { name: '=Без адрес' } }] },
    });
  },
);

test('columns mapped by hand are remembered for that sender, and for no other', async () => {
  const file = `Идент.;Титуляр;Бележка\n${inventEik(8)};Ръчна;x`;
  const first = await upload(transport, 'carriers', file);
  expect(first.state).toBe('unreadable');
  const mapping = { 'Идент.': 'eik', Титуляр: 'name', Бележка: '' };
  await recheckUpload(transport, { id: first.id, reading: { mapping, fixed: { licence_number: 'L-8' } } });
  await runImport(first.id);
  expect(await readUpload(transport, { id: first.id })).toMatchObject({
    state: 'previewed',
    counts: { added: 1, warnings: 0 },
  });

  expect(brief((await upload(person('transport'), 'carriers', file)).fileProblems)).toEqual([
    '1 licence_number missing-column',
  ]);
  expect((await upload(registrar, 'carriers', file)).layout!.present).toEqual([]);
});

test.each(
  importKinds.flatMap(({ name }) => (['bg', 'en'] as const).map((locale) => [name, locale] as const)),
)('the template of %s in %s is read with every column recognised', async (kind, locale) => {
  const template = await buffer(
    (await downloadTemplate(registrar, { kind, format: 'xlsx', locale })).content,
  );
  expect(await load(kind, template, {}, true)).toMatchObject({ refused: [], warnings: [] });
});

test('the original is kept byte for byte, with its hash', async () => {
  const { id, file } = await upload(transport, 'carriers', Buffer.from('abc'));
  expect(file.sha256).toBe('ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad');
  expect(String(await buffer((await downloadOriginal(transport, { id, part: 'file' })).content))).toBe('abc');
});

test("another body's upload looks absent until it is in the register, and only its sender works on it", async () => {
  const kfn = person('kfn');
  const draft = await upload(transport, 'carriers', carriers([9, 'Чернова']));
  await expect(readUpload(kfn, { id: draft.id })).rejects.toMatchObject({ kind: 'not-found' });
  await expect(submitUpload(registrar, seen(draft))).rejects.toMatchObject({ code: 'not-the-sender' });
  expect((await listUploads(kfn, { state: 'previewed' })).items).toEqual([]);
  const applied = await uploadAndApprove(transport, registrar, 'carriers', carriers([9, 'Вписана']));
  expect((await readUpload(kfn, { id: applied.id })).state).toBe('applied');
});

test('a worker that starts takes up an upload whose job was lost', async () => {
  const content = [Buffer.from(carriers([10, 'След рестарт']))];
  const { id } = await uploadFile(transport, {
    kind: 'carriers',
    fileName: 'a.csv',
    content,
    options: { unattended: true },
  });
  await database().$client`delete from pgboss.job`;
  const worker = await startWorker();
  try {
    await expect
      .poll(async () => (await readUpload(transport, { id })).state, { timeout: 30_000, interval: 250 })
      .toBe('submitted');
  } finally {
    await worker.stop();
  }
});

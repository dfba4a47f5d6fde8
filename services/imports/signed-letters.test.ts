import { buffer } from 'node:stream/consumers';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { defaultSettings } from '@/domain/settings';
import { person } from '@/testing/callers';
import { withDatabase } from '@/testing/database';
import { load, seen, upload } from '@/testing/imports';
import { mailWith, Pki } from '@/testing/pki';
import { inventEik } from '../demo/invent';
import { saveSettings } from '../settings/keep-settings';
import { addTrust, listTrust, withdrawTrust } from '../settings/keep-trust';
import { downloadOriginal } from './download-upload';
import { readUpload } from './read-uploads';
import { approveUpload } from './review-upload';
import { runImport } from './run-import';
import { submitUpload } from './submit-upload';
import { enterRow, uploadFile } from './upload-file';

withDatabase();

const pki = new Pki();
const [kfn, registrar, admin] = [person('kfn'), person('registrar'), person('admin')];
const table = Buffer.from(
  `country,identification_code,action,line,decided_on,name\nBG,${inventEik(1)},granted,mtpl,2024-01-10,Подписана`,
);
const mail = mailWith({ 'промени.csv': table, 'решение.pdf': Buffer.from('%PDF-1.4') });

beforeAll(() => addTrust(admin, { content: Buffer.from(pki.root.pem) }));
afterAll(() => pki.remove());

async function send(content: Uint8Array, signature?: Uint8Array) {
  const { id } = await uploadFile(kfn, {
    kind: 'licensing',
    fileName: 'letter',
    content: [content],
    signature,
  });
  await runImport(id);
  return readUpload(registrar, { id });
}

test.each([
  ['a clear-signed mail', () => send(pki.signMail(mail))],
  ['an opaque signed mail', () => send(pki.signMail(mail, pki.signer, ['-nodetach']))],
  ['a .p7m', () => send(pki.signFile(table))],
  ['a file with its .p7s', () => send(table, pki.signDetached(table))],
])('%s is previewed with its signer, and can be approved', async (_, sendLetter) => {
  const preview = await sendLetter();
  expect(preview).toMatchObject({
    counts: { added: 1 },
    signature: { name: expect.any(String), signedAt: expect.any(String) },
  });
  await submitUpload(kfn, seen(preview));
  await approveUpload(registrar, seen(preview));
  expect((await readUpload(registrar, { id: preview.id })).state).toBe('applying');
});

test('the letter is kept as it came, beside the table that it carried', async () => {
  const letter = pki.signMail(mail);
  const { id, file } = await send(letter);
  expect(file.name).toBe('промени.csv');
  expect(await buffer((await downloadOriginal(registrar, { id, part: 'letter' })).content)).toEqual(
    Buffer.from(letter),
  );
});

test('an altered file is refused as that', async () => {
  const altered = Buffer.from(String(table).replace('granted', 'withdrawn'));
  await expect(send(altered, pki.signDetached(table))).rejects.toMatchObject({ code: 'letter-altered' });
});

test('nothing can be added to what was signed', async () => {
  const sending = upload(kfn, 'licensing', pki.signFile(table), { fixed: { effective_on: '2030-01-01' } });
  await expect(sending).rejects.toMatchObject({ code: 'values-over-signature' });
});

test('a revocation list refuses new letters, and the approval of those that wait', async () => {
  const signer = pki.newSigner('Напуснал Служител');
  const waiting = await send(pki.signMail(mail, signer));
  await submitUpload(kfn, seen(waiting));
  await addTrust(admin, { content: Buffer.from(pki.revocationList(pki.intermediate, [signer])) });
  await expect(send(pki.signMail(mail, signer))).rejects.toMatchObject({ code: 'letter-revoked' });
  await expect(approveUpload(registrar, seen(waiting))).rejects.toMatchObject({ code: 'letter-revoked' });
});

test('the setting refuses unsigned changes at every door', async () => {
  const earlier = await send(table);
  await submitUpload(kfn, seen(earlier));
  await saveSettings(admin, { ...defaultSettings, signatureRequired: true });
  const refusal = { code: 'signature-required' };
  const values = {
    country: 'BG',
    identificationCode: inventEik(1),
    action: 'granted',
    line: 'mtpl',
    decidedOn: '2024-01-10',
  };
  await expect(send(table)).rejects.toMatchObject(refusal);
  await expect(load('licensing', table)).rejects.toMatchObject(refusal);
  await expect(enterRow(kfn, { kind: 'licensing', values })).rejects.toMatchObject(refusal);
  await expect(approveUpload(registrar, seen(earlier))).rejects.toMatchObject(refusal);
  expect(await load('licensing', pki.signMail(mail), {}, true)).toMatchObject({ added: 1 });
});

test('a certificate that the admin removes is trusted no more', async () => {
  await withdrawTrust(admin, (await listTrust(admin, {})).certificates[0]!.seen);
  await expect(send(pki.signMail(mail))).rejects.toMatchObject({ code: 'letter-untrusted' });
});

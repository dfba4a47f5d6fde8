import fc from 'fast-check';
import iconv from 'iconv-lite';
import { afterAll, describe, expect, test } from 'vitest';
import { readConfig } from '@/domain/config';
import { problems } from '@/messages/letters';
import { damaged, expectStorable, fuzzed, mistyped, outcomeOf } from '@/testing/fuzz';
import { mailWith, multipart, Pki } from '@/testing/pki';
import { filesIn } from './attachments';
import { type Letter, openLetter } from './open-letter';
import { looksLikeLetter } from './recognise';

const pki = new Pki();
afterAll(() => pki.remove());

const limits = readConfig({});
const trust = { certificates: [pki.root.der], revocationLists: [] };
const name = 'застрахователи.csv';
const csv = iconv.encode('ЕИК;Име\r\n000000001;Демо\nпоследен ред', 'windows-1251');
const entity = mailWith({ [name]: csv });
const mail = pki.signMail(entity);
const intruder = 'Content-Type: text/csv\r\nContent-Disposition: attachment; filename=added.csv\r\n\r\na;b';

function open(content: Buffer | string, signature?: Buffer, given = limits): Promise<Letter> {
  const upload = { name: signature ? name : `${name}.p7m`, content: Buffer.from(content), signature };
  return openLetter(upload, trust, new Date('2026-03-01'), given);
}

function edit(bytes: Buffer, from: string | RegExp, to: string): Buffer {
  return Buffer.from(bytes.toString('latin1').replace(from, to), 'latin1');
}

const rsa = pki.newSigner('Демо RSA', { key: 'rsa' });
const forms = Object.entries({
  'multipart/signed': mail,
  'multipart/signed saved with LF': edit(mail, /\r\n/g, '\n'),
  'multipart/signed saved with CRLF': edit(mail, /\r?\n/g, '\r\n'),
  'multipart/signed with x-pkcs7 types': edit(mail, /application\/pkcs7/g, 'application/x-pkcs7'),
  'an opaque mail': pki.signMail(entity, pki.signer, ['-nodetach']),
  'a streamed opaque mail': pki.signMail(entity, pki.signer, ['-nodetach', '-stream']),
  'a .p7m with a file': pki.signFile(csv),
  'a .p7m with a MIME entity': pki.signFile(entity),
  'a streamed .p7m': pki.signFile(csv, pki.signer, ['-stream']),
  'a .p7m in PEM': pki.signFile(csv, pki.signer, ['-outform', 'PEM']),
  'a .p7m in bare base64': Buffer.from(pki.signFile(csv).toString('base64')),
  'a .p7m attached to an unsigned mail': Buffer.from(mailWith({ [`${name}.p7m`]: pki.signFile(csv) })),
  'RSA with PKCS #1': pki.signFile(csv, rsa, ['-md', 'sha512']),
  'RSA with PSS': pki.signFile(csv, rsa, ['-keyopt', 'rsa_padding_mode:pss']),
  'a signer named by key identifier': pki.signFile(csv, pki.signer, ['-keyid']),
  'a signature without attributes': pki.signFile(csv, pki.signer, ['-noattr']),
});

describe('a sound letter', () => {
  test.each(forms)('%s is recognised and gives the exact file', async (_, letter) => {
    expect(looksLikeLetter(letter)).toBe(true);
    expect((await open(letter)).files).toEqual([{ name, content: csv }]);
  });

  test.each(['DER', 'PEM'])('a file opens with its detached signature in %s', async (form) => {
    const signature = pki.signDetached(csv, pki.signer, ['-outform', form]);
    expect((await open(csv, signature)).files).toEqual([{ name, content: csv }]);
  });

  test('names who signed and when', async () => {
    const before = Date.now() - 1000;
    const { signer } = await open(pki.signMail(entity));
    expect(signer).toMatchObject({
      name: 'Демо Подписващ',
      organisation: 'Демо комисия',
      email: 'signer@kfn.example',
      issuer: 'CN=Demo Issuing CA, O=Demo Trust, C=BG',
      serialNumber: pki.signer.serialNumber,
    });
    expect(Date.parse(signer.signedAt!)).toBeGreaterThanOrEqual(before);
  });

  test('keeps the bytes of inline and quoted-printable files, and leaves out text and logos', async () => {
    const parts = [
      'Content-Type: text/html\r\n\r\n<p>Hello</p>',
      'Content-Type: image/png; name=logo.png\r\nContent-ID: <logo>\r\n\r\npng',
      "Content-Type: text/plain\r\nContent-Disposition: inline;\r\n filename*=windows-1251''%E0.csv\r\n\r\na;b\r\n",
      'Content-Type: text/csv; name="../б.csv"\r\nContent-Transfer-Encoding: quoted-printable\r\n\r\n=C0;=\r\n=C1\r\nx',
    ];
    expect((await open(pki.signMail(multipart(parts)))).files).toEqual([
      { name: 'а.csv', content: Buffer.from('a;b\r\n') },
      { name: 'б.csv', content: iconv.encode('А;Б\r\nx', 'windows-1251') },
    ]);
  });

  test.each([
    ['after the signature', edit(mail, /(------\w+)--/, `$1\n${intruder}\n$1--`)],
    ['around the letter', multipart([intruder, mail.toString()], 'outer')],
    ['by forwarding', multipart([`Content-Type: message/rfc822\r\n\r\n${mail}`, intruder], 'outer')],
  ])('a part added %s never comes out', async (_, letter) => {
    expect(letter.includes('added.csv')).toBe(true);
    expect((await open(letter)).files).toEqual([{ name, content: csv }]);
  });
});

describe('refusals', () => {
  const nested = (depth: number): string => (depth ? multipart([nested(depth - 1)], `b${depth}`) : intruder);
  const sha1 = pki.signFile(csv, rsa, ['-md', 'sha1']);

  test.each([
    ['a mail without a signature', 'letter-unsigned', entity],
    ['a bare file', 'letter-unsigned', csv],
    ['changed text', 'letter-altered', edit(mail, 'charset=utf-8', 'charset=utf-7')],
    ['a part put before the signed one', 'letter-altered', edit(mail, /\n(------\w+)\n/, `$&${intruder}$&`)],
    ['a changed .p7m', 'letter-altered', edit(pki.signFile(csv), '000000001', '000000002')],
    ['SHA-1', 'letter-weak', sha1],
    ['MD5', 'letter-weak', pki.signFile(csv, rsa, ['-md', 'md5'])],
    ['SHA-3', 'letter-unknown-algorithm', pki.signFile(csv, rsa, ['-md', 'sha3-256'])],
    ['an encrypted mail', 'letter-encrypted', pki.encrypt(mail)],
    ['an encrypted .p7m', 'letter-encrypted', pki.encrypt(csv, ['-outform', 'DER'])],
    ['a mail encrypted and then signed', 'letter-encrypted', pki.signMail(pki.encrypt(entity))],
    ['a cut .p7m', 'letter-unreadable', pki.signFile(csv).subarray(0, 500)],
    ['a mail cut before its signature', 'letter-unreadable', mail.subarray(0, 600)],
    ['a mail with text alone', 'letter-without-file', pki.signMail(mailWith({}))],
    ['a .p7s alone', 'letter-without-file', pki.signDetached(csv)],
    ['an unknown signer', 'letter-without-certificate', pki.signFile(csv, pki.signer, ['-nocerts'])],
    ['two letters in one', 'letter-ambiguous', multipart([`${mail}`, `${mail}`], 'outer')],
    ['33 levels', 'letter-too-deep', pki.signFile(nested(32))],
    ['a thousand parts', 'letter-too-many-parts', multipart(Array(1000).fill(intruder))],
    [
      'an endless object identifier',
      'signature-data-too-large',
      Buffer.from(`308006092a864886f70d0107020683100000${'01'.repeat(0x100000)}0000`, 'hex'),
    ],
    [
      'endless elements',
      'signature-data-too-large',
      Buffer.from(`308006092a864886f70d010702${'0500'.repeat(200_000)}0000`, 'hex'),
    ],
  ])('%s: %s', async (_, code, letter) => {
    await expect(open(letter)).rejects.toMatchObject({ code });
    expect(problems).toHaveProperty(code);
  });

  test('a signature for another file does not fit, even when it holds that file', async () => {
    for (const signature of [pki.signDetached('other'), pki.signFile('other')]) {
      await expect(open(csv, signature)).rejects.toMatchObject({ code: 'letter-altered' });
    }
  });

  test('a letter may be as large as the limit and no larger', async () => {
    const within = (bytes: number) => open(mail, undefined, { ...limits, LIMIT_MAIL_BYTES: bytes });
    expect((await within(mail.length)).files).toHaveLength(1);
    await expect(within(mail.length - 1)).rejects.toMatchObject({
      kind: 'too-large',
      code: 'letter-too-large',
    });
  });

  test('a damaged letter is refused or gives the signed bytes, and never fails otherwise', async () => {
    const letters = damaged(fc.constantFrom(...forms.map(([, letter]) => letter)));
    const property = fc.asyncProperty(letters, async (letter) => {
      const { value } = await outcomeOf(() => open(letter));
      if (value) expect(value).toMatchObject({ files: [{ content: csv }] });
      expectStorable(value);
    });
    await fc.assert(property, fuzzed(500));
  });

  test('whatever MIME is signed gives files or is refused', async () => {
    const field = mistyped(
      fc.constantFrom(
        'Content-Type: text/csv; name="=?windows-1251?Q?=E0.csv?="',
        'Content-Type: message/rfc822',
        'Content-Type: multipart/mixed; boundary=next-part',
        "Content-Disposition: attachment;\r\n filename*0*=utf-8''%D0; filename*1*=%B0.csv",
        'Content-Disposition: inline; filename="=?utf-16le?B?ANg=?="',
        'Content-Transfer-Encoding: quoted-printable',
        'Content-Transfer-Encoding: base64',
      ),
    );
    const part = fc
      .tuple(
        fc.array(field, { maxLength: 3 }),
        mistyped(fc.constantFrom('', 'YTti', '=C0=\r\n=C1', intruder)),
      )
      .map(([fields, body]) => [...fields, '', body].join('\r\n'));
    const entities = mistyped(fc.array(part, { maxLength: 3 }).map((parts) => multipart(parts)));
    const property = fc.asyncProperty(entities, async (text) => {
      expectStorable(await outcomeOf(() => filesIn(Buffer.from(text), name, limits)));
    });
    await fc.assert(property, fuzzed(200));
  });
});

test.each([
  ['a CSV', csv, false],
  ['a CSV that starts like ASN.1', '0001;MIIB\n', false],
  ['a CSV with title rows', 'From: KFN\nDate: 12.03.2019\n\nname;code\n', false],
  ['a CSV with an address in its title', 'From: a@kfn.example;;\nDate: 12.03.2019;;\n', false],
  ['JSON', '{"content-type": "text/csv",\n"from": "a@kfn.example"}', false],
  ['a workbook', 'PK\x03\x04\x14\x00', false],
  ['a certificate', pki.root.pem, false],
  ['nothing', '', false],
  ['a plain mail', 'Received: by a\r\n\tfor b\r\nFrom: KFN <a@kfn.example>\r\nSubject: x\r\n\r\nText', true],
  ['a mail from a mailbox file', `From - Mon Mar 02 10:00:00 2026\n${mail}`, true],
])('whether %s looks like a letter', (_, content, expected) => {
  expect(looksLikeLetter(Buffer.from(content))).toBe(expected);
});

import { createHash } from 'node:crypto';
import fc from 'fast-check';
import { afterAll, expect, test } from 'vitest';
import { damaged, expectStorable, fuzzed, outcomeOf } from '@/testing/fuzz';
import { Pki } from '@/testing/pki';
import { readTrustFile } from './certificates';

const pki = new Pki();
afterAll(() => pki.remove());
const list = pki.revocationList(pki.intermediate, [pki.signer]);

function fingerprint(der: Buffer): string {
  return createHash('sha256').update(der).digest('hex').toUpperCase().match(/../g)!.join(':');
}

test('reads a certificate in DER', () => {
  expect(readTrustFile(pki.signer.der).certificates).toEqual([
    {
      der: pki.signer.der,
      subject: 'CN=Демо Подписващ, O=Демо комисия, C=BG',
      issuer: 'CN=Demo Issuing CA, O=Demo Trust, C=BG',
      fingerprint: fingerprint(pki.signer.der),
      validFrom: new Date('2020-01-01'),
      validTo: new Date('2099-01-01'),
      isAuthority: false,
    },
  ]);
});

test('reads a revocation list in DER', () => {
  const [facts] = readTrustFile(list).revocationLists;
  expect(facts).toMatchObject({ der: list, fingerprint: fingerprint(list), revoked: 1 });
  expect(facts!.nextUpdate!.getTime() - facts!.issuedAt.getTime()).toBeCloseTo(30 * 86_400_000, -4);
});

test('reads a list of 10,000 certificates', () => {
  const revoked = Array.from({ length: 10_000 }, (_, index) => ({ serialNumber: `${100_000 + index}` }));
  expect(readTrustFile(pki.revocationList(pki.root, revoked)).revocationLists[0]?.revoked).toBe(10_000);
});

test('reads every block of a PEM file', () => {
  const block = `-----BEGIN X509 CRL-----\n${list.toString('base64')}\n-----END X509 CRL-----\n`;
  expect(readTrustFile(Buffer.from(`Bundle\n${pki.root.pem}${block}${pki.signer.pem}`))).toMatchObject({
    certificates: [{ der: pki.root.der, isAuthority: true }, { der: pki.signer.der }],
    revocationLists: [{ der: list }],
  });
});

test.each([
  ['nothing', Buffer.alloc(0)],
  ['text', Buffer.from('a;b')],
  ['a cut certificate', pki.root.pem.subarray(0, 200)],
])('refuses %s', (_, content) => {
  expect(() => readTrustFile(content)).toThrow('trust-file-unreadable');
});

test('a damaged file is read or refused, and never fails otherwise', async () => {
  const files = damaged(fc.constantFrom(pki.signer.der, pki.signer.pem, list));
  const property = fc.asyncProperty(files, async (file) => {
    const { value } = await outcomeOf(() => readTrustFile(file));
    if (value) expect([...value.certificates, ...value.revocationLists]).toHaveLength(1);
    expectStorable(value);
  });
  await fc.assert(property, fuzzed(300));
});

test('an extension of thousands of numbers is refused before it is parsed', () => {
  const extendedKeyUsage = Array(300)
    .fill(`1.2${'.3'.repeat(20)}`)
    .join();
  const { der } = pki.newSigner('Демо', { extensions: { extendedKeyUsage } });
  expect(() => readTrustFile(der)).toThrow('trust-file-unreadable');
});

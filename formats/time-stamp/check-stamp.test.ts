import { fromBER, Integer, Sequence } from 'asn1js';
import fc from 'fast-check';
import { afterAll, expect, test } from 'vitest';
import type { Refusal } from '@/domain/refusal';
import { damaged, fuzzed, outcomeOf } from '@/testing/fuzz';
import { Pki } from '@/testing/pki';
import { childrenOf } from '../letter/asn1';
import { readSignedData } from '../letter/container';
import { checkStamp, readAuthorities } from './check-stamp';
import { stampRequest } from './request';

const TST_INFO = '1.2.840.113549.1.9.16.1.4';

const pki = new Pki();
afterAll(() => pki.remove());
const stamper = pki.newStamper();
const subject = { content: Buffer.from('a checkpoint\n'), nonce: 0xf123456789abcdefn };
const request = stampRequest(subject);
const sound = pki.stamp(request, stamper);

function verdict(response: Buffer, asked = subject, trusted = pki.root) {
  try {
    return checkStamp(response, asked, readAuthorities(trusted.pem)).authority;
  } catch (error) {
    return (error as Refusal).code;
  }
}

test('a stamp gives its time and authority, under its root or its own certificate', () => {
  const { at } = checkStamp(sound, subject, readAuthorities(pki.root.pem));
  expect(Math.abs(at.getTime() - Date.now())).toBeLessThan(600_000);
  expect(verdict(sound, subject, stamper)).toBe('Demo Time Stamps');
});

test.each(['sha1', 'sha512'])('may name its certificate by %s', (name) => {
  expect(verdict(pki.stamp(request, stamper, `ess_cert_id_alg=${name}`))).toBe('Demo Time Stamps');
});

test('may be signed with RSA', () => {
  expect(verdict(pki.stamp(request, pki.newStamper({ key: 'rsa' })))).toBe('Demo Time Stamps');
});

test('must answer this very request', () => {
  expect(verdict(sound, { ...subject, content: Buffer.from('another') })).toBe('stamp-other-content');
  expect(verdict(sound, { ...subject, nonce: 1n })).toBe('stamp-other-nonce');
});

test('cannot be moved to another year', () => {
  const moved = sound.toString('latin1').replace(/20(\d{12}Z)/, '21$1');
  expect(verdict(Buffer.from(moved, 'latin1'))).toBe('stamp-altered');
});

test('needs a strong chain to a trusted certificate that was valid at its time', () => {
  expect(verdict(sound, subject, pki.newAuthority('Other', { issuer: null }))).toBe('stamp-untrusted');
  expect(verdict(pki.stamp(request, pki.newStamper({ validTo: '2021-01-01' })))).toBe('stamp-untrusted');
  expect(verdict(pki.stamp(request, stamper, 'signer_digest=sha1'))).toBe('stamp-untrusted');
});

test.each([
  ['critical,timeStamping', 'Demo Time Stamps'],
  ['timeStamping', 'stamp-wrong-purpose'],
  ['critical,timeStamping,serverAuth', 'stamp-wrong-purpose'],
  ['critical,emailProtection', 'stamp-wrong-purpose'],
])('signed by a certificate for %s gives %s', (extendedKeyUsage, expected) => {
  // `openssl ts` refuses an unfit certificate, so its content is signed again by `openssl cms`.
  const { content } = readSignedData(childrenOf(fromBER(sound).result)[1]!, TST_INFO);
  const signer = pki.newStamper({ extensions: { extendedKeyUsage } });
  const token = pki.signFile(content!, signer, ['-cades', '-econtent_type', TST_INFO]);
  const granted = new Sequence({ value: [new Integer({ value: 0 })] });
  const response = new Sequence({ value: [granted, fromBER(token).result] });
  expect(verdict(Buffer.from(response.toBER()))).toBe(expected);
});

test('a refusal, a cut response and a web page are told apart from a stamp', () => {
  expect(verdict(pki.stamp(request, stamper, 'digests=sha512'))).toBe('stamp-refused');
  expect(verdict(sound.subarray(0, 300))).toBe('stamp-unreadable');
  expect(verdict(Buffer.from('<html>'))).toBe('stamp-unreadable');
});

test('a damaged response is refused or gives the time that was signed', async () => {
  const trusted = readAuthorities(pki.root.pem);
  const stamp = checkStamp(sound, subject, trusted);
  const property = fc.asyncProperty(damaged(fc.constant(sound)), async (response) => {
    const { value = stamp } = await outcomeOf(() => checkStamp(response, subject, trusted));
    expect(value).toEqual(stamp);
  });
  await fc.assert(property, fuzzed(100));
});

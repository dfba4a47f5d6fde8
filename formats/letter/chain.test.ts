import { afterAll, describe, expect, test } from 'vitest';
import { readConfig } from '@/domain/config';
import type { Refusal } from '@/domain/refusal';
import { type Identity, Pki } from '@/testing/pki';
import { openLetter } from './open-letter';

const pki = new Pki();
afterAll(() => pki.remove());
const { root, intermediate, signer } = pki;

interface Setting {
  trusted?: Identity[];
  lists?: Buffer[];
  now?: string;
  flags?: string[];
}

function verdict(by: Identity, { trusted = [root], lists = [], now = '2026-03-01', flags }: Setting = {}) {
  const trust = { certificates: trusted.map(({ der }) => der), revocationLists: lists };
  const upload = { name: 'a.csv.p7m', content: pki.signFile('a;b', by, flags) };
  return openLetter(upload, trust, new Date(now), readConfig({})).then(
    () => 'accepted',
    (refusal: Refusal) => refusal.code,
  );
}

const under = (issuer: Identity): Identity => pki.newSigner('Demo', { issuer });
const impostor = pki.newAuthority('Demo Issuing CA', { issuer: null });

describe('the chain', () => {
  test.each(Object.entries({ root, intermediate, signer }))('may end at a trusted %s', async (_, anchor) => {
    expect(await verdict(signer, { trusted: [anchor] })).toBe('accepted');
  });

  test('never ends at a certificate that the letter carries', async () => {
    expect(await verdict(signer, { trusted: [] })).toBe('letter-untrusted');
  });

  test('is not made by a name alone', async () => {
    expect(await verdict(under(impostor), { trusted: [root, intermediate] })).toBe('letter-untrusted');
  });

  test.each<Record<string, string>>([
    { basicConstraints: 'CA:false' },
    { keyUsage: 'digitalSignature' },
    { nameConstraints: 'critical,permitted;email:other.example' },
  ])('does not pass through an issuer with %o', async (extensions) => {
    expect(await verdict(under(pki.newAuthority('Limited', { extensions })))).toBe('letter-untrusted');
  });

  test('is no longer than an authority allows', async () => {
    const last = pki.newAuthority('Last', { extensions: { basicConstraints: 'CA:true,pathlen:0' } });
    expect(await verdict(under(last))).toBe('accepted');
    expect(await verdict(under(pki.newAuthority('Extra', { issuer: last })))).toBe('letter-untrusted');
  });

  test.each<Record<string, string>>([{ keyUsage: 'keyAgreement' }, { extendedKeyUsage: 'serverAuth' }])(
    'does not start at a signer with %o',
    async (extensions) => {
      expect(await verdict(pki.newSigner('Server', { extensions }))).toBe('letter-wrong-purpose');
    },
  );

  test('has no short key and no link made with SHA-1', async () => {
    expect(await verdict(pki.newSigner('Short', { key: 'rsa-1024' }))).toBe('letter-weak');
    expect(await verdict(pki.newSigner('Old', { digest: 'sha1' }))).toBe('letter-weak');
  });

  test('needs no link of a co-signer when another signer is trusted', async () => {
    const flags = ['-signer', impostor.certificateFile, '-inkey', impostor.keyFile];
    expect(await verdict(signer, { flags })).toBe('accepted');
  });
});

describe('dates', () => {
  test.each([
    ['2019-12-31T23:59:59Z', 'letter-expired'],
    ['2020-01-01T00:00:00Z', 'accepted'],
    ['2099-01-01T00:00:00Z', 'accepted'],
    ['2099-01-01T00:00:01Z', 'letter-expired'],
  ])('are judged at %s, whatever signing time is claimed', async (now, expected) => {
    expect(await verdict(signer, { now })).toBe(expected);
  });

  test('hold for an authority too, trusted or not', async () => {
    const lapsed = pki.newAuthority('Lapsed', { validTo: '2025-01-01' });
    expect(await verdict(under(lapsed))).toBe('letter-expired');
    expect(await verdict(under(lapsed), { trusted: [lapsed] })).toBe('letter-expired');
  });
});

describe('a revocation list', () => {
  const lists = [pki.revocationList(intermediate, [signer])];

  test('refuses those it names and no others', async () => {
    expect(await verdict(signer, { lists })).toBe('letter-revoked');
    expect(await verdict(under(intermediate), { lists })).toBe('accepted');
  });

  test('revokes an intermediate, even a trusted one', async () => {
    const lists = [pki.revocationList(root, [intermediate])];
    expect(await verdict(signer, { lists })).toBe('letter-revoked');
    expect(await verdict(signer, { lists, trusted: [root, intermediate] })).toBe('letter-revoked');
  });

  test('revokes a directly trusted signer, who cannot escape by leaving the issuer out', async () => {
    const setting = { lists, trusted: [signer] };
    expect(await verdict(signer, setting)).toBe('letter-revoked');
    expect(await verdict(signer, { ...setting, flags: ['-nocerts'] })).toBe('letter-revocation-unverified');
  });

  test('counts only when the issuer signed it', async () => {
    const lists = [pki.revocationList(impostor, [signer]), pki.revocationList(root, [signer])];
    expect(await verdict(signer, { lists })).toBe('accepted');
  });
});

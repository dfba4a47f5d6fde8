import { hash, webcrypto, X509Certificate } from 'node:crypto';
import { type AsnType, Integer, ObjectIdentifier, OctetString, Sequence, Utf8String } from 'asn1js';
import * as pki from 'pkijs';
import { DAY_MS } from '@/domain/durations';
import { CONTENT_TYPE, MESSAGE_DIGEST, SIGNING_CERTIFICATE_V2 } from './signature';

const COMMON_NAME = '2.5.4.3';
const TEN_YEARS_MS = 3650 * DAY_MS;

export interface InventedSigner {
  pem: string;
  /** A CMS container that holds the content. */
  sign: (content: ArrayBuffer, type?: string) => Promise<pki.ContentInfo>;
}

const sequence = (...value: AsnType[]): Sequence => new Sequence({ value });
const digestOf = (bytes: ArrayBuffer): OctetString =>
  new OctetString({ valueHex: hash('sha256', Buffer.from(bytes), 'buffer') });

async function selfSigned(
  name: string,
  purpose: string,
  keys: CryptoKeyPair,
  at: Date,
): Promise<pki.Certificate> {
  const typesAndValues = [
    new pki.AttributeTypeAndValue({ type: COMMON_NAME, value: new Utf8String({ value: name }) }),
  ];
  const purposes = new pki.ExtKeyUsage({ keyPurposes: [purpose] }).toSchema().toBER();
  const certificate = new pki.Certificate({
    version: 2,
    serialNumber: new Integer({ value: 1 }),
    issuer: new pki.RelativeDistinguishedNames({ typesAndValues }),
    subject: new pki.RelativeDistinguishedNames({ typesAndValues }),
    notBefore: new pki.Time({ type: 0, value: at }),
    notAfter: new pki.Time({ type: 0, value: new Date(at.getTime() + TEN_YEARS_MS) }),
    extensions: [new pki.Extension({ extnID: pki.id_ExtKeyUsage, critical: true, extnValue: purposes })],
  });
  await certificate.subjectPublicKeyInfo.importKey(keys.publicKey);
  await certificate.sign(keys.privateKey, 'SHA-256');
  return certificate;
}

function unsigned(content: ArrayBuffer, type: string, certificate: pki.Certificate): pki.SignedData {
  const attributes = Object.entries({
    [CONTENT_TYPE]: new ObjectIdentifier({ value: type }),
    [MESSAGE_DIGEST]: digestOf(content),
    [SIGNING_CERTIFICATE_V2]: sequence(sequence(sequence(digestOf(certificate.toSchema().toBER())))),
  }).map(([id, value]) => new pki.Attribute({ type: id, values: [value] }));
  const signer = new pki.SignerInfo({
    version: 1,
    sid: new pki.IssuerAndSerialNumber({
      issuer: certificate.issuer,
      serialNumber: certificate.serialNumber,
    }),
    signedAttrs: new pki.SignedAndUnsignedAttributes({ type: 0, attributes }),
  });
  const encapContentInfo = new pki.EncapsulatedContentInfo({ eContentType: type });
  // Given to the constructor, it would be cut into pieces, which DER forbids.
  encapContentInfo.eContent = new OctetString({ valueHex: content });
  return new pki.SignedData({
    version: 3,
    encapContentInfo,
    certificates: [certificate],
    signerInfos: [signer],
  });
}

/** For the demo: a self-signed certificate for one purpose, valid from `at`, whose key is never stored. */
export async function inventSigner(name: string, purpose: string, at: Date): Promise<InventedSigner> {
  const keys = (await webcrypto.subtle.generateKey({ name: 'ECDSA', namedCurve: 'P-256' }, false, [
    'sign',
    'verify',
  ])) as CryptoKeyPair;
  const certificate = await selfSigned(name, purpose, keys, at);
  return {
    pem: new X509Certificate(Buffer.from(certificate.toSchema().toBER())).toString(),
    async sign(content, type = pki.ContentInfo.DATA) {
      const signed = unsigned(content, type, certificate);
      await signed.sign(keys.privateKey, 0, 'SHA-256');
      return new pki.ContentInfo({
        contentType: pki.ContentInfo.SIGNED_DATA,
        content: signed.toSchema(true),
      });
    },
  };
}

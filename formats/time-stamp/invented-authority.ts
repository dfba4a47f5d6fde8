import { hash, webcrypto, X509Certificate } from 'node:crypto';
import { type AsnType, Integer, ObjectIdentifier, OctetString, Sequence, Utf8String } from 'asn1js';
import * as pki from 'pkijs';
import { DAY_MS } from '@/domain/durations';
import { CONTENT_TYPE, MESSAGE_DIGEST } from '../letter/signature';
import { TIME_STAMPING } from '../letter/x509';
import { SIGNING_CERTIFICATE_V2 } from './check-stamp';

const COMMON_NAME = '2.5.4.3';
/** ITU-T X.660 keeps this arc for examples. */
const EXAMPLE_POLICY = '2.999.1';
const TEN_YEARS_MS = 3650 * DAY_MS;

export interface InventedAuthority {
  pem: string;
  reply: (request: Buffer) => Promise<Buffer>;
}

const sequence = (...value: AsnType[]): Sequence => new Sequence({ value });
const digestOf = (bytes: ArrayBuffer): OctetString =>
  new OctetString({ valueHex: hash('sha256', Buffer.from(bytes), 'buffer') });

async function selfSigned(name: string, keys: CryptoKeyPair, at: Date): Promise<pki.Certificate> {
  const typesAndValues = [
    new pki.AttributeTypeAndValue({ type: COMMON_NAME, value: new Utf8String({ value: name }) }),
  ];
  const purposes = new pki.ExtKeyUsage({ keyPurposes: [TIME_STAMPING] }).toSchema().toBER();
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

function unsignedToken(content: ArrayBuffer, certificate: pki.Certificate): pki.SignedData {
  const attributes = Object.entries({
    [CONTENT_TYPE]: new ObjectIdentifier({ value: pki.id_eContentType_TSTInfo }),
    [MESSAGE_DIGEST]: digestOf(content),
    [SIGNING_CERTIFICATE_V2]: sequence(sequence(sequence(digestOf(certificate.toSchema().toBER())))),
  }).map(([type, value]) => new pki.Attribute({ type, values: [value] }));
  const signer = new pki.SignerInfo({
    version: 1,
    sid: new pki.IssuerAndSerialNumber({
      issuer: certificate.issuer,
      serialNumber: certificate.serialNumber,
    }),
    signedAttrs: new pki.SignedAndUnsignedAttributes({ type: 0, attributes }),
  });
  const encapContentInfo = new pki.EncapsulatedContentInfo({ eContentType: pki.id_eContentType_TSTInfo });
  // Given to the constructor, it would be cut into pieces, which DER forbids.
  encapContentInfo.eContent = new OctetString({ valueHex: content });
  return new pki.SignedData({
    version: 3,
    encapContentInfo,
    certificates: [certificate],
    signerInfos: [signer],
  });
}

/** For the demo: a time-stamp service whose clock stands at `at`, and whose key is never stored. */
export async function inventAuthority(name: string, at: Date): Promise<InventedAuthority> {
  const genTime = new Date(at.getTime() - at.getMilliseconds());
  const keys = (await webcrypto.subtle.generateKey({ name: 'ECDSA', namedCurve: 'P-256' }, false, [
    'sign',
    'verify',
  ])) as CryptoKeyPair;
  const certificate = await selfSigned(name, keys, genTime);
  return {
    pem: new X509Certificate(Buffer.from(certificate.toSchema().toBER())).toString(),
    async reply(request) {
      const { messageImprint, nonce } = pki.TimeStampReq.fromBER(new Uint8Array(request));
      const info = new pki.TSTInfo({
        version: 1,
        policy: EXAMPLE_POLICY,
        serialNumber: nonce,
        messageImprint,
        genTime,
        nonce,
      });
      const token = unsignedToken(info.toSchema().toBER(), certificate);
      await token.sign(keys.privateKey, 0, 'SHA-256');
      const response = new pki.TimeStampResp({
        status: new pki.PKIStatusInfo({ status: pki.PKIStatus.granted }),
        timeStampToken: new pki.ContentInfo({
          contentType: pki.ContentInfo.SIGNED_DATA,
          content: token.toSchema(true),
        }),
      });
      return Buffer.from(response.toSchema().toBER());
    },
  };
}

import { createHash } from 'node:crypto';
import { ObjectIdentifier, OctetString, Primitive, UTCTime } from 'asn1js';
import { ContentInfo, IssuerAndSerialNumber, type SignerInfo } from 'pkijs';
import { Refusal } from '@/domain/refusal';
import { hashOf, requireStrongHash, schemeOf, verifies } from './algorithms';
import { asBuffer, withCrlf } from './bytes';
import type { Certificate } from './x509';

export const CONTENT_TYPE = '1.2.840.113549.1.9.3';
export const MESSAGE_DIGEST = '1.2.840.113549.1.9.4';
export const SIGNING_CERTIFICATE_V2 = '1.2.840.113549.1.9.16.2.47';
const SIGNING_TIME = '1.2.840.113549.1.9.5';

export function findSigner(signature: SignerInfo, certificates: Certificate[]): Certificate {
  const id: unknown = signature.sid;
  const signer = certificates.find(({ fields, keyIdentifier }) =>
    id instanceof IssuerAndSerialNumber
      ? fields.serialNumber.isEqual(id.serialNumber) && fields.issuer.isEqual(id.issuer)
      : id instanceof Primitive &&
        keyIdentifier &&
        asBuffer(keyIdentifier).equals(id.valueBlock.valueHexView),
  );
  if (!signer) throw new Refusal('invalid', 'letter-without-certificate');
  return signer;
}

/** Makes the test of whether a signature covers some bytes. */
export function signatureCheck(
  signature: SignerInfo,
  signer: Certificate,
  contentType: string,
): (bytes: Buffer) => boolean {
  const hash = hashOf(signature.digestAlgorithm);
  const scheme = schemeOf(signature.signatureAlgorithm, signature.digestAlgorithm);
  requireStrongHash(hash);
  requireStrongHash(scheme.hash);

  const signs = (data: Uint8Array): boolean =>
    verifies(scheme, data, signer.publicKey, signature.signature.valueBlock.valueHexView);

  // Where there are signed attributes, the key signs them and they hold the digest (RFC 5652, 5.4).
  return (bytes) => {
    if (!signature.signedAttrs) return signs(bytes);
    const type = attribute(signature, CONTENT_TYPE);
    const digest = attribute(signature, MESSAGE_DIGEST);
    return (
      type instanceof ObjectIdentifier &&
      type.getValue() === contentType &&
      digest instanceof OctetString &&
      createHash(hash).update(bytes).digest().equals(digest.valueBlock.valueHexView) &&
      signs(new Uint8Array(signature.signedAttrs.encodedValue))
    );
  };
}

/** The very bytes that were signed: the content as it came, or with the line ends that saving took away. */
export function signedBytes(signature: SignerInfo, signer: Certificate, content: Buffer): Buffer {
  const covers = signatureCheck(signature, signer, ContentInfo.DATA);
  if (covers(content)) return content;
  const canonical = withCrlf(content);
  if (covers(canonical)) return canonical;
  throw new Refusal('invalid', 'letter-altered');
}

export function claimedTime(signature: SignerInfo): string | null {
  const time = attribute(signature, SIGNING_TIME);
  return time instanceof UTCTime ? time.toDate().toISOString() : null;
}

export function attribute({ signedAttrs }: SignerInfo, id: string): unknown {
  return signedAttrs?.attributes.find(({ type }) => type === id)?.values[0];
}

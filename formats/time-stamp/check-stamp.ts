import { hash } from 'node:crypto';
import { type AsnType, OctetString } from 'asn1js';
import {
  AlgorithmIdentifier,
  id_eContentType_TSTInfo,
  id_sha256,
  PKIStatus,
  PKIStatusInfo,
  type SignerInfo,
  TSTInfo,
} from 'pkijs';
import { Refusal } from '@/domain/refusal';
import { hashOf } from '../letter/algorithms';
import { childrenOf, parseAsn1, refusingAs } from '../letter/asn1';
import { readTrustFile } from '../letter/certificates';
import { requireChain } from '../letter/chain';
import { readSignedData } from '../letter/container';
import { attribute, findSigner, signatureCheck, SIGNING_CERTIFICATE_V2 } from '../letter/signature';
import { type Certificate, parseCertificate } from '../letter/x509';
import type { StampSubject } from './request';

const SIGNING_CERTIFICATE = '1.2.840.113549.1.9.16.2.12';

export type Authorities = Certificate[];

export interface Stamp {
  at: Date;
  /** The name in the certificate that signed. */
  authority: string;
}

export function readAuthorities(content: Uint8Array): Authorities {
  const { certificates } = readTrustFile(content);
  if (certificates.length === 0) throw new Refusal('invalid', 'trust-file-unreadable');
  return certificates.map(({ der }) => parseCertificate(der));
}

/** RFC 3161, 2.4.2. Certificates are judged at the stamp's own time, so a stamp outlives them. */
export function checkStamp(response: Buffer, subject: StampSubject, trusted: Authorities): Stamp {
  return refusingAs('stamp-unreadable', () => {
    const {
      content,
      certificates: carried,
      signatures,
    } = readSignedData(tokenOf(response), id_eContentType_TSTInfo);
    const [signature] = signatures;
    if (!content || !signature || signatures.length > 1) throw new SyntaxError('One signature is expected');
    const { messageImprint, nonce, genTime: at } = new TSTInfo({ schema: parseAsn1(content) });

    const imprint = messageImprint.hashedMessage.valueBlock.valueHexView;
    const isOurs =
      messageImprint.hashAlgorithm.algorithmId === id_sha256 &&
      hash('sha256', subject.content, 'buffer').equals(imprint);
    if (!isOurs) throw new Refusal('invalid', 'stamp-other-content');
    if (nonce?.toBigInt() !== subject.nonce) throw new Refusal('invalid', 'stamp-other-nonce');

    const signer = untrustedUnless(() => findSigner(signature, [...carried, ...trusted]));
    const covers = untrustedUnless(() => signatureCheck(signature, signer, id_eContentType_TSTInfo));
    if (!namesCertificate(signature, signer) || !covers(content))
      throw new Refusal('invalid', 'stamp-altered');
    untrustedUnless(() => requireChain(signer, { trusted, carried, revocationLists: [], now: at }));
    if (!signer.stampsTime) throw new Refusal('invalid', 'stamp-wrong-purpose', { name: signer.name });
    return { at, authority: signer.name };
  });
}

function tokenOf(response: Buffer): AsnType {
  const [info, token] = childrenOf(parseAsn1(response));
  const { status } = new PKIStatusInfo({ schema: info });
  if (token && (status === PKIStatus.granted || status === PKIStatus.grantedWithMods)) return token;
  throw new Refusal('invalid', 'stamp-refused', { status });
}

/** The checks are shared with signed letters, whose refusals speak of a letter. */
function untrustedUnless<T>(check: () => T): T {
  try {
    return check();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    throw new Refusal('invalid', 'stamp-untrusted', { cause: error.code.replace('letter-', '') });
  }
}

/** The signed attributes must hold the hash of the signer's certificate (RFC 3161, 2.4.2; RFC 5816). */
function namesCertificate(signature: SignerInfo, signer: Certificate): boolean {
  const newer = attribute(signature, SIGNING_CERTIFICATE_V2);
  const [ids] = childrenOf((newer ?? attribute(signature, SIGNING_CERTIFICATE)) as AsnType);
  const [first, second] = childrenOf(childrenOf(ids)[0]);
  const [algorithm, digest] =
    first instanceof OctetString
      ? [newer ? 'sha256' : 'sha1', first]
      : [hashOf(new AlgorithmIdentifier({ schema: first })), second];
  return (
    digest instanceof OctetString &&
    hash(algorithm, signer.native.raw, 'buffer').equals(digest.valueBlock.valueHexView)
  );
}

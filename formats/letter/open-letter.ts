import type { SignerInfo } from 'pkijs';
import type { Limits } from '@/domain/config';
import { Refusal } from '@/domain/refusal';
import { refusingAs } from './asn1';
import { filesIn, type LetterFile } from './attachments';
import { firstAccepted } from './attempts';
import { type ChainContext, requireTrusted } from './chain';
import { readEnvelope, type Upload } from './envelope';
import { attributeOf, describeName } from './names';
import { parseRevocationList } from './revocation';
import { claimedTime, findSigner, signedBytes } from './signature';
import { parseCertificate } from './x509';

/** All in DER. A trusted certificate may be a root, an intermediate or the signer's own. */
export interface Trust {
  certificates: Uint8Array[];
  revocationLists: Uint8Array[];
}

interface Signer {
  name: string;
  organisation: string | null;
  email: string | null;
  issuer: string;
  serialNumber: string;
  fingerprint: string;
  /** The signer's own word, so no check relies on it. */
  signedAt: string | null;
}

export interface Letter {
  signer: Signer;
  /** Only what the signature covers. */
  files: LetterFile[];
}

/** Of several signatures one sound one is enough, and that is the signer who is named. Nothing is fetched. */
export async function openLetter(upload: Upload, trust: Trust, now: Date, limits: Limits): Promise<Letter> {
  if (Math.max(upload.content.length, upload.signature?.length ?? 0) > limits.LIMIT_MAIL_BYTES) {
    throw new Refusal('too-large', 'letter-too-large', { limit: limits.LIMIT_MAIL_BYTES / 2 ** 20 });
  }
  const { container, content, name } = await readEnvelope(upload, limits);
  const context = refusingAs('trust-file-unreadable', () => ({
    trusted: trust.certificates.map(parseCertificate),
    revocationLists: trust.revocationLists.map(parseRevocationList),
    carried: container.certificates,
    now,
  }));
  const { signer, signed } = firstAccepted(
    container.signatures,
    (signature) => refusingAs('letter-unreadable', () => verify(signature, content, context)),
    new Refusal('invalid', 'letter-unsigned'),
  );
  const files = await filesIn(signed, name, limits);
  if (files.length === 0) throw new Refusal('invalid', 'letter-without-file');
  return { signer, files };
}

function verify(
  signature: SignerInfo,
  content: Buffer,
  context: ChainContext,
): { signer: Signer; signed: Buffer } {
  const certificate = findSigner(signature, [...context.carried, ...context.trusted]);
  const signed = signedBytes(signature, certificate, content);
  requireTrusted(certificate, context);
  const { name, email, fields, native } = certificate;
  const signer = {
    name,
    organisation: attributeOf(fields.subject, 'O'),
    email,
    issuer: describeName(fields.issuer),
    serialNumber: native.serialNumber,
    fingerprint: native.fingerprint256,
    signedAt: claimedTime(signature),
  };
  return { signer, signed };
}

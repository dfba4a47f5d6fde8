import { createHash } from 'node:crypto';
import { Refusal } from '@/domain/refusal';
import { refusingAs } from './asn1';
import { asBuffer, decodeBase64 } from './bytes';
import { describeName } from './names';
import { parseRevocationList } from './revocation';
import { parseCertificate } from './x509';

interface CertificateFacts {
  der: Uint8Array;
  subject: string;
  issuer: string;
  fingerprint: string;
  validFrom: Date;
  validTo: Date;
  isAuthority: boolean;
}

interface RevocationListFacts {
  der: Uint8Array;
  issuer: string;
  fingerprint: string;
  issuedAt: Date;
  nextUpdate: Date | null;
  revoked: number;
}

interface TrustFile {
  certificates: CertificateFacts[];
  revocationLists: RevocationListFacts[];
}

const PEM_BLOCK = /-----BEGIN (CERTIFICATE|X509 CRL)-----([^-]*)/g;

/** Reads DER, or PEM with any number of blocks. Blocks of other kinds, such as a private key, are passed over. */
export function readTrustFile(content: Uint8Array): TrustFile {
  const blocks = [...asBuffer(content).toString('latin1').matchAll(PEM_BLOCK)];
  const labelled = (wanted: string): Buffer[] =>
    blocks.filter(([, label]) => label === wanted).map(([, , text = '']) => decodeBase64(text));

  return refusingAs('trust-file-unreadable', () => {
    if (blocks.length === 0) return readDer(content);
    return {
      certificates: labelled('CERTIFICATE').map(certificateFacts),
      revocationLists: labelled('X509 CRL').map(revocationListFacts),
    };
  });
}

function readDer(der: Uint8Array): TrustFile {
  try {
    return { certificates: [certificateFacts(der)], revocationLists: [] };
  } catch (error) {
    if (error instanceof Refusal) throw error;
    return { certificates: [], revocationLists: [revocationListFacts(der)] };
  }
}

function certificateFacts(der: Uint8Array): CertificateFacts {
  const { fields, native, isAuthority } = parseCertificate(der);
  return {
    der: native.raw,
    subject: describeName(fields.subject),
    issuer: describeName(fields.issuer),
    fingerprint: native.fingerprint256,
    validFrom: fields.notBefore.value,
    validTo: fields.notAfter.value,
    isAuthority,
  };
}

function revocationListFacts(der: Uint8Array): RevocationListFacts {
  const { fields } = parseRevocationList(der);
  const digest = createHash('sha256').update(der).digest('hex');
  return {
    der,
    issuer: describeName(fields.issuer),
    fingerprint: digest.toUpperCase().replace(/..(?!$)/g, '$&:'),
    issuedAt: fields.thisUpdate.value,
    nextUpdate: fields.nextUpdate?.value ?? null,
    revoked: fields.revokedCertificates?.length ?? 0,
  };
}

import { CertificateRevocationList } from 'pkijs';
import { Refusal } from '@/domain/refusal';
import { type Scheme, schemeOf, verifies } from './algorithms';
import { parseAsn1 } from './asn1';
import type { Certificate } from './x509';

export interface RevocationList {
  fields: CertificateRevocationList;
  scheme: Scheme;
}

export function parseRevocationList(der: Uint8Array): RevocationList {
  const fields = new CertificateRevocationList({ schema: parseAsn1(der) });
  return { fields, scheme: schemeOf(fields.signatureAlgorithm) };
}

/**
 * A list counts when the certificate's issuer signed it, however old the list is. It is set aside as forged
 * only on the evidence of a vouched issuer: the sender chooses what a letter carries, and must not escape
 * a revocation by leaving the issuer out.
 */
export function requireNotRevoked(
  certificate: Certificate,
  issuers: { vouched: Certificate[]; carried: Certificate[] },
  lists: RevocationList[],
): void {
  const { issuer, serialNumber } = certificate.fields;
  const { name } = certificate;
  const mentions = lists
    .filter(({ fields }) => fields.issuer.isEqual(issuer))
    .flatMap((list) => {
      const entry = list.fields.revokedCertificates?.find((one) => one.userCertificate.isEqual(serialNumber));
      return entry ? [{ list, date: entry.revocationDate.value }] : [];
    });

  const known = [...issuers.vouched, ...issuers.carried];
  const proven = mentions.find(({ list }) => known.some((one) => isSignedBy(list, one)));
  if (proven) throw new Refusal('invalid', 'letter-revoked', { name, date: proven.date.getTime() });
  if (mentions.length > 0 && issuers.vouched.length === 0) {
    throw new Refusal('invalid', 'letter-revocation-unverified', { name });
  }
}

function isSignedBy({ fields, scheme }: RevocationList, issuer: Certificate): boolean {
  return verifies(scheme, fields.tbsView, issuer.publicKey, fields.signatureValue.valueBlock.valueHexView);
}

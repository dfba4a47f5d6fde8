import { type KeyObject, X509Certificate } from 'node:crypto';
import { BitString, OctetString } from 'asn1js';
import { AltName, BasicConstraints, Certificate as CertificateFields, ExtKeyUsage } from 'pkijs';
import { parseAsn1 } from './asn1';
import { attributeOf, describeName, printable } from './names';

export interface Certificate {
  fields: CertificateFields;
  native: X509Certificate;
  publicKey: KeyObject;
  name: string;
  email: string | null;
  keyIdentifier: Uint8Array | undefined;
  isAuthority: boolean;
  /** How many authorities may stand between this one and a signer. */
  pathLength: number;
  signsLetters: boolean;
  /** Time stamping is its one purpose, in a critical extension (RFC 3161, 2.3). */
  stampsTime: boolean;
  /** False when a critical extension sets a condition that is not checked here (RFC 5280, 4.2). */
  isUnderstood: boolean;
}

const EXTENSIONS = {
  keyIdentifier: '2.5.29.14',
  keyUsage: '2.5.29.15',
  alternativeName: '2.5.29.17',
  basicConstraints: '2.5.29.19',
  policies: '2.5.29.32',
  extendedKeyUsage: '2.5.29.37',
  qualifiedStatements: '1.3.6.1.5.5.7.1.3',
};

const KEY_USAGE = { digitalSignature: 0x80, nonRepudiation: 0x40, keyCertSign: 0x04 };

export const EMAIL_PROTECTION = '1.3.6.1.5.5.7.3.4';
export const TIME_STAMPING = '1.3.6.1.5.5.7.3.8';

const LETTER_PURPOSES = Object.values({
  any: '2.5.29.37.0',
  emailProtection: EMAIL_PROTECTION,
  documentSigning: '1.3.6.1.5.5.7.3.36',
  microsoftDocumentSigning: '1.3.6.1.4.1.311.10.3.12',
});

const EMAIL_NAME = 1;

/** pkijs parses an extension by itself, outside the limits of `parseAsn1`. */
const MAX_EXTENSION_BYTES = 4096;

export function parseCertificate(der: Uint8Array): Certificate {
  const fields = new CertificateFields({ schema: parseAsn1(der) });
  const native = new X509Certificate(der);
  const constraints = extension(fields, EXTENSIONS.basicConstraints, BasicConstraints);
  const purposes = extension(fields, EXTENSIONS.extendedKeyUsage, ExtKeyUsage)?.keyPurposes;
  const usage = extension(fields, EXTENSIONS.keyUsage, BitString)?.valueBlock.valueHexView;
  const allows = (bits: number): boolean => !usage || ((usage[0] ?? 0) & bits) !== 0;
  return {
    fields,
    native,
    publicKey: native.publicKey,
    name: attributeOf(fields.subject, 'CN') ?? describeName(fields.subject),
    email: emailOf(fields),
    keyIdentifier: extension(fields, EXTENSIONS.keyIdentifier, OctetString)?.valueBlock.valueHexView,
    isAuthority: constraints?.cA === true && allows(KEY_USAGE.keyCertSign),
    pathLength: typeof constraints?.pathLenConstraint === 'number' ? constraints.pathLenConstraint : Infinity,
    signsLetters:
      allows(KEY_USAGE.digitalSignature | KEY_USAGE.nonRepudiation) &&
      (purposes?.some((purpose) => LETTER_PURPOSES.includes(purpose)) ?? true),
    stampsTime:
      allows(KEY_USAGE.digitalSignature | KEY_USAGE.nonRepudiation) &&
      purposes?.join() === TIME_STAMPING &&
      !!fields.extensions?.some(({ critical, extnID }) => critical && extnID === EXTENSIONS.extendedKeyUsage),
    isUnderstood: (fields.extensions ?? []).every(
      ({ critical, extnID }) => !critical || Object.values(EXTENSIONS).includes(extnID),
    ),
  };
}

export function isIssuedBy(certificate: Certificate, issuer: Certificate): boolean {
  return (
    certificate.fields.issuer.isEqual(issuer.fields.subject) && certificate.native.verify(issuer.publicKey)
  );
}

export function isAmong(certificate: Certificate, others: Certificate[]): boolean {
  return others.some((other) => other.native.raw.equals(certificate.native.raw));
}

function extension<T>(fields: CertificateFields, id: string, type: new () => T): T | undefined {
  const found = fields.extensions?.find(({ extnID }) => extnID === id);
  if (!found) return undefined;
  const isShort = found.extnValue.valueBlock.valueHexView.length <= MAX_EXTENSION_BYTES;
  const value: unknown = isShort && found.parsedValue;
  if (value instanceof type) return value;
  throw new SyntaxError(`Extension ${id} is malformed`);
}

function emailOf(fields: CertificateFields): string | null {
  const names = extension(fields, EXTENSIONS.alternativeName, AltName)?.altNames;
  const address: unknown = names?.find(({ type }) => type === EMAIL_NAME)?.value;
  return typeof address === 'string' ? printable(address) : attributeOf(fields.subject, 'E');
}

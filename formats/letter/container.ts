import { type AsnType, ObjectIdentifier, OctetString, Sequence } from 'asn1js';
import { ContentInfo, SignerInfo } from 'pkijs';
import { Refusal } from '@/domain/refusal';
import { childrenOf, parseAsn1, refusingAs } from './asn1';
import { kindOf, withoutArmour } from './recognise';
import { type Certificate, parseCertificate } from './x509';

/** A CMS SignedData structure (RFC 5652, 5.1). */
export interface Container {
  /** Absent from a detached signature. */
  content: Buffer | undefined;
  certificates: Certificate[];
  signatures: SignerInfo[];
}

const MAX_CERTIFICATES = 32;
const MAX_SIGNATURES = 8;
const CONTEXT_CLASS = 3;

const SIGNED = '02';
/** Enveloped, signed and enveloped, encrypted, and enveloped with authentication. */
const ENCRYPTED = ['03', '04', '06', '17'];

export function readContainer(bytes: Buffer): Container {
  const encoded = withoutArmour(bytes);
  const kind = kindOf(encoded);
  if (!kind) throw new Refusal('invalid', 'letter-unreadable');
  if (ENCRYPTED.includes(kind)) throw new Refusal('invalid', 'letter-encrypted');
  if (kind !== SIGNED) throw new Refusal('invalid', 'letter-unsigned');
  return refusingAs('letter-unreadable', () => readSignedData(parseAsn1(encoded)));
}

/** Walks the outer layers itself, since pkijs copies the content several times and re-encodes certificates. */
export function readSignedData(contentInfo: AsnType, contentType: string = ContentInfo.DATA): Container {
  const [signedData] = childrenOf(childrenOf(contentInfo)[1]);
  const [, , encapsulated, ...rest] = childrenOf(signedData);
  const [type, wrapped] = childrenOf(encapsulated);
  const isExpected = type instanceof ObjectIdentifier && type.getValue() === contentType;
  if (!isExpected) throw new SyntaxError('The content is of another type');

  const signatures = childrenOf(rest.at(-1));
  const bag = rest.find(({ idBlock }) => idBlock.tagClass === CONTEXT_CLASS && idBlock.tagNumber === 0);
  const certificates = bag ? childrenOf(bag).filter((choice) => choice instanceof Sequence) : [];
  if (signatures.length > MAX_SIGNATURES || certificates.length > MAX_CERTIFICATES) {
    const limits = { signatures: MAX_SIGNATURES, certificates: MAX_CERTIFICATES };
    throw new Refusal('too-large', 'letter-too-many-signatures', limits);
  }
  return {
    content: wrapped && Buffer.concat(childrenOf(wrapped).flatMap(chunksOf)),
    certificates: certificates.map((element) => parseCertificate(element.valueBeforeDecodeView)),
    signatures: signatures.map((schema) => new SignerInfo({ schema })),
  };
}

/** A streaming signer writes the content in pieces. */
function chunksOf(element: AsnType): Uint8Array[] {
  if (!(element instanceof OctetString)) throw new SyntaxError('An octet string is expected');
  const { idBlock, valueBlock } = element;
  return idBlock.isConstructed ? valueBlock.value.flatMap(chunksOf) : [valueBlock.valueHexView];
}

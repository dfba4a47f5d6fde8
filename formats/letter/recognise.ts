import { asBuffer, decodeBase64 } from './bytes';
import { looksLikeMail } from './headers';

/** In hex: a sequence of any length form that opens with a PKCS #7 or an S/MIME content type. */
const OPENING =
  /^30(?:[0-7].|80|81..|82.{4}|83.{6}|84.{8})06(?:092a864886f70d0107|0b2a864886f70d01091001)(..)/;

const ARMOUR = /^(?:\xef\xbb\xbf)?\s*(?:-----BEGIN [A-Z0-9 #]+-----\s*)?(?=M[A-I][A-Za-z0-9+/]{22})/;

/** Whether a file's first 64 KiB are those of an e-mail, signed or not, or of a CMS container. */
export function looksLikeLetter(head: Uint8Array): boolean {
  return looksLikeContainer(asBuffer(head)) || looksLikeMail(asBuffer(head));
}

export function looksLikeContainer(bytes: Buffer): boolean {
  return kindOf(withoutArmour(bytes.subarray(0, 256))) !== undefined;
}

export function kindOf(bytes: Buffer): string | undefined {
  return OPENING.exec(bytes.toString('hex', 0, 24))?.[1];
}

export function withoutArmour(bytes: Buffer): Buffer {
  const armour = ARMOUR.exec(bytes.toString('latin1', 0, 256));
  if (!armour) return bytes;
  const end = bytes.indexOf('-----END');
  return decodeBase64(bytes.toString('latin1', armour[0].length, end === -1 ? bytes.length : end));
}

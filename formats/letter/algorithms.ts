import { constants, type KeyObject, verify } from 'node:crypto';
import { type AlgorithmIdentifier, RSASSAPSSParams } from 'pkijs';
import { Refusal } from '@/domain/refusal';

export interface Scheme {
  hash: string;
  /** Present for RSA-PSS alone. */
  saltLength?: number;
}

const RSA_PSS = '1.2.840.113549.1.1.10';
const MIN_RSA_BITS = 2048;
const MIN_CURVE_BITS = 224;
const WEAK_HASHES = ['md5', 'sha1'];

/** A signer may name its kind of key in place of a signature algorithm, and leave the hash to the digest. */
const KEY_ALGORITHMS = ['1.2.840.113549.1.1.1', '1.2.840.10045.2.1'];

/** For each hash, the identifiers of the hash itself, of RSA with it and of ECDSA with it. */
const HASHES = {
  md5: ['1.2.840.113549.2.5', '1.2.840.113549.1.1.4'],
  sha1: ['1.3.14.3.2.26', '1.2.840.113549.1.1.5', '1.2.840.10045.4.1'],
  sha224: ['2.16.840.1.101.3.4.2.4', '1.2.840.113549.1.1.14', '1.2.840.10045.4.3.1'],
  sha256: ['2.16.840.1.101.3.4.2.1', '1.2.840.113549.1.1.11', '1.2.840.10045.4.3.2'],
  sha384: ['2.16.840.1.101.3.4.2.2', '1.2.840.113549.1.1.12', '1.2.840.10045.4.3.3'],
  sha512: ['2.16.840.1.101.3.4.2.3', '1.2.840.113549.1.1.13', '1.2.840.10045.4.3.4'],
};

export function hashOf({ algorithmId }: AlgorithmIdentifier): string {
  const hash = Object.entries(HASHES).find(([, identifiers]) => identifiers.includes(algorithmId))?.[0];
  if (!hash)
    throw new Refusal('invalid', 'letter-unknown-algorithm', { algorithm: algorithmId.slice(0, 64) });
  return hash;
}

export function schemeOf(signature: AlgorithmIdentifier, digest = signature): Scheme {
  if (signature.algorithmId === RSA_PSS) {
    const { hashAlgorithm, saltLength } = new RSASSAPSSParams({ schema: signature.algorithmParams });
    return { hash: hashOf(hashAlgorithm), saltLength };
  }
  return { hash: hashOf(KEY_ALGORITHMS.includes(signature.algorithmId) ? digest : signature) };
}

export function verifies(scheme: Scheme, data: Uint8Array, key: KeyObject, signature: Uint8Array): boolean {
  const { hash, saltLength } = scheme;
  const padding = saltLength === undefined ? {} : { padding: constants.RSA_PKCS1_PSS_PADDING, saltLength };
  try {
    return verify(hash, data, { key, ...padding }, signature);
  } catch {
    // OpenSSL throws where the key does not suit the scheme.
    return false;
  }
}

export function requireStrongHash(hash: string): void {
  if (WEAK_HASHES.includes(hash)) refuseAsWeak(hash.toUpperCase());
}

export function requireStrongKey({ asymmetricKeyDetails }: KeyObject): void {
  const { modulusLength = MIN_RSA_BITS, namedCurve = '' } = asymmetricKeyDetails ?? {};
  if (modulusLength < MIN_RSA_BITS) refuseAsWeak(`RSA-${modulusLength}`);
  if (Number(/\d{3}/.exec(namedCurve)?.[0]) < MIN_CURVE_BITS) refuseAsWeak(namedCurve);
}

function refuseAsWeak(algorithm: string): never {
  throw new Refusal('invalid', 'letter-weak', { algorithm });
}

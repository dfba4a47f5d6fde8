import { createPrivateKey, createPublicKey, hash, type KeyObject, sign, verify } from 'node:crypto';
import { draftReplacement, readKey, type Replacement } from '../keys';

/** RFC 8410: the PKCS #8 wrapping of a 32-byte Ed25519 seed. */
const PKCS8_PREFIX = Buffer.from('302e020100300506032b657004220420', 'hex');

interface Signed {
  keyId: string;
  signature: Buffer;
}

interface Signer {
  id: string;
  publicKey: KeyObject;
  /** Absent from the key in use, which may sign anything. */
  retired?: { lastPosition: number; losses: string[] };
}

function privateKeyOf(seed: Buffer): KeyObject {
  return createPrivateKey({ key: Buffer.concat([PKCS8_PREFIX, seed]), format: 'der', type: 'pkcs8' });
}

function spkiOf(seed: Buffer): Buffer {
  return createPublicKey(privateKeyOf(seed)).export({ format: 'der', type: 'spki' });
}

function signerOf(spki: Buffer): Signer {
  const publicKey = createPublicKey({ key: spki, format: 'der', type: 'spki' });
  return { id: hash('sha256', spki).slice(0, 16), publicKey };
}

export function keyIdOf(seed: Buffer): string {
  return signerOf(spkiOf(seed)).id;
}

/** The journal's signing key and those before it, as the keys folder has them at this moment. */
export class Keyring {
  readonly current: Signer;
  private readonly privateKey: KeyObject;
  private readonly signers: Signer[];

  constructor() {
    const { current: seed, retired } = readKey('journal');
    this.privateKey = privateKeyOf(seed);
    this.current = signerOf(spkiOf(seed));
    const former = retired.map(([spki = '', lastPosition, ...losses]) => ({
      ...signerOf(Buffer.from(spki, 'base64')),
      retired: { lastPosition: Number(lastPosition), losses },
    }));
    this.signers = [this.current, ...former];
  }

  sign(text: string): Buffer {
    return sign(null, Buffer.from(text), this.privateKey);
  }

  /** A retired key vouches only for what it had signed by then: checkpoints up to a position, and losses by name. */
  vouchesFor(
    text: string,
    { keyId, signature }: Signed,
    subject: { position: number } | { loss: string },
  ): boolean {
    const signer = this.signers.find(({ id }) => id === keyId);
    if (!signer) return false;
    const { publicKey, retired } = signer;
    const isInTerm =
      !retired ||
      ('loss' in subject ? retired.losses.includes(subject.loss) : subject.position <= retired.lastPosition);
    return isInTerm && verify(null, Buffer.from(text), publicKey, signature);
  }
}

/** Keeps only the public half of the old key. The caller holds the sealer's lock. */
export function retireJournalKey(lastPosition: number, losses: string[]): Replacement {
  return draftReplacement('journal', (seed) => [spkiOf(seed).toString('base64'), lastPosition, ...losses]);
}

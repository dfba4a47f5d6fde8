import { createHmac, timingSafeEqual } from 'node:crypto';
import { secret } from '../keys';
import { newToken } from './tokens';

function sign(device: string, passwordHash: string): Buffer {
  return createHmac('sha256', secret('known-device')).update(`${device}.${passwordHash}`).digest();
}

/** Proof that a browser has signed in to one account. It lets nobody in, and lapses with the password. */
export function newDeviceProof(passwordHash: string): string {
  const device = newToken();
  return `${device}.${sign(device, passwordHash).toString('base64url')}`;
}

export function knownDevice(proof = '', passwordHash = ''): string | undefined {
  const [device = '', signature = ''] = proof.split('.');
  const [given, expected] = [Buffer.from(signature, 'base64url'), sign(device, passwordHash)];
  return given.length === expected.length && timingSafeEqual(given, expected) ? device : undefined;
}

import { createCipheriv, createDecipheriv, randomBytes } from 'node:crypto';
import { Secret, TOTP } from 'otpauth';
import { secret } from '../keys';
import { hashToken } from './tokens';

const CIPHER = 'aes-256-gcm';
const IV_BYTES = 12;
const TAG_BYTES = 16;
const RECOVERY_CODES = 10;

/** Encrypted with a key from the data folder, so that a copy of the database yields no codes. */
export function newTotpSecret(): Buffer {
  const iv = randomBytes(IV_BYTES);
  const cipher = createCipheriv(CIPHER, secret('second-factor'), iv);
  return Buffer.concat([iv, cipher.update(randomBytes(20)), cipher.final(), cipher.getAuthTag()]);
}

export function authenticator(encrypted: Buffer, label?: string): TOTP {
  const decipher = createDecipheriv(CIPHER, secret('second-factor'), encrypted.subarray(0, IV_BYTES));
  decipher.setAuthTag(encrypted.subarray(-TAG_BYTES));
  const plain = Buffer.concat([decipher.update(encrypted.subarray(IV_BYTES, -TAG_BYTES)), decipher.final()]);
  return new TOTP({ issuer: 'Guarantee Fund', label, secret: Secret.fromHex(plain.toString('hex')) });
}

/** The 30-second step that a code belongs to, allowing a phone's clock to be one step out. */
export function stepOf(encrypted: Buffer, code: string, at: Date): number | undefined {
  if (!/^\d{6}$/.test(code)) return undefined;
  const totp = authenticator(encrypted);
  const timestamp = at.getTime();
  const drift = totp.validate({ token: code, timestamp, window: 1 });
  return drift === null ? undefined : totp.counter({ timestamp }) + drift;
}

/** Codes grouped for reading, and their hashes to store. At 120 bits each, a fast hash is enough. */
export function newRecoveryCodes(): { recoveryCodes: string[]; recoveryHashes: string[] } {
  const codes = Array.from({ length: RECOVERY_CODES }, () => new Secret({ size: 15 }).base32);
  return {
    recoveryCodes: codes.map((code) => code.replace(/.{4}(?!$)/g, '$&-')),
    recoveryHashes: codes.map(hashToken),
  };
}

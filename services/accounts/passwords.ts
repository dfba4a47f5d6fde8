import { hash, verify } from '@node-rs/argon2';
import { isObviousPassword } from '@/domain/passwords';
import { refuseField } from '@/domain/refusal';

/** Argon2id, the library's default, at the cost that OWASP recommends. */
export function hashPassword(password: string): Promise<string> {
  return hash(password, { memoryCost: 19 * 1024, timeCost: 2, parallelism: 1 });
}

export function hashNewPassword(password: string, email: string): Promise<string> {
  if (isObviousPassword(password, email)) refuseField('newPassword', 'password-obvious');
  return hashPassword(password);
}

/** Takes as long without a stored hash as with one, so that timing does not tell which accounts exist. */
export async function isRightPassword(stored: string | undefined, password: string): Promise<boolean> {
  if (stored) return verify(stored, password);
  await hashPassword(password);
  return false;
}

import { refuseField } from '@/domain/refusal';
import { hashToken, newToken } from '../accounts/tokens';
import { config } from '../config';

/** Lets people and secret scanners recognise a key that has strayed. */
const KEY_PREFIX = 'gfk_';

/** `boundTo` is the fingerprint of a client certificate. */
export function newKey(boundTo: string | null | undefined): {
  key: string;
  keyStart: string;
  keyHash: string;
} {
  if (!boundTo && config().CLIENT_CERTIFICATES === 'required')
    refuseField('certificateSha256', 'binding-required');
  const key = KEY_PREFIX + newToken();
  return { key, keyStart: key.slice(0, KEY_PREFIX.length + 4), keyHash: hashToken(key) };
}

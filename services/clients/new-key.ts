import { hashToken, newToken } from '../accounts/tokens';

/** Lets people and secret scanners recognise a key that has strayed. */
const KEY_PREFIX = 'gfk_';

export function newKey(): { key: string; keyStart: string; keyHash: string } {
  const key = KEY_PREFIX + newToken();
  return { key, keyStart: key.slice(0, KEY_PREFIX.length + 4), keyHash: hashToken(key) };
}

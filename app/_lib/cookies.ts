import { publicUrl } from '@/domain/config';
import { config } from '@/services/config';

interface Cookie {
  name: string;
  options: { path: '/'; httpOnly: true; sameSite: 'lax' | 'strict'; secure: boolean };
}

/** Over HTTPS, the prefix makes a browser refuse a cookie of this name from a sibling host or from plain HTTP. */
export function ownCookie(name: string, sameSite: 'lax' | 'strict' = 'lax'): Cookie {
  const secure = publicUrl(config()).startsWith('https:');
  return { name: secure ? `__Host-${name}` : name, options: { path: '/', httpOnly: true, sameSite, secure } };
}

export const sessionCookie = (): Cookie => ownCookie('next-auth.session-token');

export const languageCookie = (): Cookie => ownCookie('language');

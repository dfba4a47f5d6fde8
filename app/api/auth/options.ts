import { cookies } from 'next/headers';
import type { AuthOptions, User } from 'next-auth';
import Credentials from 'next-auth/providers/credentials';
import { action } from '@/app/_lib/action';
import { ownCookie, sessionCookie } from '@/app/_lib/cookies';
import { signOut } from '@/services/accounts/own-account';
import { signIn } from '@/services/accounts/sign-in';
import { config } from '@/services/config';
import { log } from '@/services/log';

async function authorize(typed: Record<string, string> = {}): Promise<User> {
  const { email = '', password = '', oneTimeCode } = typed;
  const device = ownCookie('known-device', 'strict');
  const jar = await cookies();
  const call = await action(signIn)({
    email,
    password,
    oneTimeCode,
    deviceProof: jar.get(device.name)?.value,
  });
  const outcome = call.ok ? call.value : call;
  // An error's message is all that next-auth passes on to the form.
  if (!outcome.ok) throw new Error(JSON.stringify(outcome));
  jar.set(device.name, outcome.value.deviceProof, { ...device.options, maxAge: 365 * 86_400 });
  return { id: outcome.value.token };
}

/** The user's `id` is the session's token, which next-auth keeps as `sub` in its encrypted cookie. */
export function authOptions(): AuthOptions {
  return {
    providers: [Credentials({ credentials: {}, authorize })],
    session: { strategy: 'jwt', maxAge: config().SESSION_MAX_HOURS * 3600 },
    cookies: { sessionToken: sessionCookie(), callbackUrl: ownCookie('next-auth.callback-url') },
    pages: { signIn: '/sign-in', signOut: '/account', error: '/sign-in' },
    events: { signOut: async () => void (await action(signOut)({})) },
    // The details that come with a code may quote the request.
    logger: {
      error: (code) => log.warn({ code }, 'next-auth'),
      warn: (code) => log.warn({ code }, 'next-auth'),
    },
  };
}

import { headers } from 'next/headers';
import { NextRequest } from 'next/server';
import { getToken } from 'next-auth/jwt';
import { publicUrl } from '@/domain/config';
import { type Actor, visitor } from '@/domain/permissions';
import { actorOfSession } from '@/services/accounts/sessions';
import { config } from '@/services/config';
import { sessionCookie } from './cookies';

/** Who is signed in on this request. The cookie only names a session; the database says whether it still holds. */
export async function sessionActor(): Promise<Actor> {
  const cookie = (await headers()).get('cookie') ?? '';
  const token = await getToken({
    req: new NextRequest(publicUrl(config()), { headers: { cookie } }),
    cookieName: sessionCookie().name,
  });
  return token?.sub ? actorOfSession(token.sub) : visitor;
}

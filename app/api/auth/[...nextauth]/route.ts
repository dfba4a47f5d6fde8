import type { NextRequest } from 'next/server';
import NextAuth from 'next-auth';
import { declaredPublic } from '@/app/_lib/doors';
import { problemResponse } from '@/app/_lib/responses';
import { Refusal } from '@/domain/refusal';
import { authOptions } from '../options';

/** next-auth reads a whole body into memory, whatever its size. */
const BODY_LIMIT = 16_384;

/** The rest of next-auth is closed. Its `_log`, for one, would put anyone's words into the log. */
const OPERATIONS = ['GET csrf', 'POST callback/credentials', 'POST signout'];

function refusalOf({ method, headers }: NextRequest, path: string[]): Refusal | undefined {
  const isPost = method === 'POST';
  // next-auth throws on a JSON body that does not parse.
  const isForm = /^application\/x-www-form-urlencoded(; ?charset=[\w-]+)?$/i.test(
    headers.get('content-type') ?? '',
  );
  if (!OPERATIONS.includes(`${method} ${path.join('/')}`) || (isPost && !isForm))
    return new Refusal('not-found', 'no-such-operation');
  const isLarge = isPost && Number(headers.get('content-length') ?? Infinity) > BODY_LIMIT;
  return isLarge ? new Refusal('too-large', 'body-too-large', { limit: BODY_LIMIT }) : undefined;
}

const handler = declaredPublic(
  'next-auth, which calls the use cases that sign in and out',
  async (request: NextRequest, route: { params: Promise<{ nextauth: string[] }> }): Promise<Response> => {
    const refusal = refusalOf(request, (await route.params).nextauth);
    if (refusal) return problemResponse(refusal, 'en');
    return (await NextAuth(request, route, authOptions())) as Response;
  },
);

export { handler as GET, handler as POST };

import type { NextRequest } from 'next/server';
import NextAuth from 'next-auth';
import { declaredPublic } from '@/app/_lib/doors';
import { problemResponse } from '@/app/_lib/responses';
import { Refusal } from '@/domain/refusal';
import { authOptions } from '../options';

/** next-auth reads a whole body into memory, whatever its size. */
const BODY_LIMIT = 16_384;

const handler = declaredPublic(
  'next-auth, which calls the use cases that sign in and out',
  async (request: NextRequest, route: { params: Promise<{ nextauth: string[] }> }): Promise<Response> => {
    const length = Number(request.headers.get('content-length') ?? Infinity);
    if (request.method === 'POST' && length > BODY_LIMIT) {
      return problemResponse(new Refusal('too-large', 'body-too-large', { limit: BODY_LIMIT }), 'en');
    }
    return (await NextAuth(request, route, authOptions())) as Response;
  },
);

export { handler as GET, handler as POST };

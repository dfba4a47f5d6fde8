import { headers } from 'next/headers';
import { cache } from 'react';
import { type Caller, may, type Permission } from '@/domain/permissions';
import { sessionActor } from './session';

/** The portal's own server sets this header on every request, whatever the client sent. */
export function addressOf(requestHeaders: Pick<Headers, 'get'>): string | null {
  return requestHeaders.get('x-client-address');
}

export const screenCaller = cache(async (): Promise<Caller> => ({
  actor: await sessionActor(),
  door: 'screen',
  address: addressOf(await headers()),
}));

/** Decides only what a page offers. The use case behind each offer checks for itself. */
export async function viewerMay(permission: Permission): Promise<boolean> {
  return may((await screenCaller()).actor, permission);
}

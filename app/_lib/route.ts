import { getLocale } from 'next-intl/server';
import { type Actor, type Caller, may, visitor } from '@/domain/permissions';
import { Refusal } from '@/domain/refusal';
import type { Locale } from '@/messages/catalogue';
import { actorOfKey } from '@/services/clients/actor-of-key';
import { apiLocale } from '@/services/problem-details';
import type { PlainRequest } from '@/services/shortcuts';
import type { UseCase } from '@/services/use-case';
import { addressOf, screenCaller } from './caller';
import { guardedBy } from './doors';
import { withIdempotency } from './idempotency';
import { refusalAddress } from './page';
import { problemResponse } from './responses';

export interface Incoming {
  request: PlainRequest;
  /** The query string and the path's parameters. */
  params: Record<string, string>;
  path: object;
  locale: Locale;
  actor: Actor;
}

interface Translation<Result> {
  /** By default, the parameters. */
  input?(incoming: Incoming): unknown;
  /** By default, the result as JSON. */
  respond?(result: Result, incoming: Incoming): Response | Promise<Response>;
}

export type Handler = (request: PlainRequest, route: { params: Promise<object> }) => Promise<Response>;

interface DoorOptions {
  locale(request: PlainRequest): Locale | Promise<Locale>;
  caller(request: PlainRequest): Promise<Caller>;
}

type Route = <Input, Result>(useCase: UseCase<Input, Result>, translation?: Translation<Result>) => Handler;

function routeThrough(door: DoorOptions): Route {
  return <Input, Result>(
    useCase: UseCase<Input, Result>,
    { input, respond }: Translation<Result> = {},
  ): Handler =>
    guardedBy(useCase.event, async (request, route) => {
      const locale = await door.locale(request);
      try {
        const path = await route.params;
        const params = { ...Object.fromEntries(new URL(request.url).searchParams), ...path };
        const caller = await door.caller(request);
        const { actor } = caller;
        const incoming = { request, params, path, locale, actor };
        // The use case will refuse this stranger, so the body is left unread. A known caller's goes into the journal.
        const isUnread =
          request.method !== 'GET' && actor.kind === 'public' && !may(actor, useCase.permission);
        const sent = withIdempotency(
          request,
          actor,
          isUnread ? path : input ? await input(incoming) : params,
        );
        const result = await useCase({ ...caller, idempotency: sent.idempotency }, sent.input as Input);
        const response = await (respond?.(result, incoming) ?? Response.json(result));
        response.headers.set('Cache-Control', 'no-store');
        return response;
      } catch (error) {
        if (
          error instanceof Refusal &&
          request.headers.get('sec-fetch-mode') === 'navigate' &&
          door === screen
        ) {
          return new Response(null, { status: 303, headers: { Location: refusalAddress(error) } });
        }
        return problemResponse(error, locale);
      }
    });
}

const screen: DoorOptions = {
  locale: () => getLocale(),
  async caller({ headers }) {
    // Another site must not be able to upload, or to cause a journalled download, in a user's name.
    const site = headers.get('sec-fetch-site');
    const origin = headers.get('origin');
    const host = headers.get('x-forwarded-host') ?? headers.get('host');
    const isForeign = site
      ? !['same-origin', 'none'].includes(site)
      : origin !== null && URL.parse(origin)?.host !== host;
    if (isForeign) throw new Refusal('forbidden', 'cross-site');
    return screenCaller();
  },
};

/** A route of `/api/v1`. It knows API keys and never cookies. */
export const apiRoute = routeThrough({
  locale: ({ headers }) => apiLocale(headers.get('accept-language')),
  async caller({ headers, url }) {
    const key = headers.get('authorization')?.replace(/^Bearer\s+/i, '');
    const address = addressOf(headers);
    // The portal's server drops every X-Forwarded header that does not come from a trusted proxy.
    const presented = { path: new URL(url).pathname, certificate: headers.get('x-forwarded-certificate') };
    return { actor: key ? await actorOfKey(key, address, presented) : visitor, door: 'api', address };
  },
});

/** A route for what a server action cannot carry: uploads and downloads. It knows the session. */
export const screenRoute = routeThrough(screen);

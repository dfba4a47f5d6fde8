import type { ServerResponse } from 'node:http';
import type { Refusal } from '@/domain/refusal';
import { describeProblem, messages } from '@/messages';
import type { Locale } from '@/messages/catalogue';
import { apiLocale, problemDetails } from '@/services/problem-details';
import { RETRY_AFTER_SECONDS } from '@/services/unavailable';

const STYLE =
  'font: 1.125rem/1.5 system-ui, sans-serif; max-width: 36rem; margin: 12vh auto; padding: 0 1.25rem';

/** It needs no script, font or picture, since none of them could be served either. */
function page(refusal: Refusal): string {
  const part = (locale: Locale): string =>
    `<section lang="${locale}" style="margin-bottom: 3rem"><h1 style="font-size: 1.5rem">${messages[locale].shell.name}</h1><p>${describeProblem(refusal, locale)}</p></section>`;
  return `<!doctype html>
<html lang="bg"><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<title>${messages.bg.shell.name}</title>
<main style="${STYLE}">${part('bg')}${part('en')}</main></html>
`;
}

/** Answers 503 without Next.js or the database: with an RFC 9457 problem on the API, and elsewhere with a page. */
export function turnAway(response: ServerResponse, refusal: Refusal): void {
  const { url = '', method, headers } = response.req;
  const isApi = url.startsWith('/api/');
  const locale = apiLocale(headers['accept-language']);
  response.writeHead(503, {
    'Content-Type': isApi ? 'application/problem+json' : 'text/html; charset=utf-8',
    'Cache-Control': 'no-store',
    'Retry-After': RETRY_AFTER_SECONDS,
    // Browsers that all came back by themselves would keep an overload going.
    ...(refusal.code === 'starting' && method === 'GET' && { Refresh: RETRY_AFTER_SECONDS }),
  });
  response.end(isApi ? JSON.stringify(problemDetails(refusal, 503, locale)) : page(refusal));
}
